/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Switch;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Switch</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.SwitchImpl#isCrossing <em>Crossing</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.SwitchImpl#getSpeedLimit <em>Speed Limit</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SwitchImpl extends PointImpl implements Switch {
	/**
	 * The default value of the '{@link #isCrossing() <em>Crossing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCrossing()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CROSSING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCrossing() <em>Crossing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCrossing()
	 * @generated
	 * @ordered
	 */
	protected boolean crossing = CROSSING_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpeedLimit() <em>Speed Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double SPEED_LIMIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSpeedLimit() <em>Speed Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedLimit()
	 * @generated
	 * @ordered
	 */
	protected double speedLimit = SPEED_LIMIT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SwitchImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.SWITCH;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCrossing() {
		return crossing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossing(boolean newCrossing) {
		boolean oldCrossing = crossing;
		crossing = newCrossing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.SWITCH__CROSSING, oldCrossing, crossing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpeedLimit() {
		return speedLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpeedLimit(double newSpeedLimit) {
		double oldSpeedLimit = speedLimit;
		speedLimit = newSpeedLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.SWITCH__SPEED_LIMIT, oldSpeedLimit, speedLimit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.SWITCH__CROSSING:
				return isCrossing();
			case ClockfacePackage.SWITCH__SPEED_LIMIT:
				return getSpeedLimit();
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
			case ClockfacePackage.SWITCH__CROSSING:
				setCrossing((Boolean)newValue);
				return;
			case ClockfacePackage.SWITCH__SPEED_LIMIT:
				setSpeedLimit((Double)newValue);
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
			case ClockfacePackage.SWITCH__CROSSING:
				setCrossing(CROSSING_EDEFAULT);
				return;
			case ClockfacePackage.SWITCH__SPEED_LIMIT:
				setSpeedLimit(SPEED_LIMIT_EDEFAULT);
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
			case ClockfacePackage.SWITCH__CROSSING:
				return crossing != CROSSING_EDEFAULT;
			case ClockfacePackage.SWITCH__SPEED_LIMIT:
				return speedLimit != SPEED_LIMIT_EDEFAULT;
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
		result.append(" (crossing: ");
		result.append(crossing);
		result.append(", speedLimit: ");
		result.append(speedLimit);
		result.append(')');
		return result.toString();
	}

} //SwitchImpl
