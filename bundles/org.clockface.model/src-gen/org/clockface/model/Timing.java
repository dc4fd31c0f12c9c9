/**
 */
package org.clockface.model;

import org.clockface.model.values.IntSequence;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Timing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Run and dwell times that trips share. VDV 452: MENGE_FGR, SEL_FZT_FELD and ORT_HZTF.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Timing#getVariant <em>Variant</em>}</li>
 *   <li>{@link org.clockface.model.Timing#getRunSeconds <em>Run Seconds</em>}</li>
 *   <li>{@link org.clockface.model.Timing#getDwellSeconds <em>Dwell Seconds</em>}</li>
 *   <li>{@link org.clockface.model.Timing#getEstimatedArrivals <em>Estimated Arrivals</em>}</li>
 *   <li>{@link org.clockface.model.Timing#getEstimatedDepartures <em>Estimated Departures</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getTiming()
 * @model
 * @generated
 */
public interface Timing extends Element {
	/**
	 * Returns the value of the '<em><b>Variant</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.clockface.model.Variant#getTimings <em>Timings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Variant</em>' container reference.
	 * @see #setVariant(Variant)
	 * @see org.clockface.model.ClockfacePackage#getTiming_Variant()
	 * @see org.clockface.model.Variant#getTimings
	 * @model opposite="timings" resolveProxies="false"
	 * @generated
	 */
	Variant getVariant();

	/**
	 * Sets the value of the '{@link org.clockface.model.Timing#getVariant <em>Variant</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Variant</em>' container reference.
	 * @see #getVariant()
	 * @generated
	 */
	void setVariant(Variant value);

	/**
	 * Returns the value of the '<em><b>Run Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From each call to the next.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run Seconds</em>' attribute.
	 * @see #setRunSeconds(IntSequence)
	 * @see org.clockface.model.ClockfacePackage#getTiming_RunSeconds()
	 * @model dataType="org.clockface.model.IntSequence"
	 * @generated
	 */
	IntSequence getRunSeconds();

	/**
	 * Sets the value of the '{@link org.clockface.model.Timing#getRunSeconds <em>Run Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Run Seconds</em>' attribute.
	 * @see #getRunSeconds()
	 * @generated
	 */
	void setRunSeconds(IntSequence value);

	/**
	 * Returns the value of the '<em><b>Dwell Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At each call.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dwell Seconds</em>' attribute.
	 * @see #setDwellSeconds(IntSequence)
	 * @see org.clockface.model.ClockfacePackage#getTiming_DwellSeconds()
	 * @model dataType="org.clockface.model.IntSequence"
	 * @generated
	 */
	IntSequence getDwellSeconds();

	/**
	 * Sets the value of the '{@link org.clockface.model.Timing#getDwellSeconds <em>Dwell Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dwell Seconds</em>' attribute.
	 * @see #getDwellSeconds()
	 * @generated
	 */
	void setDwellSeconds(IntSequence value);

	/**
	 * Returns the value of the '<em><b>Estimated Arrivals</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The calls, counted from 0, whose arrival the source does not give.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimated Arrivals</em>' attribute.
	 * @see #setEstimatedArrivals(IntSequence)
	 * @see org.clockface.model.ClockfacePackage#getTiming_EstimatedArrivals()
	 * @model dataType="org.clockface.model.IntSequence"
	 * @generated
	 */
	IntSequence getEstimatedArrivals();

	/**
	 * Sets the value of the '{@link org.clockface.model.Timing#getEstimatedArrivals <em>Estimated Arrivals</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimated Arrivals</em>' attribute.
	 * @see #getEstimatedArrivals()
	 * @generated
	 */
	void setEstimatedArrivals(IntSequence value);

	/**
	 * Returns the value of the '<em><b>Estimated Departures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The calls, counted from 0, whose departure the source does not give.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimated Departures</em>' attribute.
	 * @see #setEstimatedDepartures(IntSequence)
	 * @see org.clockface.model.ClockfacePackage#getTiming_EstimatedDepartures()
	 * @model dataType="org.clockface.model.IntSequence"
	 * @generated
	 */
	IntSequence getEstimatedDepartures();

	/**
	 * Sets the value of the '{@link org.clockface.model.Timing#getEstimatedDepartures <em>Estimated Departures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimated Departures</em>' attribute.
	 * @see #getEstimatedDepartures()
	 * @generated
	 */
	void setEstimatedDepartures(IntSequence value);

} // Timing
