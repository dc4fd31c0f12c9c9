/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.Block;
import org.clockface.model.ClockfacePackage;
import org.clockface.model.DayType;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.VehicleType;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Trip</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getTiming <em>Timing</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getDayType <em>Day Type</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getBlock <em>Block</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getVehicleType <em>Vehicle Type</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TripImpl#getHeadsign <em>Headsign</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TripImpl extends ElementImpl implements Trip {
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
	 * The cached value of the '{@link #getTiming() <em>Timing</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTiming()
	 * @generated
	 * @ordered
	 */
	protected Timing timing;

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
	 * The cached value of the '{@link #getDayType() <em>Day Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDayType()
	 * @generated
	 * @ordered
	 */
	protected DayType dayType;

	/**
	 * The cached value of the '{@link #getBlock() <em>Block</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlock()
	 * @generated
	 * @ordered
	 */
	protected Block block;

	/**
	 * The cached value of the '{@link #getVehicleType() <em>Vehicle Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVehicleType()
	 * @generated
	 * @ordered
	 */
	protected VehicleType vehicleType;

	/**
	 * The default value of the '{@link #getHeadsign() <em>Headsign</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadsign()
	 * @generated
	 * @ordered
	 */
	protected static final String HEADSIGN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeadsign() <em>Headsign</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadsign()
	 * @generated
	 * @ordered
	 */
	protected String headsign = HEADSIGN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TripImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.TRIP;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Timing getTiming() {
		return timing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTiming(Timing newTiming) {
		Timing oldTiming = timing;
		timing = newTiming;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__TIMING, oldTiming, timing));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__START, oldStart, start));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__DAY_TYPE, oldDayType, dayType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Block getBlock() {
		return block;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBlock(Block newBlock) {
		Block oldBlock = block;
		block = newBlock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__BLOCK, oldBlock, block));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VehicleType getVehicleType() {
		return vehicleType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVehicleType(VehicleType newVehicleType) {
		VehicleType oldVehicleType = vehicleType;
		vehicleType = newVehicleType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__VEHICLE_TYPE, oldVehicleType, vehicleType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHeadsign() {
		return headsign;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeadsign(String newHeadsign) {
		String oldHeadsign = headsign;
		headsign = newHeadsign;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TRIP__HEADSIGN, oldHeadsign, headsign));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.TRIP__NAME:
				return getName();
			case ClockfacePackage.TRIP__TIMING:
				return getTiming();
			case ClockfacePackage.TRIP__START:
				return getStart();
			case ClockfacePackage.TRIP__DAY_TYPE:
				return getDayType();
			case ClockfacePackage.TRIP__BLOCK:
				return getBlock();
			case ClockfacePackage.TRIP__VEHICLE_TYPE:
				return getVehicleType();
			case ClockfacePackage.TRIP__HEADSIGN:
				return getHeadsign();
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
			case ClockfacePackage.TRIP__NAME:
				setName((String)newValue);
				return;
			case ClockfacePackage.TRIP__TIMING:
				setTiming((Timing)newValue);
				return;
			case ClockfacePackage.TRIP__START:
				setStart((Integer)newValue);
				return;
			case ClockfacePackage.TRIP__DAY_TYPE:
				setDayType((DayType)newValue);
				return;
			case ClockfacePackage.TRIP__BLOCK:
				setBlock((Block)newValue);
				return;
			case ClockfacePackage.TRIP__VEHICLE_TYPE:
				setVehicleType((VehicleType)newValue);
				return;
			case ClockfacePackage.TRIP__HEADSIGN:
				setHeadsign((String)newValue);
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
			case ClockfacePackage.TRIP__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ClockfacePackage.TRIP__TIMING:
				setTiming((Timing)null);
				return;
			case ClockfacePackage.TRIP__START:
				setStart(START_EDEFAULT);
				return;
			case ClockfacePackage.TRIP__DAY_TYPE:
				setDayType((DayType)null);
				return;
			case ClockfacePackage.TRIP__BLOCK:
				setBlock((Block)null);
				return;
			case ClockfacePackage.TRIP__VEHICLE_TYPE:
				setVehicleType((VehicleType)null);
				return;
			case ClockfacePackage.TRIP__HEADSIGN:
				setHeadsign(HEADSIGN_EDEFAULT);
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
			case ClockfacePackage.TRIP__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ClockfacePackage.TRIP__TIMING:
				return timing != null;
			case ClockfacePackage.TRIP__START:
				return start != START_EDEFAULT;
			case ClockfacePackage.TRIP__DAY_TYPE:
				return dayType != null;
			case ClockfacePackage.TRIP__BLOCK:
				return block != null;
			case ClockfacePackage.TRIP__VEHICLE_TYPE:
				return vehicleType != null;
			case ClockfacePackage.TRIP__HEADSIGN:
				return HEADSIGN_EDEFAULT == null ? headsign != null : !HEADSIGN_EDEFAULT.equals(headsign);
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
		result.append(", start: ");
		result.append(start);
		result.append(", headsign: ");
		result.append(headsign);
		result.append(')');
		return result.toString();
	}

} //TripImpl
