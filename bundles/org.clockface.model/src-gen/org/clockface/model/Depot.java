/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Depot</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where vehicles are kept. VDV 452: REC_ORT with ONR_TYP_NR 2.
 * <!-- end-model-doc -->
 *
 *
 * @see org.clockface.model.ClockfacePackage#getDepot()
 * @model
 * @generated
 */
public interface Depot extends Point {
} // Depot
