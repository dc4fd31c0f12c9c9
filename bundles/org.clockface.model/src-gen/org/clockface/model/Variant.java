/**
 */
package org.clockface.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Variant</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One route of a line. VDV 452: REC_LID.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Variant#getLine <em>Line</em>}</li>
 *   <li>{@link org.clockface.model.Variant#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.clockface.model.Variant#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.clockface.model.Variant#getTimings <em>Timings</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getVariant()
 * @model
 * @generated
 */
public interface Variant extends Element {
	/**
	 * Returns the value of the '<em><b>Line</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.clockface.model.Line#getVariants <em>Variants</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Line</em>' container reference.
	 * @see #setLine(Line)
	 * @see org.clockface.model.ClockfacePackage#getVariant_Line()
	 * @see org.clockface.model.Line#getVariants
	 * @model opposite="variants" resolveProxies="false"
	 * @generated
	 */
	Line getLine();

	/**
	 * Sets the value of the '{@link org.clockface.model.Variant#getLine <em>Line</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' container reference.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(Line value);

	/**
	 * Returns the value of the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 or 2; 0 where it is not known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Direction</em>' attribute.
	 * @see #setDirection(int)
	 * @see org.clockface.model.ClockfacePackage#getVariant_Direction()
	 * @model
	 * @generated
	 */
	int getDirection();

	/**
	 * Sets the value of the '{@link org.clockface.model.Variant#getDirection <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction</em>' attribute.
	 * @see #getDirection()
	 * @generated
	 */
	void setDirection(int value);

	/**
	 * Returns the value of the '<em><b>Steps</b></em>' containment reference list.
	 * The list contents are of type {@link org.clockface.model.RouteStep}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A link joins each step to the next.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Steps</em>' containment reference list.
	 * @see org.clockface.model.ClockfacePackage#getVariant_Steps()
	 * @model containment="true"
	 * @generated
	 */
	EList<RouteStep> getSteps();

	/**
	 * Returns the value of the '<em><b>Timings</b></em>' containment reference list.
	 * The list contents are of type {@link org.clockface.model.Timing}.
	 * It is bidirectional and its opposite is '{@link org.clockface.model.Timing#getVariant <em>Variant</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Timings</em>' containment reference list.
	 * @see org.clockface.model.ClockfacePackage#getVariant_Timings()
	 * @see org.clockface.model.Timing#getVariant
	 * @model opposite="variant" containment="true"
	 * @generated
	 */
	EList<Timing> getTimings();

} // Variant
