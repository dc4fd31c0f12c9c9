/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Connection;
import org.clockface.model.DayType;
import org.clockface.model.Line;
import org.clockface.model.Station;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Connection</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getFeeder <em>Feeder</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getFeederDirection <em>Feeder Direction</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getFeederStation <em>Feeder Station</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getOnward <em>Onward</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getOnwardDirection <em>Onward Direction</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getOnwardStation <em>Onward Station</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getDayType <em>Day Type</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getEnd <em>End</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getLeastSeconds <em>Least Seconds</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.ConnectionImpl#getMostSeconds <em>Most Seconds</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConnectionImpl extends ElementImpl implements Connection {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFeeder() <em>Feeder</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeeder()
	 * @generated
	 * @ordered
	 */
	protected Line feeder;

	/**
	 * The default value of the '{@link #getFeederDirection() <em>Feeder Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeederDirection()
	 * @generated
	 * @ordered
	 */
	protected static final int FEEDER_DIRECTION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFeederDirection() <em>Feeder Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeederDirection()
	 * @generated
	 * @ordered
	 */
	protected int feederDirection = FEEDER_DIRECTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFeederStation() <em>Feeder Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeederStation()
	 * @generated
	 * @ordered
	 */
	protected Station feederStation;

	/**
	 * The cached value of the '{@link #getOnward() <em>Onward</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnward()
	 * @generated
	 * @ordered
	 */
	protected Line onward;

	/**
	 * The default value of the '{@link #getOnwardDirection() <em>Onward Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnwardDirection()
	 * @generated
	 * @ordered
	 */
	protected static final int ONWARD_DIRECTION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getOnwardDirection() <em>Onward Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnwardDirection()
	 * @generated
	 * @ordered
	 */
	protected int onwardDirection = ONWARD_DIRECTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOnwardStation() <em>Onward Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnwardStation()
	 * @generated
	 * @ordered
	 */
	protected Station onwardStation;

	/**
	 * The cached value of the '{@link #getDayType() <em>Day Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDayType()
	 * @generated
	 * @ordered
	 */
	protected DayType dayType;

	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final int START_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected int start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getEnd() <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnd()
	 * @generated
	 * @ordered
	 */
	protected static final int END_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getEnd() <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnd()
	 * @generated
	 * @ordered
	 */
	protected int end = END_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeastSeconds() <em>Least Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int LEAST_SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getLeastSeconds() <em>Least Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeastSeconds()
	 * @generated
	 * @ordered
	 */
	protected int leastSeconds = LEAST_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMostSeconds() <em>Most Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int MOST_SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMostSeconds() <em>Most Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMostSeconds()
	 * @generated
	 * @ordered
	 */
	protected int mostSeconds = MOST_SECONDS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConnectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.CONNECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line getFeeder() {
		return feeder;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFeeder(Line newFeeder) {
		Line oldFeeder = feeder;
		feeder = newFeeder;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__FEEDER, oldFeeder, feeder));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFeederDirection() {
		return feederDirection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFeederDirection(int newFeederDirection) {
		int oldFeederDirection = feederDirection;
		feederDirection = newFeederDirection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__FEEDER_DIRECTION, oldFeederDirection, feederDirection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station getFeederStation() {
		return feederStation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFeederStation(Station newFeederStation) {
		Station oldFeederStation = feederStation;
		feederStation = newFeederStation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__FEEDER_STATION, oldFeederStation, feederStation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line getOnward() {
		return onward;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnward(Line newOnward) {
		Line oldOnward = onward;
		onward = newOnward;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__ONWARD, oldOnward, onward));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getOnwardDirection() {
		return onwardDirection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnwardDirection(int newOnwardDirection) {
		int oldOnwardDirection = onwardDirection;
		onwardDirection = newOnwardDirection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__ONWARD_DIRECTION, oldOnwardDirection, onwardDirection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station getOnwardStation() {
		return onwardStation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnwardStation(Station newOnwardStation) {
		Station oldOnwardStation = onwardStation;
		onwardStation = newOnwardStation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__ONWARD_STATION, oldOnwardStation, onwardStation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DayType getDayType() {
		return dayType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDayType(DayType newDayType) {
		DayType oldDayType = dayType;
		dayType = newDayType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__DAY_TYPE, oldDayType, dayType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStart() {
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStart(int newStart) {
		int oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__START, oldStart, start));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getEnd() {
		return end;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnd(int newEnd) {
		int oldEnd = end;
		end = newEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__END, oldEnd, end));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getLeastSeconds() {
		return leastSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeastSeconds(int newLeastSeconds) {
		int oldLeastSeconds = leastSeconds;
		leastSeconds = newLeastSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__LEAST_SECONDS, oldLeastSeconds, leastSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMostSeconds() {
		return mostSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMostSeconds(int newMostSeconds) {
		int oldMostSeconds = mostSeconds;
		mostSeconds = newMostSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.CONNECTION__MOST_SECONDS, oldMostSeconds, mostSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.CONNECTION__NAME:
				return getName();
			case ClockfacePackage.CONNECTION__FEEDER:
				return getFeeder();
			case ClockfacePackage.CONNECTION__FEEDER_DIRECTION:
				return getFeederDirection();
			case ClockfacePackage.CONNECTION__FEEDER_STATION:
				return getFeederStation();
			case ClockfacePackage.CONNECTION__ONWARD:
				return getOnward();
			case ClockfacePackage.CONNECTION__ONWARD_DIRECTION:
				return getOnwardDirection();
			case ClockfacePackage.CONNECTION__ONWARD_STATION:
				return getOnwardStation();
			case ClockfacePackage.CONNECTION__DAY_TYPE:
				return getDayType();
			case ClockfacePackage.CONNECTION__START:
				return getStart();
			case ClockfacePackage.CONNECTION__END:
				return getEnd();
			case ClockfacePackage.CONNECTION__LEAST_SECONDS:
				return getLeastSeconds();
			case ClockfacePackage.CONNECTION__MOST_SECONDS:
				return getMostSeconds();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ClockfacePackage.CONNECTION__NAME:
				setName((String)newValue);
				return;
			case ClockfacePackage.CONNECTION__FEEDER:
				setFeeder((Line)newValue);
				return;
			case ClockfacePackage.CONNECTION__FEEDER_DIRECTION:
				setFeederDirection((Integer)newValue);
				return;
			case ClockfacePackage.CONNECTION__FEEDER_STATION:
				setFeederStation((Station)newValue);
				return;
			case ClockfacePackage.CONNECTION__ONWARD:
				setOnward((Line)newValue);
				return;
			case ClockfacePackage.CONNECTION__ONWARD_DIRECTION:
				setOnwardDirection((Integer)newValue);
				return;
			case ClockfacePackage.CONNECTION__ONWARD_STATION:
				setOnwardStation((Station)newValue);
				return;
			case ClockfacePackage.CONNECTION__DAY_TYPE:
				setDayType((DayType)newValue);
				return;
			case ClockfacePackage.CONNECTION__START:
				setStart((Integer)newValue);
				return;
			case ClockfacePackage.CONNECTION__END:
				setEnd((Integer)newValue);
				return;
			case ClockfacePackage.CONNECTION__LEAST_SECONDS:
				setLeastSeconds((Integer)newValue);
				return;
			case ClockfacePackage.CONNECTION__MOST_SECONDS:
				setMostSeconds((Integer)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ClockfacePackage.CONNECTION__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ClockfacePackage.CONNECTION__FEEDER:
				setFeeder((Line)null);
				return;
			case ClockfacePackage.CONNECTION__FEEDER_DIRECTION:
				setFeederDirection(FEEDER_DIRECTION_EDEFAULT);
				return;
			case ClockfacePackage.CONNECTION__FEEDER_STATION:
				setFeederStation((Station)null);
				return;
			case ClockfacePackage.CONNECTION__ONWARD:
				setOnward((Line)null);
				return;
			case ClockfacePackage.CONNECTION__ONWARD_DIRECTION:
				setOnwardDirection(ONWARD_DIRECTION_EDEFAULT);
				return;
			case ClockfacePackage.CONNECTION__ONWARD_STATION:
				setOnwardStation((Station)null);
				return;
			case ClockfacePackage.CONNECTION__DAY_TYPE:
				setDayType((DayType)null);
				return;
			case ClockfacePackage.CONNECTION__START:
				setStart(START_EDEFAULT);
				return;
			case ClockfacePackage.CONNECTION__END:
				setEnd(END_EDEFAULT);
				return;
			case ClockfacePackage.CONNECTION__LEAST_SECONDS:
				setLeastSeconds(LEAST_SECONDS_EDEFAULT);
				return;
			case ClockfacePackage.CONNECTION__MOST_SECONDS:
				setMostSeconds(MOST_SECONDS_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ClockfacePackage.CONNECTION__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ClockfacePackage.CONNECTION__FEEDER:
				return feeder != null;
			case ClockfacePackage.CONNECTION__FEEDER_DIRECTION:
				return feederDirection != FEEDER_DIRECTION_EDEFAULT;
			case ClockfacePackage.CONNECTION__FEEDER_STATION:
				return feederStation != null;
			case ClockfacePackage.CONNECTION__ONWARD:
				return onward != null;
			case ClockfacePackage.CONNECTION__ONWARD_DIRECTION:
				return onwardDirection != ONWARD_DIRECTION_EDEFAULT;
			case ClockfacePackage.CONNECTION__ONWARD_STATION:
				return onwardStation != null;
			case ClockfacePackage.CONNECTION__DAY_TYPE:
				return dayType != null;
			case ClockfacePackage.CONNECTION__START:
				return start != START_EDEFAULT;
			case ClockfacePackage.CONNECTION__END:
				return end != END_EDEFAULT;
			case ClockfacePackage.CONNECTION__LEAST_SECONDS:
				return leastSeconds != LEAST_SECONDS_EDEFAULT;
			case ClockfacePackage.CONNECTION__MOST_SECONDS:
				return mostSeconds != MOST_SECONDS_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", feederDirection: ");
		result.append(feederDirection);
		result.append(", onwardDirection: ");
		result.append(onwardDirection);
		result.append(", start: ");
		result.append(start);
		result.append(", end: ");
		result.append(end);
		result.append(", leastSeconds: ");
		result.append(leastSeconds);
		result.append(", mostSeconds: ");
		result.append(mostSeconds);
		result.append(')');
		return result.toString();
	}

} //ConnectionImpl
