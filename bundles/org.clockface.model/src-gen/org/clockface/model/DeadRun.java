/**
 */
package org.clockface.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dead Run</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A trip without passengers. VDV 452: REC_FRT with a FAHRTART_NR other than 1.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.DeadRun#getKind <em>Kind</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getLine <em>Line</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getFrom <em>From</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getTo <em>To</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getStart <em>Start</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getSeconds <em>Seconds</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getDayType <em>Day Type</em>}</li>
 *   <li>{@link org.clockface.model.DeadRun#getBlock <em>Block</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getDeadRun()
 * @model
 * @generated
 */
public interface DeadRun extends Element {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The FAHRTART_NR, which vendors label differently.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(int)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_Kind()
	 * @model
	 * @generated
	 */
	int getKind();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(int value);

	/**
	 * Returns the value of the '<em><b>Line</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Line</em>' reference.
	 * @see #setLine(Line)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_Line()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Line getLine();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getLine <em>Line</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' reference.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(Line value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Point)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getFrom();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getFrom <em>From</em>}' reference.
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
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getTo();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Point value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In seconds from the start of the operating day.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(int)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_Start()
	 * @model
	 * @generated
	 */
	int getStart();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(int value);

	/**
	 * Returns the value of the '<em><b>Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seconds</em>' attribute.
	 * @see #setSeconds(int)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_Seconds()
	 * @model
	 * @generated
	 */
	int getSeconds();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getSeconds <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seconds</em>' attribute.
	 * @see #getSeconds()
	 * @generated
	 */
	void setSeconds(int value);

	/**
	 * Returns the value of the '<em><b>Day Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Day Type</em>' reference.
	 * @see #setDayType(DayType)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_DayType()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	DayType getDayType();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getDayType <em>Day Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Day Type</em>' reference.
	 * @see #getDayType()
	 * @generated
	 */
	void setDayType(DayType value);

	/**
	 * Returns the value of the '<em><b>Block</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Block</em>' reference.
	 * @see #setBlock(Block)
	 * @see org.clockface.model.ClockfacePackage#getDeadRun_Block()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Block getBlock();

	/**
	 * Sets the value of the '{@link org.clockface.model.DeadRun#getBlock <em>Block</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Block</em>' reference.
	 * @see #getBlock()
	 * @generated
	 */
	void setBlock(Block value);

} // DeadRun
