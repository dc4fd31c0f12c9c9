/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Block</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The trips that one vehicle runs in a day, in order of time. VDV 452: REC_UMLAUF.
 * <!-- end-model-doc -->
 *
 *
 * @see org.clockface.model.ClockfacePackage#getBlock()
 * @model
 * @generated
 */
public interface Block extends Element {
} // Block
