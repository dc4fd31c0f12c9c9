/**
 */
package org.clockface.model;

import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.SchematicPosition;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Place</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something named and on the map. VDV 452: the name and position columns of REC_ORT.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Place#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.Place#getPosition <em>Position</em>}</li>
 *   <li>{@link org.clockface.model.Place#getSchematicPosition <em>Schematic Position</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getPlace()
 * @model abstract="true"
 * @generated
 */
public interface Place extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.clockface.model.ClockfacePackage#getPlace_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.clockface.model.Place#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent where it is not known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Position</em>' attribute.
	 * @see #setPosition(GeoPosition)
	 * @see org.clockface.model.ClockfacePackage#getPlace_Position()
	 * @model dataType="org.clockface.model.GeoPosition"
	 * @generated
	 */
	GeoPosition getPosition();

	/**
	 * Sets the value of the '{@link org.clockface.model.Place#getPosition <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position</em>' attribute.
	 * @see #getPosition()
	 * @generated
	 */
	void setPosition(GeoPosition value);

	/**
	 * Returns the value of the '<em><b>Schematic Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Schematic Position</em>' attribute.
	 * @see #setSchematicPosition(SchematicPosition)
	 * @see org.clockface.model.ClockfacePackage#getPlace_SchematicPosition()
	 * @model dataType="org.clockface.model.SchematicPosition"
	 * @generated
	 */
	SchematicPosition getSchematicPosition();

	/**
	 * Sets the value of the '{@link org.clockface.model.Place#getSchematicPosition <em>Schematic Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Schematic Position</em>' attribute.
	 * @see #getSchematicPosition()
	 * @generated
	 */
	void setSchematicPosition(SchematicPosition value);

} // Place
