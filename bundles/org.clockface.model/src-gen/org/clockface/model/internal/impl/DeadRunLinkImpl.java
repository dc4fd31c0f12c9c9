/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.DeadRunLink;
import org.clockface.model.Point;

import org.clockface.model.values.IntSequence;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dead Run Link</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunLinkImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunLinkImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunLinkImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunLinkImpl#getTimingGroups <em>Timing Groups</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunLinkImpl#getSeconds <em>Seconds</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DeadRunLinkImpl extends ElementImpl implements DeadRunLink {
	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Point from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Point to;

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
	 * The default value of the '{@link #getTimingGroups() <em>Timing Groups</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimingGroups()
	 * @generated
	 * @ordered
	 */
	protected static final IntSequence TIMING_GROUPS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTimingGroups() <em>Timing Groups</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimingGroups()
	 * @generated
	 * @ordered
	 */
	protected IntSequence timingGroups = TIMING_GROUPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeconds() <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final IntSequence SECONDS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSeconds() <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeconds()
	 * @generated
	 * @ordered
	 */
	protected IntSequence seconds = SECONDS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DeadRunLinkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.DEAD_RUN_LINK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Point newFrom) {
		Point oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN_LINK__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Point newTo) {
		Point oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN_LINK__TO, oldTo, to));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN_LINK__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntSequence getTimingGroups() {
		return timingGroups;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimingGroups(IntSequence newTimingGroups) {
		IntSequence oldTimingGroups = timingGroups;
		timingGroups = newTimingGroups;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN_LINK__TIMING_GROUPS, oldTimingGroups, timingGroups));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntSequence getSeconds() {
		return seconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeconds(IntSequence newSeconds) {
		IntSequence oldSeconds = seconds;
		seconds = newSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN_LINK__SECONDS, oldSeconds, seconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.DEAD_RUN_LINK__FROM:
				return getFrom();
			case ClockfacePackage.DEAD_RUN_LINK__TO:
				return getTo();
			case ClockfacePackage.DEAD_RUN_LINK__LENGTH:
				return getLength();
			case ClockfacePackage.DEAD_RUN_LINK__TIMING_GROUPS:
				return getTimingGroups();
			case ClockfacePackage.DEAD_RUN_LINK__SECONDS:
				return getSeconds();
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
			case ClockfacePackage.DEAD_RUN_LINK__FROM:
				setFrom((Point)newValue);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__TO:
				setTo((Point)newValue);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__LENGTH:
				setLength((Double)newValue);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__TIMING_GROUPS:
				setTimingGroups((IntSequence)newValue);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__SECONDS:
				setSeconds((IntSequence)newValue);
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
			case ClockfacePackage.DEAD_RUN_LINK__FROM:
				setFrom((Point)null);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__TO:
				setTo((Point)null);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__TIMING_GROUPS:
				setTimingGroups(TIMING_GROUPS_EDEFAULT);
				return;
			case ClockfacePackage.DEAD_RUN_LINK__SECONDS:
				setSeconds(SECONDS_EDEFAULT);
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
			case ClockfacePackage.DEAD_RUN_LINK__FROM:
				return from != null;
			case ClockfacePackage.DEAD_RUN_LINK__TO:
				return to != null;
			case ClockfacePackage.DEAD_RUN_LINK__LENGTH:
				return length != LENGTH_EDEFAULT;
			case ClockfacePackage.DEAD_RUN_LINK__TIMING_GROUPS:
				return TIMING_GROUPS_EDEFAULT == null ? timingGroups != null : !TIMING_GROUPS_EDEFAULT.equals(timingGroups);
			case ClockfacePackage.DEAD_RUN_LINK__SECONDS:
				return SECONDS_EDEFAULT == null ? seconds != null : !SECONDS_EDEFAULT.equals(seconds);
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
		result.append(" (length: ");
		result.append(length);
		result.append(", timingGroups: ");
		result.append(timingGroups);
		result.append(", seconds: ");
		result.append(seconds);
		result.append(')');
		return result.toString();
	}

} //DeadRunLinkImpl
