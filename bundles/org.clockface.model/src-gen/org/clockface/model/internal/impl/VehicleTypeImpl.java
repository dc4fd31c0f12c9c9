/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.VehicleType;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Vehicle Type</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.VehicleTypeImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VehicleTypeImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VehicleTypeImpl#getMaxSpeed <em>Max Speed</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VehicleTypeImpl#getAcceleration <em>Acceleration</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VehicleTypeImpl#getBraking <em>Braking</em>}</li>
 * </ul>
 *
 * @generated
 */
public class VehicleTypeImpl extends ElementImpl implements VehicleType {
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
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final double LENGTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxSpeed() <em>Max Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxSpeed()
	 * @generated
	 * @ordered
	 */
	protected static final double MAX_SPEED_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMaxSpeed() <em>Max Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxSpeed()
	 * @generated
	 * @ordered
	 */
	protected double maxSpeed = MAX_SPEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getAcceleration() <em>Acceleration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAcceleration()
	 * @generated
	 * @ordered
	 */
	protected static final double ACCELERATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAcceleration() <em>Acceleration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAcceleration()
	 * @generated
	 * @ordered
	 */
	protected double acceleration = ACCELERATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getBraking() <em>Braking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBraking()
	 * @generated
	 * @ordered
	 */
	protected static final double BRAKING_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBraking() <em>Braking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBraking()
	 * @generated
	 * @ordered
	 */
	protected double braking = BRAKING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected VehicleTypeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.VEHICLE_TYPE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VEHICLE_TYPE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(double newLength) {
		double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VEHICLE_TYPE__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMaxSpeed() {
		return maxSpeed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxSpeed(double newMaxSpeed) {
		double oldMaxSpeed = maxSpeed;
		maxSpeed = newMaxSpeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VEHICLE_TYPE__MAX_SPEED, oldMaxSpeed, maxSpeed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAcceleration() {
		return acceleration;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAcceleration(double newAcceleration) {
		double oldAcceleration = acceleration;
		acceleration = newAcceleration;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VEHICLE_TYPE__ACCELERATION, oldAcceleration, acceleration));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBraking() {
		return braking;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBraking(double newBraking) {
		double oldBraking = braking;
		braking = newBraking;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VEHICLE_TYPE__BRAKING, oldBraking, braking));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.VEHICLE_TYPE__NAME:
				return getName();
			case ClockfacePackage.VEHICLE_TYPE__LENGTH:
				return getLength();
			case ClockfacePackage.VEHICLE_TYPE__MAX_SPEED:
				return getMaxSpeed();
			case ClockfacePackage.VEHICLE_TYPE__ACCELERATION:
				return getAcceleration();
			case ClockfacePackage.VEHICLE_TYPE__BRAKING:
				return getBraking();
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
			case ClockfacePackage.VEHICLE_TYPE__NAME:
				setName((String)newValue);
				return;
			case ClockfacePackage.VEHICLE_TYPE__LENGTH:
				setLength((Double)newValue);
				return;
			case ClockfacePackage.VEHICLE_TYPE__MAX_SPEED:
				setMaxSpeed((Double)newValue);
				return;
			case ClockfacePackage.VEHICLE_TYPE__ACCELERATION:
				setAcceleration((Double)newValue);
				return;
			case ClockfacePackage.VEHICLE_TYPE__BRAKING:
				setBraking((Double)newValue);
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
			case ClockfacePackage.VEHICLE_TYPE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ClockfacePackage.VEHICLE_TYPE__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case ClockfacePackage.VEHICLE_TYPE__MAX_SPEED:
				setMaxSpeed(MAX_SPEED_EDEFAULT);
				return;
			case ClockfacePackage.VEHICLE_TYPE__ACCELERATION:
				setAcceleration(ACCELERATION_EDEFAULT);
				return;
			case ClockfacePackage.VEHICLE_TYPE__BRAKING:
				setBraking(BRAKING_EDEFAULT);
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
			case ClockfacePackage.VEHICLE_TYPE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ClockfacePackage.VEHICLE_TYPE__LENGTH:
				return length != LENGTH_EDEFAULT;
			case ClockfacePackage.VEHICLE_TYPE__MAX_SPEED:
				return maxSpeed != MAX_SPEED_EDEFAULT;
			case ClockfacePackage.VEHICLE_TYPE__ACCELERATION:
				return acceleration != ACCELERATION_EDEFAULT;
			case ClockfacePackage.VEHICLE_TYPE__BRAKING:
				return braking != BRAKING_EDEFAULT;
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
		result.append(", length: ");
		result.append(length);
		result.append(", maxSpeed: ");
		result.append(maxSpeed);
		result.append(", acceleration: ");
		result.append(acceleration);
		result.append(", braking: ");
		result.append(braking);
		result.append(')');
		return result.toString();
	}

} //VehicleTypeImpl
