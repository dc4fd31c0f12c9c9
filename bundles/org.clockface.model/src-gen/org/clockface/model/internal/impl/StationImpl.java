/**
 */
package org.clockface.model.internal.impl;

import java.util.Collection;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Platform;
import org.clockface.model.Station;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentWithInverseEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Station</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.StationImpl#getPlatforms <em>Platforms</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.StationImpl#isPassingPlace <em>Passing Place</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.StationImpl#isTurningPlace <em>Turning Place</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.StationImpl#isTimingPoint <em>Timing Point</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StationImpl extends PlaceImpl implements Station {
	/**
	 * The cached value of the '{@link #getPlatforms() <em>Platforms</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlatforms()
	 * @generated
	 * @ordered
	 */
	protected EList<Platform> platforms;

	/**
	 * The default value of the '{@link #isPassingPlace() <em>Passing Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPassingPlace()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PASSING_PLACE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPassingPlace() <em>Passing Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPassingPlace()
	 * @generated
	 * @ordered
	 */
	protected boolean passingPlace = PASSING_PLACE_EDEFAULT;

	/**
	 * The default value of the '{@link #isTurningPlace() <em>Turning Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTurningPlace()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TURNING_PLACE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTurningPlace() <em>Turning Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTurningPlace()
	 * @generated
	 * @ordered
	 */
	protected boolean turningPlace = TURNING_PLACE_EDEFAULT;

	/**
	 * The default value of the '{@link #isTimingPoint() <em>Timing Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTimingPoint()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TIMING_POINT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTimingPoint() <em>Timing Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTimingPoint()
	 * @generated
	 * @ordered
	 */
	protected boolean timingPoint = TIMING_POINT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StationImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.STATION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Platform> getPlatforms() {
		if (platforms == null) {
			platforms = new EObjectContainmentWithInverseEList<Platform>(Platform.class, this, ClockfacePackage.STATION__PLATFORMS, ClockfacePackage.PLATFORM__STATION);
		}
		return platforms;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPassingPlace() {
		return passingPlace;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPassingPlace(boolean newPassingPlace) {
		boolean oldPassingPlace = passingPlace;
		passingPlace = newPassingPlace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.STATION__PASSING_PLACE, oldPassingPlace, passingPlace));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTurningPlace() {
		return turningPlace;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTurningPlace(boolean newTurningPlace) {
		boolean oldTurningPlace = turningPlace;
		turningPlace = newTurningPlace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.STATION__TURNING_PLACE, oldTurningPlace, turningPlace));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTimingPoint() {
		return timingPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimingPoint(boolean newTimingPoint) {
		boolean oldTimingPoint = timingPoint;
		timingPoint = newTimingPoint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.STATION__TIMING_POINT, oldTimingPoint, timingPoint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ClockfacePackage.STATION__PLATFORMS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getPlatforms()).basicAdd(otherEnd, msgs);
		}
		return super.eInverseAdd(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ClockfacePackage.STATION__PLATFORMS:
				return ((InternalEList<?>)getPlatforms()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.STATION__PLATFORMS:
				return getPlatforms();
			case ClockfacePackage.STATION__PASSING_PLACE:
				return isPassingPlace();
			case ClockfacePackage.STATION__TURNING_PLACE:
				return isTurningPlace();
			case ClockfacePackage.STATION__TIMING_POINT:
				return isTimingPoint();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ClockfacePackage.STATION__PLATFORMS:
				getPlatforms().clear();
				getPlatforms().addAll((Collection<? extends Platform>)newValue);
				return;
			case ClockfacePackage.STATION__PASSING_PLACE:
				setPassingPlace((Boolean)newValue);
				return;
			case ClockfacePackage.STATION__TURNING_PLACE:
				setTurningPlace((Boolean)newValue);
				return;
			case ClockfacePackage.STATION__TIMING_POINT:
				setTimingPoint((Boolean)newValue);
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
			case ClockfacePackage.STATION__PLATFORMS:
				getPlatforms().clear();
				return;
			case ClockfacePackage.STATION__PASSING_PLACE:
				setPassingPlace(PASSING_PLACE_EDEFAULT);
				return;
			case ClockfacePackage.STATION__TURNING_PLACE:
				setTurningPlace(TURNING_PLACE_EDEFAULT);
				return;
			case ClockfacePackage.STATION__TIMING_POINT:
				setTimingPoint(TIMING_POINT_EDEFAULT);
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
			case ClockfacePackage.STATION__PLATFORMS:
				return platforms != null && !platforms.isEmpty();
			case ClockfacePackage.STATION__PASSING_PLACE:
				return passingPlace != PASSING_PLACE_EDEFAULT;
			case ClockfacePackage.STATION__TURNING_PLACE:
				return turningPlace != TURNING_PLACE_EDEFAULT;
			case ClockfacePackage.STATION__TIMING_POINT:
				return timingPoint != TIMING_POINT_EDEFAULT;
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
		result.append(" (passingPlace: ");
		result.append(passingPlace);
		result.append(", turningPlace: ");
		result.append(turningPlace);
		result.append(", timingPoint: ");
		result.append(timingPoint);
		result.append(')');
		return result.toString();
	}

} //StationImpl
