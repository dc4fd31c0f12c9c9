/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Connection</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A planned change from one line to another. VDV 452: EINZELANSCHLUSS with one row of REC_UMS.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Connection#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getFeeder <em>Feeder</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getFeederDirection <em>Feeder Direction</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getFeederStation <em>Feeder Station</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getOnward <em>Onward</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getOnwardDirection <em>Onward Direction</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getOnwardStation <em>Onward Station</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getDayType <em>Day Type</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getStart <em>Start</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getEnd <em>End</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getLeastSeconds <em>Least Seconds</em>}</li>
 *   <li>{@link org.clockface.model.Connection#getMostSeconds <em>Most Seconds</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getConnection()
 * @model
 * @generated
 */
public interface Connection extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.clockface.model.ClockfacePackage#getConnection_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Feeder</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Feeder</em>' reference.
	 * @see #setFeeder(Line)
	 * @see org.clockface.model.ClockfacePackage#getConnection_Feeder()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Line getFeeder();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getFeeder <em>Feeder</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Feeder</em>' reference.
	 * @see #getFeeder()
	 * @generated
	 */
	void setFeeder(Line value);

	/**
	 * Returns the value of the '<em><b>Feeder Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 or 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Feeder Direction</em>' attribute.
	 * @see #setFeederDirection(int)
	 * @see org.clockface.model.ClockfacePackage#getConnection_FeederDirection()
	 * @model
	 * @generated
	 */
	int getFeederDirection();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getFeederDirection <em>Feeder Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Feeder Direction</em>' attribute.
	 * @see #getFeederDirection()
	 * @generated
	 */
	void setFeederDirection(int value);

	/**
	 * Returns the value of the '<em><b>Feeder Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Feeder Station</em>' reference.
	 * @see #setFeederStation(Station)
	 * @see org.clockface.model.ClockfacePackage#getConnection_FeederStation()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Station getFeederStation();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getFeederStation <em>Feeder Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Feeder Station</em>' reference.
	 * @see #getFeederStation()
	 * @generated
	 */
	void setFeederStation(Station value);

	/**
	 * Returns the value of the '<em><b>Onward</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Onward</em>' reference.
	 * @see #setOnward(Line)
	 * @see org.clockface.model.ClockfacePackage#getConnection_Onward()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Line getOnward();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getOnward <em>Onward</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Onward</em>' reference.
	 * @see #getOnward()
	 * @generated
	 */
	void setOnward(Line value);

	/**
	 * Returns the value of the '<em><b>Onward Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 or 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Onward Direction</em>' attribute.
	 * @see #setOnwardDirection(int)
	 * @see org.clockface.model.ClockfacePackage#getConnection_OnwardDirection()
	 * @model
	 * @generated
	 */
	int getOnwardDirection();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getOnwardDirection <em>Onward Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Onward Direction</em>' attribute.
	 * @see #getOnwardDirection()
	 * @generated
	 */
	void setOnwardDirection(int value);

	/**
	 * Returns the value of the '<em><b>Onward Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Onward Station</em>' reference.
	 * @see #setOnwardStation(Station)
	 * @see org.clockface.model.ClockfacePackage#getConnection_OnwardStation()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Station getOnwardStation();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getOnwardStation <em>Onward Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Onward Station</em>' reference.
	 * @see #getOnwardStation()
	 * @generated
	 */
	void setOnwardStation(Station value);

	/**
	 * Returns the value of the '<em><b>Day Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Unset for every day.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Day Type</em>' reference.
	 * @see #setDayType(DayType)
	 * @see org.clockface.model.ClockfacePackage#getConnection_DayType()
	 * @model resolveProxies="false"
	 * @generated
	 */
	DayType getDayType();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getDayType <em>Day Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Day Type</em>' reference.
	 * @see #getDayType()
	 * @generated
	 */
	void setDayType(DayType value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From when it holds, in seconds of the operating day.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(int)
	 * @see org.clockface.model.ClockfacePackage#getConnection_Start()
	 * @model
	 * @generated
	 */
	int getStart();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(int value);

	/**
	 * Returns the value of the '<em><b>End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>End</em>' attribute.
	 * @see #setEnd(int)
	 * @see org.clockface.model.ClockfacePackage#getConnection_End()
	 * @model
	 * @generated
	 */
	int getEnd();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getEnd <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End</em>' attribute.
	 * @see #getEnd()
	 * @generated
	 */
	void setEnd(int value);

	/**
	 * Returns the value of the '<em><b>Least Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From the arrival to the departure.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Least Seconds</em>' attribute.
	 * @see #setLeastSeconds(int)
	 * @see org.clockface.model.ClockfacePackage#getConnection_LeastSeconds()
	 * @model
	 * @generated
	 */
	int getLeastSeconds();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getLeastSeconds <em>Least Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least Seconds</em>' attribute.
	 * @see #getLeastSeconds()
	 * @generated
	 */
	void setLeastSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Most Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 0 where none is stated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Most Seconds</em>' attribute.
	 * @see #setMostSeconds(int)
	 * @see org.clockface.model.ClockfacePackage#getConnection_MostSeconds()
	 * @model
	 * @generated
	 */
	int getMostSeconds();

	/**
	 * Sets the value of the '{@link org.clockface.model.Connection#getMostSeconds <em>Most Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Most Seconds</em>' attribute.
	 * @see #getMostSeconds()
	 * @generated
	 */
	void setMostSeconds(int value);

} // Connection
