/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.DayType;

import org.clockface.model.values.DateSet;
import org.clockface.model.values.Weekdays;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Day Type</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.DayTypeImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DayTypeImpl#getWeekdays <em>Weekdays</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DayTypeImpl#getPeriod <em>Period</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DayTypeImpl#getAddedDates <em>Added Dates</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DayTypeImpl#getRemovedDates <em>Removed Dates</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DayTypeImpl extends ElementImpl implements DayType {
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
	 * The default value of the '{@link #getWeekdays() <em>Weekdays</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeekdays()
	 * @generated
	 * @ordered
	 */
	protected static final Weekdays WEEKDAYS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWeekdays() <em>Weekdays</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeekdays()
	 * @generated
	 * @ordered
	 */
	protected Weekdays weekdays = WEEKDAYS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPeriod() <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriod()
	 * @generated
	 * @ordered
	 */
	protected static final DateSet PERIOD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPeriod() <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriod()
	 * @generated
	 * @ordered
	 */
	protected DateSet period = PERIOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getAddedDates() <em>Added Dates</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddedDates()
	 * @generated
	 * @ordered
	 */
	protected static final DateSet ADDED_DATES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAddedDates() <em>Added Dates</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAddedDates()
	 * @generated
	 * @ordered
	 */
	protected DateSet addedDates = ADDED_DATES_EDEFAULT;

	/**
	 * The default value of the '{@link #getRemovedDates() <em>Removed Dates</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemovedDates()
	 * @generated
	 * @ordered
	 */
	protected static final DateSet REMOVED_DATES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRemovedDates() <em>Removed Dates</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemovedDates()
	 * @generated
	 * @ordered
	 */
	protected DateSet removedDates = REMOVED_DATES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DayTypeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.DAY_TYPE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DAY_TYPE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Weekdays getWeekdays() {
		return weekdays;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWeekdays(Weekdays newWeekdays) {
		Weekdays oldWeekdays = weekdays;
		weekdays = newWeekdays;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DAY_TYPE__WEEKDAYS, oldWeekdays, weekdays));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DateSet getPeriod() {
		return period;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPeriod(DateSet newPeriod) {
		DateSet oldPeriod = period;
		period = newPeriod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DAY_TYPE__PERIOD, oldPeriod, period));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DateSet getAddedDates() {
		return addedDates;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAddedDates(DateSet newAddedDates) {
		DateSet oldAddedDates = addedDates;
		addedDates = newAddedDates;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DAY_TYPE__ADDED_DATES, oldAddedDates, addedDates));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DateSet getRemovedDates() {
		return removedDates;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRemovedDates(DateSet newRemovedDates) {
		DateSet oldRemovedDates = removedDates;
		removedDates = newRemovedDates;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DAY_TYPE__REMOVED_DATES, oldRemovedDates, removedDates));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.DAY_TYPE__NAME:
				return getName();
			case ClockfacePackage.DAY_TYPE__WEEKDAYS:
				return getWeekdays();
			case ClockfacePackage.DAY_TYPE__PERIOD:
				return getPeriod();
			case ClockfacePackage.DAY_TYPE__ADDED_DATES:
				return getAddedDates();
			case ClockfacePackage.DAY_TYPE__REMOVED_DATES:
				return getRemovedDates();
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
			case ClockfacePackage.DAY_TYPE__NAME:
				setName((String)newValue);
				return;
			case ClockfacePackage.DAY_TYPE__WEEKDAYS:
				setWeekdays((Weekdays)newValue);
				return;
			case ClockfacePackage.DAY_TYPE__PERIOD:
				setPeriod((DateSet)newValue);
				return;
			case ClockfacePackage.DAY_TYPE__ADDED_DATES:
				setAddedDates((DateSet)newValue);
				return;
			case ClockfacePackage.DAY_TYPE__REMOVED_DATES:
				setRemovedDates((DateSet)newValue);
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
			case ClockfacePackage.DAY_TYPE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ClockfacePackage.DAY_TYPE__WEEKDAYS:
				setWeekdays(WEEKDAYS_EDEFAULT);
				return;
			case ClockfacePackage.DAY_TYPE__PERIOD:
				setPeriod(PERIOD_EDEFAULT);
				return;
			case ClockfacePackage.DAY_TYPE__ADDED_DATES:
				setAddedDates(ADDED_DATES_EDEFAULT);
				return;
			case ClockfacePackage.DAY_TYPE__REMOVED_DATES:
				setRemovedDates(REMOVED_DATES_EDEFAULT);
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
			case ClockfacePackage.DAY_TYPE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ClockfacePackage.DAY_TYPE__WEEKDAYS:
				return WEEKDAYS_EDEFAULT == null ? weekdays != null : !WEEKDAYS_EDEFAULT.equals(weekdays);
			case ClockfacePackage.DAY_TYPE__PERIOD:
				return PERIOD_EDEFAULT == null ? period != null : !PERIOD_EDEFAULT.equals(period);
			case ClockfacePackage.DAY_TYPE__ADDED_DATES:
				return ADDED_DATES_EDEFAULT == null ? addedDates != null : !ADDED_DATES_EDEFAULT.equals(addedDates);
			case ClockfacePackage.DAY_TYPE__REMOVED_DATES:
				return REMOVED_DATES_EDEFAULT == null ? removedDates != null : !REMOVED_DATES_EDEFAULT.equals(removedDates);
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
		result.append(", weekdays: ");
		result.append(weekdays);
		result.append(", period: ");
		result.append(period);
		result.append(", addedDates: ");
		result.append(addedDates);
		result.append(", removedDates: ");
		result.append(removedDates);
		result.append(')');
		return result.toString();
	}

} //DayTypeImpl
