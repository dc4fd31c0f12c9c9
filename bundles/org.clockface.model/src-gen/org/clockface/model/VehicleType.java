/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Vehicle Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a vehicle drives. VDV 452: MENGE_FZG_TYP.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.VehicleType#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.VehicleType#getLength <em>Length</em>}</li>
 *   <li>{@link org.clockface.model.VehicleType#getMaxSpeed <em>Max Speed</em>}</li>
 *   <li>{@link org.clockface.model.VehicleType#getAcceleration <em>Acceleration</em>}</li>
 *   <li>{@link org.clockface.model.VehicleType#getBraking <em>Braking</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getVehicleType()
 * @model
 * @generated
 */
public interface VehicleType extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.clockface.model.ClockfacePackage#getVehicleType_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.clockface.model.VehicleType#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In metres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.clockface.model.ClockfacePackage#getVehicleType_Length()
	 * @model
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.clockface.model.VehicleType#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

	/**
	 * Returns the value of the '<em><b>Max Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In km/h.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Speed</em>' attribute.
	 * @see #setMaxSpeed(double)
	 * @see org.clockface.model.ClockfacePackage#getVehicleType_MaxSpeed()
	 * @model
	 * @generated
	 */
	double getMaxSpeed();

	/**
	 * Sets the value of the '{@link org.clockface.model.VehicleType#getMaxSpeed <em>Max Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Speed</em>' attribute.
	 * @see #getMaxSpeed()
	 * @generated
	 */
	void setMaxSpeed(double value);

	/**
	 * Returns the value of the '<em><b>Acceleration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In metres per second squared.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Acceleration</em>' attribute.
	 * @see #setAcceleration(double)
	 * @see org.clockface.model.ClockfacePackage#getVehicleType_Acceleration()
	 * @model
	 * @generated
	 */
	double getAcceleration();

	/**
	 * Sets the value of the '{@link org.clockface.model.VehicleType#getAcceleration <em>Acceleration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Acceleration</em>' attribute.
	 * @see #getAcceleration()
	 * @generated
	 */
	void setAcceleration(double value);

	/**
	 * Returns the value of the '<em><b>Braking</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Service braking, in metres per second squared.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Braking</em>' attribute.
	 * @see #setBraking(double)
	 * @see org.clockface.model.ClockfacePackage#getVehicleType_Braking()
	 * @model
	 * @generated
	 */
	double getBraking();

	/**
	 * Sets the value of the '{@link org.clockface.model.VehicleType#getBraking <em>Braking</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Braking</em>' attribute.
	 * @see #getBraking()
	 * @generated
	 */
	void setBraking(double value);

} // VehicleType
