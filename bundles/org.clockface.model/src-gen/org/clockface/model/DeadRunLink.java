/**
 */
package org.clockface.model;

import org.clockface.model.values.IntSequence;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dead Run Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A way between two points that only empty vehicles take. VDV 452: REC_UEB and UEB_FZT.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.DeadRunLink#getFrom <em>From</em>}</li>
 *   <li>{@link org.clockface.model.DeadRunLink#getTo <em>To</em>}</li>
 *   <li>{@link org.clockface.model.DeadRunLink#getLength <em>Length</em>}</li>
 *   <li>{@link org.clockface.model.DeadRunLink#getTimingGroups <em>Timing Groups</em>}</li>
 *   <li>{@link org.clockface.model.DeadRunLink#getSeconds <em>Seconds</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getDeadRunLink()
 * @model
 * @generated
 */
public interface DeadRunLink extends Element {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Point)
	 * @see org.clockface.model.ClockfacePackage#getDeadRunLink_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getFrom();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRunLink#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Point value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Point)
	 * @see org.clockface.model.ClockfacePackage#getDeadRunLink_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getTo();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRunLink#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Point value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In metres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.clockface.model.ClockfacePackage#getDeadRunLink_Length()
	 * @model
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRunLink#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

	/**
	 * Returns the value of the '<em><b>Timing Groups</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The numbers of the timing groups that give it a time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Timing Groups</em>' attribute.
	 * @see #setTimingGroups(IntSequence)
	 * @see org.clockface.model.ClockfacePackage#getDeadRunLink_TimingGroups()
	 * @model dataType="org.clockface.model.IntSequence"
	 * @generated
	 */
	IntSequence getTimingGroups();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRunLink#getTimingGroups <em>Timing Groups</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Timing Groups</em>' attribute.
	 * @see #getTimingGroups()
	 * @generated
	 */
	void setTimingGroups(IntSequence value);

	/**
	 * Returns the value of the '<em><b>Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One for each timing group.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seconds</em>' attribute.
	 * @see #setSeconds(IntSequence)
	 * @see org.clockface.model.ClockfacePackage#getDeadRunLink_Seconds()
	 * @model dataType="org.clockface.model.IntSequence"
	 * @generated
	 */
	IntSequence getSeconds();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRunLink#getSeconds <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seconds</em>' attribute.
	 * @see #getSeconds()
	 * @generated
	 */
	void setSeconds(IntSequence value);

} // DeadRunLink
