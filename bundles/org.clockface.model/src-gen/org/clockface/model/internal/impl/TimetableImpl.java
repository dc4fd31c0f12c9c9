/**
 */
package org.clockface.model.internal.impl;

import java.util.Collection;

import org.clockface.model.Block;
import org.clockface.model.ClockfacePackage;
import org.clockface.model.DeadRun;
import org.clockface.model.Timetable;
import org.clockface.model.Trip;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Timetable</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.TimetableImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimetableImpl#getBlocks <em>Blocks</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimetableImpl#getTrips <em>Trips</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.TimetableImpl#getDeadRuns <em>Dead Runs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TimetableImpl extends ElementImpl implements Timetable {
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
	 * The cached value of the '{@link #getBlocks() <em>Blocks</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlocks()
	 * @generated
	 * @ordered
	 */
	protected EList<Block> blocks;

	/**
	 * The cached value of the '{@link #getTrips() <em>Trips</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrips()
	 * @generated
	 * @ordered
	 */
	protected EList<Trip> trips;

	/**
	 * The cached value of the '{@link #getDeadRuns() <em>Dead Runs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeadRuns()
	 * @generated
	 * @ordered
	 */
	protected EList<DeadRun> deadRuns;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TimetableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.TIMETABLE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.TIMETABLE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Block> getBlocks() {
		if (blocks == null) {
			blocks = new EObjectContainmentEList<Block>(Block.class, this, ClockfacePackage.TIMETABLE__BLOCKS);
		}
		return blocks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Trip> getTrips() {
		if (trips == null) {
			trips = new EObjectContainmentEList<Trip>(Trip.class, this, ClockfacePackage.TIMETABLE__TRIPS);
		}
		return trips;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DeadRun> getDeadRuns() {
		if (deadRuns == null) {
			deadRuns = new EObjectContainmentEList<DeadRun>(DeadRun.class, this, ClockfacePackage.TIMETABLE__DEAD_RUNS);
		}
		return deadRuns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ClockfacePackage.TIMETABLE__BLOCKS:
				return ((InternalEList<?>)getBlocks()).basicRemove(otherEnd, msgs);
			case ClockfacePackage.TIMETABLE__TRIPS:
				return ((InternalEList<?>)getTrips()).basicRemove(otherEnd, msgs);
			case ClockfacePackage.TIMETABLE__DEAD_RUNS:
				return ((InternalEList<?>)getDeadRuns()).basicRemove(otherEnd, msgs);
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
			case ClockfacePackage.TIMETABLE__NAME:
				return getName();
			case ClockfacePackage.TIMETABLE__BLOCKS:
				return getBlocks();
			case ClockfacePackage.TIMETABLE__TRIPS:
				return getTrips();
			case ClockfacePackage.TIMETABLE__DEAD_RUNS:
				return getDeadRuns();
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
			case ClockfacePackage.TIMETABLE__NAME:
				setName((String)newValue);
				return;
			case ClockfacePackage.TIMETABLE__BLOCKS:
				getBlocks().clear();
				getBlocks().addAll((Collection<? extends Block>)newValue);
				return;
			case ClockfacePackage.TIMETABLE__TRIPS:
				getTrips().clear();
				getTrips().addAll((Collection<? extends Trip>)newValue);
				return;
			case ClockfacePackage.TIMETABLE__DEAD_RUNS:
				getDeadRuns().clear();
				getDeadRuns().addAll((Collection<? extends DeadRun>)newValue);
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
			case ClockfacePackage.TIMETABLE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ClockfacePackage.TIMETABLE__BLOCKS:
				getBlocks().clear();
				return;
			case ClockfacePackage.TIMETABLE__TRIPS:
				getTrips().clear();
				return;
			case ClockfacePackage.TIMETABLE__DEAD_RUNS:
				getDeadRuns().clear();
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
			case ClockfacePackage.TIMETABLE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ClockfacePackage.TIMETABLE__BLOCKS:
				return blocks != null && !blocks.isEmpty();
			case ClockfacePackage.TIMETABLE__TRIPS:
				return trips != null && !trips.isEmpty();
			case ClockfacePackage.TIMETABLE__DEAD_RUNS:
				return deadRuns != null && !deadRuns.isEmpty();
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
		result.append(')');
		return result.toString();
	}

} //TimetableImpl
