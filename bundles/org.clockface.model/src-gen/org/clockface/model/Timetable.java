/**
 */
package org.clockface.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Timetable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The operated trips, or an alternative to them. VDV 452: the REC_FRT rows of one BASIS_VERSION.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Timetable#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.Timetable#getBlocks <em>Blocks</em>}</li>
 *   <li>{@link org.clockface.model.Timetable#getTrips <em>Trips</em>}</li>
 *   <li>{@link org.clockface.model.Timetable#getDeadRuns <em>Dead Runs</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getTimetable()
 * @model
 * @generated
 */
public interface Timetable extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.clockface.model.ClockfacePackage#getTimetable_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.clockface.model.Timetable#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Blocks</b></em>' containment reference list.
	 * The list contents are of type {@link org.clockface.model.Block}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Blocks</em>' containment reference list.
	 * @see org.clockface.model.ClockfacePackage#getTimetable_Blocks()
	 * @model containment="true"
	 * @generated
	 */
	EList<Block> getBlocks();

	/**
	 * Returns the value of the '<em><b>Trips</b></em>' containment reference list.
	 * The list contents are of type {@link org.clockface.model.Trip}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trips</em>' containment reference list.
	 * @see org.clockface.model.ClockfacePackage#getTimetable_Trips()
	 * @model containment="true"
	 * @generated
	 */
	EList<Trip> getTrips();

	/**
	 * Returns the value of the '<em><b>Dead Runs</b></em>' containment reference list.
	 * The list contents are of type {@link org.clockface.model.DeadRun}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dead Runs</em>' containment reference list.
	 * @see org.clockface.model.ClockfacePackage#getTimetable_DeadRuns()
	 * @model containment="true"
	 * @generated
	 */
	EList<DeadRun> getDeadRuns();

} // Timetable
