/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Timing;
import org.clockface.model.Variant;

import org.clockface.model.values.IntSequence;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Timing</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.TimingImpl#getVariant <em>Variant</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimingImpl#getRunSeconds <em>Run Seconds</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimingImpl#getDwellSeconds <em>Dwell Seconds</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimingImpl#getEstimatedArrivals <em>Estimated Arrivals</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimingImpl#getEstimatedDepartures <em>Estimated Departures</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TimingImpl extends ElementImpl implements Timing {
	/**
	 * The default value of the '{@link #getRunSeconds() <em>Run Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final IntSequence RUN_SECONDS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRunSeconds() <em>Run Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunSeconds()
	 * @generated
	 * @ordered
	 */
	protected IntSequence runSeconds = RUN_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getDwellSeconds() <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDwellSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final IntSequence DWELL_SECONDS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDwellSeconds() <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDwellSeconds()
	 * @generated
	 * @ordered
	 */
	protected IntSequence dwellSeconds = DWELL_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getEstimatedArrivals() <em>Estimated Arrivals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimatedArrivals()
	 * @generated
	 * @ordered
	 */
	protected static final IntSequence ESTIMATED_ARRIVALS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEstimatedArrivals() <em>Estimated Arrivals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimatedArrivals()
	 * @generated
	 * @ordered
	 */
	protected IntSequence estimatedArrivals = ESTIMATED_ARRIVALS_EDEFAULT;

	/**
	 * The default value of the '{@link #getEstimatedDepartures() <em>Estimated Departures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimatedDepartures()
	 * @generated
	 * @ordered
	 */
	protected static final IntSequence ESTIMATED_DEPARTURES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEstimatedDepartures() <em>Estimated Departures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimatedDepartures()
	 * @generated
	 * @ordered
	 */
	protected IntSequence estimatedDepartures = ESTIMATED_DEPARTURES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TimingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.TIMING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Variant getVariant() {
		if (eContainerFeatureID() != ClockfacePackage.TIMING__VARIANT) return null;
		return (Variant)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetVariant(Variant newVariant, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newVariant, ClockfacePackage.TIMING__VARIANT, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVariant(Variant newVariant) {
		if (newVariant != eInternalContainer() || (eContainerFeatureID() != ClockfacePackage.TIMING__VARIANT && newVariant != null)) {
			if (EcoreUtil.isAncestor(this, newVariant))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newVariant != null)
				msgs = ((InternalEObject)newVariant).eInverseAdd(this, ClockfacePackage.VARIANT__TIMINGS, Variant.class, msgs);
			msgs = basicSetVariant(newVariant, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TIMING__VARIANT, newVariant, newVariant));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntSequence getRunSeconds() {
		return runSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRunSeconds(IntSequence newRunSeconds) {
		IntSequence oldRunSeconds = runSeconds;
		runSeconds = newRunSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TIMING__RUN_SECONDS, oldRunSeconds, runSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntSequence getDwellSeconds() {
		return dwellSeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDwellSeconds(IntSequence newDwellSeconds) {
		IntSequence oldDwellSeconds = dwellSeconds;
		dwellSeconds = newDwellSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TIMING__DWELL_SECONDS, oldDwellSeconds, dwellSeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntSequence getEstimatedArrivals() {
		return estimatedArrivals;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimatedArrivals(IntSequence newEstimatedArrivals) {
		IntSequence oldEstimatedArrivals = estimatedArrivals;
		estimatedArrivals = newEstimatedArrivals;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TIMING__ESTIMATED_ARRIVALS, oldEstimatedArrivals, estimatedArrivals));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IntSequence getEstimatedDepartures() {
		return estimatedDepartures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimatedDepartures(IntSequence newEstimatedDepartures) {
		IntSequence oldEstimatedDepartures = estimatedDepartures;
		estimatedDepartures = newEstimatedDepartures;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TIMING__ESTIMATED_DEPARTURES, oldEstimatedDepartures, estimatedDepartures));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ClockfacePackage.TIMING__VARIANT:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetVariant((Variant)otherEnd, msgs);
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
			case ClockfacePackage.TIMING__VARIANT:
				return basicSetVariant(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eBasicRemoveFromContainerFeature(NotificationChain msgs) {
		switch (eContainerFeatureID()) {
			case ClockfacePackage.TIMING__VARIANT:
				return eInternalContainer().eInverseRemove(this, ClockfacePackage.VARIANT__TIMINGS, Variant.class, msgs);
		}
		return super.eBasicRemoveFromContainerFeature(msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.TIMING__VARIANT:
				return getVariant();
			case ClockfacePackage.TIMING__RUN_SECONDS:
				return getRunSeconds();
			case ClockfacePackage.TIMING__DWELL_SECONDS:
				return getDwellSeconds();
			case ClockfacePackage.TIMING__ESTIMATED_ARRIVALS:
				return getEstimatedArrivals();
			case ClockfacePackage.TIMING__ESTIMATED_DEPARTURES:
				return getEstimatedDepartures();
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
			case ClockfacePackage.TIMING__VARIANT:
				setVariant((Variant)newValue);
				return;
			case ClockfacePackage.TIMING__RUN_SECONDS:
				setRunSeconds((IntSequence)newValue);
				return;
			case ClockfacePackage.TIMING__DWELL_SECONDS:
				setDwellSeconds((IntSequence)newValue);
				return;
			case ClockfacePackage.TIMING__ESTIMATED_ARRIVALS:
				setEstimatedArrivals((IntSequence)newValue);
				return;
			case ClockfacePackage.TIMING__ESTIMATED_DEPARTURES:
				setEstimatedDepartures((IntSequence)newValue);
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
			case ClockfacePackage.TIMING__VARIANT:
				setVariant((Variant)null);
				return;
			case ClockfacePackage.TIMING__RUN_SECONDS:
				setRunSeconds(RUN_SECONDS_EDEFAULT);
				return;
			case ClockfacePackage.TIMING__DWELL_SECONDS:
				setDwellSeconds(DWELL_SECONDS_EDEFAULT);
				return;
			case ClockfacePackage.TIMING__ESTIMATED_ARRIVALS:
				setEstimatedArrivals(ESTIMATED_ARRIVALS_EDEFAULT);
				return;
			case ClockfacePackage.TIMING__ESTIMATED_DEPARTURES:
				setEstimatedDepartures(ESTIMATED_DEPARTURES_EDEFAULT);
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
			case ClockfacePackage.TIMING__VARIANT:
				return getVariant() != null;
			case ClockfacePackage.TIMING__RUN_SECONDS:
				return RUN_SECONDS_EDEFAULT == null ? runSeconds != null : !RUN_SECONDS_EDEFAULT.equals(runSeconds);
			case ClockfacePackage.TIMING__DWELL_SECONDS:
				return DWELL_SECONDS_EDEFAULT == null ? dwellSeconds != null : !DWELL_SECONDS_EDEFAULT.equals(dwellSeconds);
			case ClockfacePackage.TIMING__ESTIMATED_ARRIVALS:
				return ESTIMATED_ARRIVALS_EDEFAULT == null ? estimatedArrivals != null : !ESTIMATED_ARRIVALS_EDEFAULT.equals(estimatedArrivals);
			case ClockfacePackage.TIMING__ESTIMATED_DEPARTURES:
				return ESTIMATED_DEPARTURES_EDEFAULT == null ? estimatedDepartures != null : !ESTIMATED_DEPARTURES_EDEFAULT.equals(estimatedDepartures);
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
		result.append(" (runSeconds: ");
		result.append(runSeconds);
		result.append(", dwellSeconds: ");
		result.append(dwellSeconds);
		result.append(", estimatedArrivals: ");
		result.append(estimatedArrivals);
		result.append(", estimatedDepartures: ");
		result.append(estimatedDepartures);
		result.append(')');
		return result.toString();
	}

} //TimingImpl
