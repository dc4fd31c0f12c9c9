/**
 */
package org.clockface.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Route Step</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A point on a route. A step at a platform is a call, unless it is passing. VDV 452: LID_VERLAUF.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.RouteStep#getPoint <em>Point</em>}</li>
 *   <li>{@link org.clockface.model.RouteStep#isPassing <em>Passing</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getRouteStep()
 * @model
 * @generated
 */
public interface RouteStep extends EObject {
	/**
	 * Returns the value of the '<em><b>Point</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Point</em>' reference.
	 * @see #setPoint(Point)
	 * @see org.clockface.model.ClockfacePackage#getRouteStep_Point()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getPoint();

	/**
	 * Sets the value of the '{@link org.clockface.model.RouteStep#getPoint <em>Point</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Point</em>' reference.
	 * @see #getPoint()
	 * @generated
	 */
	void setPoint(Point value);

	/**
	 * Returns the value of the '<em><b>Passing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Passing</em>' attribute.
	 * @see #setPassing(boolean)
	 * @see org.clockface.model.ClockfacePackage#getRouteStep_Passing()
	 * @model
	 * @generated
	 */
	boolean isPassing();

	/**
	 * Sets the value of the '{@link org.clockface.model.RouteStep#isPassing <em>Passing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Passing</em>' attribute.
	 * @see #isPassing()
	 * @generated
	 */
	void setPassing(boolean value);

} // RouteStep
