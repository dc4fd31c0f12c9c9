/**
 */
package org.clockface.model;

import org.clockface.model.values.DateSet;
import org.clockface.model.values.Weekdays;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Day Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The days on which trips run. Several may hold on one date. VDV 452: MENGE_TAGESART and FIRMENKALENDER.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.DayType#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.DayType#getWeekdays <em>Weekdays</em>}</li>
 *   <li>{@link org.clockface.model.DayType#getPeriod <em>Period</em>}</li>
 *   <li>{@link org.clockface.model.DayType#getAddedDates <em>Added Dates</em>}</li>
 *   <li>{@link org.clockface.model.DayType#getRemovedDates <em>Removed Dates</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getDayType()
 * @model
 * @generated
 */
public interface DayType extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.clockface.model.ClockfacePackage#getDayType_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.clockface.model.DayType#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Weekdays</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Weekdays</em>' attribute.
	 * @see #setWeekdays(Weekdays)
	 * @see org.clockface.model.ClockfacePackage#getDayType_Weekdays()
	 * @model dataType="org.clockface.model.Weekdays"
	 * @generated
	 */
	Weekdays getWeekdays();

	/**
	 * Sets the value of the '{@link org.clockface.model.DayType#getWeekdays <em>Weekdays</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weekdays</em>' attribute.
	 * @see #getWeekdays()
	 * @generated
	 */
	void setWeekdays(Weekdays value);

	/**
	 * Returns the value of the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dates within which the weekdays hold; absent for always.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Period</em>' attribute.
	 * @see #setPeriod(DateSet)
	 * @see org.clockface.model.ClockfacePackage#getDayType_Period()
	 * @model dataType="org.clockface.model.DateSet"
	 * @generated
	 */
	DateSet getPeriod();

	/**
	 * Sets the value of the '{@link org.clockface.model.DayType#getPeriod <em>Period</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Period</em>' attribute.
	 * @see #getPeriod()
	 * @generated
	 */
	void setPeriod(DateSet value);

	/**
	 * Returns the value of the '<em><b>Added Dates</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Added Dates</em>' attribute.
	 * @see #setAddedDates(DateSet)
	 * @see org.clockface.model.ClockfacePackage#getDayType_AddedDates()
	 * @model dataType="org.clockface.model.DateSet"
	 * @generated
	 */
	DateSet getAddedDates();

	/**
	 * Sets the value of the '{@link org.clockface.model.DayType#getAddedDates <em>Added Dates</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Added Dates</em>' attribute.
	 * @see #getAddedDates()
	 * @generated
	 */
	void setAddedDates(DateSet value);

	/**
	 * Returns the value of the '<em><b>Removed Dates</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Removed Dates</em>' attribute.
	 * @see #setRemovedDates(DateSet)
	 * @see org.clockface.model.ClockfacePackage#getDayType_RemovedDates()
	 * @model dataType="org.clockface.model.DateSet"
	 * @generated
	 */
	DateSet getRemovedDates();

	/**
	 * Sets the value of the '{@link org.clockface.model.DayType#getRemovedDates <em>Removed Dates</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Removed Dates</em>' attribute.
	 * @see #getRemovedDates()
	 * @generated
	 */
	void setRemovedDates(DateSet value);

} // DayType
