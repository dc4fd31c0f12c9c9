/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Trip</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One run of a variant. Its calls follow from the timing and the start. VDV 452: REC_FRT.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Trip#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.Trip#getTiming <em>Timing</em>}</li>
 *   <li>{@link org.clockface.model.Trip#getStart <em>Start</em>}</li>
 *   <li>{@link org.clockface.model.Trip#getDayType <em>Day Type</em>}</li>
 *   <li>{@link org.clockface.model.Trip#getBlock <em>Block</em>}</li>
 *   <li>{@link org.clockface.model.Trip#getVehicleType <em>Vehicle Type</em>}</li>
 *   <li>{@link org.clockface.model.Trip#getHeadsign <em>Headsign</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getTrip()
 * @model
 * @generated
 */
public interface Trip extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The train number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.clockface.model.ClockfacePackage#getTrip_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Timing</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its container is the trip's variant.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Timing</em>' reference.
	 * @see #setTiming(Timing)
	 * @see org.clockface.model.ClockfacePackage#getTrip_Timing()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Timing getTiming();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getTiming <em>Timing</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timing</em>' reference.
	 * @see #getTiming()
	 * @generated
	 */
	void setTiming(Timing value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first departure, in seconds from the start of the operating day. It may pass 24:00.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(int)
	 * @see org.clockface.model.ClockfacePackage#getTrip_Start()
	 * @model
	 * @generated
	 */
	int getStart();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(int value);

	/**
	 * Returns the value of the '<em><b>Day Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Day Type</em>' reference.
	 * @see #setDayType(DayType)
	 * @see org.clockface.model.ClockfacePackage#getTrip_DayType()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	DayType getDayType();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getDayType <em>Day Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Day Type</em>' reference.
	 * @see #getDayType()
	 * @generated
	 */
	void setDayType(DayType value);

	/**
	 * Returns the value of the '<em><b>Block</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Block</em>' reference.
	 * @see #setBlock(Block)
	 * @see org.clockface.model.ClockfacePackage#getTrip_Block()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Block getBlock();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getBlock <em>Block</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Block</em>' reference.
	 * @see #getBlock()
	 * @generated
	 */
	void setBlock(Block value);

	/**
	 * Returns the value of the '<em><b>Vehicle Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent for the usual vehicle of the line's mode.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vehicle Type</em>' reference.
	 * @see #setVehicleType(VehicleType)
	 * @see org.clockface.model.ClockfacePackage#getTrip_VehicleType()
	 * @model resolveProxies="false"
	 * @generated
	 */
	VehicleType getVehicleType();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getVehicleType <em>Vehicle Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vehicle Type</em>' reference.
	 * @see #getVehicleType()
	 * @generated
	 */
	void setVehicleType(VehicleType value);

	/**
	 * Returns the value of the '<em><b>Headsign</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The destination that passengers see.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Headsign</em>' attribute.
	 * @see #setHeadsign(String)
	 * @see org.clockface.model.ClockfacePackage#getTrip_Headsign()
	 * @model
	 * @generated
	 */
	String getHeadsign();

	/**
	 * Sets the value of the '{@link org.clockface.model.Trip#getHeadsign <em>Headsign</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Headsign</em>' attribute.
	 * @see #getHeadsign()
	 * @generated
	 */
	void setHeadsign(String value);

} // Trip
