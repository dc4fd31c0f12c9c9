/**
 */
package org.clockface.model.internal.impl;

import java.util.Collection;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Line;
import org.clockface.model.RouteStep;
import org.clockface.model.Timing;
import org.clockface.model.Variant;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.EObjectContainmentWithInverseEList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Variant</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.VariantImpl#getLine <em>Line</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VariantImpl#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VariantImpl#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.VariantImpl#getTimings <em>Timings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class VariantImpl extends ElementImpl implements Variant {
	/**
	 * The default value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected static final int DIRECTION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected int direction = DIRECTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSteps() <em>Steps</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected EList<RouteStep> steps;

	/**
	 * The cached value of the '{@link #getTimings() <em>Timings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimings()
	 * @generated
	 * @ordered
	 */
	protected EList<Timing> timings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected VariantImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.VARIANT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line getLine() {
		if (eContainerFeatureID() != ClockfacePackage.VARIANT__LINE) return null;
		return (Line)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLine(Line newLine, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newLine, ClockfacePackage.VARIANT__LINE, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLine(Line newLine) {
		if (newLine != eInternalContainer() || (eContainerFeatureID() != ClockfacePackage.VARIANT__LINE && newLine != null)) {
			if (EcoreUtil.isAncestor(this, newLine))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newLine != null)
				msgs = ((InternalEObject)newLine).eInverseAdd(this, ClockfacePackage.LINE__VARIANTS, Line.class, msgs);
			msgs = basicSetLine(newLine, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VARIANT__LINE, newLine, newLine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDirection() {
		return direction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirection(int newDirection) {
		int oldDirection = direction;
		direction = newDirection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.VARIANT__DIRECTION, oldDirection, direction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<RouteStep> getSteps() {
		if (steps == null) {
			steps = new EObjectContainmentEList<RouteStep>(RouteStep.class, this, ClockfacePackage.VARIANT__STEPS);
		}
		return steps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Timing> getTimings() {
		if (timings == null) {
			timings = new EObjectContainmentWithInverseEList<Timing>(Timing.class, this, ClockfacePackage.VARIANT__TIMINGS, ClockfacePackage.TIMING__VARIANT);
		}
		return timings;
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
			case ClockfacePackage.VARIANT__LINE:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetLine((Line)otherEnd, msgs);
			case ClockfacePackage.VARIANT__TIMINGS:
				return ((InternalEList<InternalEObject>)(InternalEList<?>)getTimings()).basicAdd(otherEnd, msgs);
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
			case ClockfacePackage.VARIANT__LINE:
				return basicSetLine(null, msgs);
			case ClockfacePackage.VARIANT__STEPS:
				return ((InternalEList<?>)getSteps()).basicRemove(otherEnd, msgs);
			case ClockfacePackage.VARIANT__TIMINGS:
				return ((InternalEList<?>)getTimings()).basicRemove(otherEnd, msgs);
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
			case ClockfacePackage.VARIANT__LINE:
				return eInternalContainer().eInverseRemove(this, ClockfacePackage.LINE__VARIANTS, Line.class, msgs);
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
			case ClockfacePackage.VARIANT__LINE:
				return getLine();
			case ClockfacePackage.VARIANT__DIRECTION:
				return getDirection();
			case ClockfacePackage.VARIANT__STEPS:
				return getSteps();
			case ClockfacePackage.VARIANT__TIMINGS:
				return getTimings();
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
			case ClockfacePackage.VARIANT__LINE:
				setLine((Line)newValue);
				return;
			case ClockfacePackage.VARIANT__DIRECTION:
				setDirection((Integer)newValue);
				return;
			case ClockfacePackage.VARIANT__STEPS:
				getSteps().clear();
				getSteps().addAll((Collection<? extends RouteStep>)newValue);
				return;
			case ClockfacePackage.VARIANT__TIMINGS:
				getTimings().clear();
				getTimings().addAll((Collection<? extends Timing>)newValue);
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
			case ClockfacePackage.VARIANT__LINE:
				setLine((Line)null);
				return;
			case ClockfacePackage.VARIANT__DIRECTION:
				setDirection(DIRECTION_EDEFAULT);
				return;
			case ClockfacePackage.VARIANT__STEPS:
				getSteps().clear();
				return;
			case ClockfacePackage.VARIANT__TIMINGS:
				getTimings().clear();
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
			case ClockfacePackage.VARIANT__LINE:
				return getLine() != null;
			case ClockfacePackage.VARIANT__DIRECTION:
				return direction != DIRECTION_EDEFAULT;
			case ClockfacePackage.VARIANT__STEPS:
				return steps != null && !steps.isEmpty();
			case ClockfacePackage.VARIANT__TIMINGS:
				return timings != null && !timings.isEmpty();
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
		result.append(" (direction: ");
		result.append(direction);
		result.append(')');
		return result.toString();
	}

} //VariantImpl
