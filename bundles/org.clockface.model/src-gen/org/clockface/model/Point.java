/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Point</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where links start and end. VDV 452: REC_ORT.
 * <!-- end-model-doc -->
 *
 *
 * @see org.clockface.model.ClockfacePackage#getPoint()
 * @model abstract="true"
 * @generated
 */
public interface Point extends Place {
} // Point
