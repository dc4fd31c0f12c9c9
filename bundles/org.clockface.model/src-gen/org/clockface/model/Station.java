/**
 */
package org.clockface.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Station</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The platforms that passengers know by one name. VDV 452: ORT_REF_ORT in REC_ORT.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Station#getPlatforms <em>Platforms</em>}</li>
 *   <li>{@link org.clockface.model.Station#isPassingPlace <em>Passing Place</em>}</li>
 *   <li>{@link org.clockface.model.Station#isTurningPlace <em>Turning Place</em>}</li>
 *   <li>{@link org.clockface.model.Station#isTimingPoint <em>Timing Point</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getStation()
 * @model
 * @generated
 */
public interface Station extends Place {
	/**
	 * Returns the value of the '<em><b>Platforms</b></em>' containment reference list.
	 * The list contents are of type {@link org.clockface.model.Platform}.
	 * It is bidirectional and its opposite is '{@link org.clockface.model.Platform#getStation <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Platforms</em>' containment reference list.
	 * @see org.clockface.model.ClockfacePackage#getStation_Platforms()
	 * @see org.clockface.model.Platform#getStation
	 * @model opposite="station" containment="true"
	 * @generated
	 */
	EList<Platform> getPlatforms();

	/**
	 * Returns the value of the '<em><b>Passing Place</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where opposing vehicles of a single track can pass each other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Passing Place</em>' attribute.
	 * @see #setPassingPlace(boolean)
	 * @see org.clockface.model.ClockfacePackage#getStation_PassingPlace()
	 * @model
	 * @generated
	 */
	boolean isPassingPlace();

	/**
	 * Sets the value of the '{@link org.clockface.model.Station#isPassingPlace <em>Passing Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Passing Place</em>' attribute.
	 * @see #isPassingPlace()
	 * @generated
	 */
	void setPassingPlace(boolean value);

	/**
	 * Returns the value of the '<em><b>Turning Place</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where a loop or a crossover lets vehicles turn back.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Turning Place</em>' attribute.
	 * @see #setTurningPlace(boolean)
	 * @see org.clockface.model.ClockfacePackage#getStation_TurningPlace()
	 * @model
	 * @generated
	 */
	boolean isTurningPlace();

	/**
	 * Sets the value of the '{@link org.clockface.model.Station#isTurningPlace <em>Turning Place</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Turning Place</em>' attribute.
	 * @see #isTurningPlace()
	 * @generated
	 */
	void setTurningPlace(boolean value);

	/**
	 * Returns the value of the '<em><b>Timing Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where an early bus waits for its time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Timing Point</em>' attribute.
	 * @see #setTimingPoint(boolean)
	 * @see org.clockface.model.ClockfacePackage#getStation_TimingPoint()
	 * @model
	 * @generated
	 */
	boolean isTimingPoint();

	/**
	 * Sets the value of the '{@link org.clockface.model.Station#isTimingPoint <em>Timing Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timing Point</em>' attribute.
	 * @see #isTimingPoint()
	 * @generated
	 */
	void setTimingPoint(boolean value);

} // Station
