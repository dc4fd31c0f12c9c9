/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Switch</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where tracks merge, part or cross. VDV 452: a REC_ORT row of a further point type.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Switch#isCrossing <em>Crossing</em>}</li>
 *   <li>{@link org.clockface.model.Switch#getSpeedLimit <em>Speed Limit</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getSwitch()
 * @model
 * @generated
 */
public interface Switch extends Point {
	/**
	 * Returns the value of the '<em><b>Crossing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where tracks only cross.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Crossing</em>' attribute.
	 * @see #setCrossing(boolean)
	 * @see org.clockface.model.ClockfacePackage#getSwitch_Crossing()
	 * @model
	 * @generated
	 */
	boolean isCrossing();

	/**
	 * Sets the value of the '{@link org.clockface.model.Switch#isCrossing <em>Crossing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crossing</em>' attribute.
	 * @see #isCrossing()
	 * @generated
	 */
	void setCrossing(boolean value);

	/**
	 * Returns the value of the '<em><b>Speed Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In km/h; 0 takes the simulation's setting.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Speed Limit</em>' attribute.
	 * @see #setSpeedLimit(double)
	 * @see org.clockface.model.ClockfacePackage#getSwitch_SpeedLimit()
	 * @model
	 * @generated
	 */
	double getSpeedLimit();

	/**
	 * Sets the value of the '{@link org.clockface.model.Switch#getSpeedLimit <em>Speed Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed Limit</em>' attribute.
	 * @see #getSpeedLimit()
	 * @generated
	 */
	void setSpeedLimit(double value);

} // Switch
