/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.Block;
import org.clockface.model.ClockfacePackage;
import org.clockface.model.DayType;
import org.clockface.model.DeadRun;
import org.clockface.model.Line;
import org.clockface.model.Point;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dead Run</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getLine <em>Line</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getSeconds <em>Seconds</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getDayType <em>Day Type</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.DeadRunImpl#getBlock <em>Block</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DeadRunImpl extends ElementImpl implements DeadRun {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final int KIND_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected int kind = KIND_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLine() <em>Line</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLine()
	 * @generated
	 * @ordered
	 */
	protected Line line;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Point from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Point to;

	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final int START_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected int start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeconds() <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final int SECONDS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getSeconds() <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeconds()
	 * @generated
	 * @ordered
	 */
	protected int seconds = SECONDS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDayType() <em>Day Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDayType()
	 * @generated
	 * @ordered
	 */
	protected DayType dayType;

	/**
	 * The cached value of the '{@link #getBlock() <em>Block</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBlock()
	 * @generated
	 * @ordered
	 */
	protected Block block;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DeadRunImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.DEAD_RUN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(int newKind) {
		int oldKind = kind;
		kind = newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line getLine() {
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLine(Line newLine) {
		Line oldLine = line;
		line = newLine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__LINE, oldLine, line));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Point newFrom) {
		Point oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Point newTo) {
		Point oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStart() {
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStart(int newStart) {
		int oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__START, oldStart, start));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSeconds() {
		return seconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeconds(int newSeconds) {
		int oldSeconds = seconds;
		seconds = newSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__SECONDS, oldSeconds, seconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DayType getDayType() {
		return dayType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDayType(DayType newDayType) {
		DayType oldDayType = dayType;
		dayType = newDayType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__DAY_TYPE, oldDayType, dayType));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Block getBlock() {
		return block;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBlock(Block newBlock) {
		Block oldBlock = block;
		block = newBlock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.DEAD_RUN__BLOCK, oldBlock, block));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.DEAD_RUN__KIND:
				return getKind();
			case ClockfacePackage.DEAD_RUN__LINE:
				return getLine();
			case ClockfacePackage.DEAD_RUN__FROM:
				return getFrom();
			case ClockfacePackage.DEAD_RUN__TO:
				return getTo();
			case ClockfacePackage.DEAD_RUN__START:
				return getStart();
			case ClockfacePackage.DEAD_RUN__SECONDS:
				return getSeconds();
			case ClockfacePackage.DEAD_RUN__DAY_TYPE:
				return getDayType();
			case ClockfacePackage.DEAD_RUN__BLOCK:
				return getBlock();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ClockfacePackage.DEAD_RUN__KIND:
				setKind((Integer)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__LINE:
				setLine((Line)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__FROM:
				setFrom((Point)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__TO:
				setTo((Point)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__START:
				setStart((Integer)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__SECONDS:
				setSeconds((Integer)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__DAY_TYPE:
				setDayType((DayType)newValue);
				return;
			case ClockfacePackage.DEAD_RUN__BLOCK:
				setBlock((Block)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ClockfacePackage.DEAD_RUN__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case ClockfacePackage.DEAD_RUN__LINE:
				setLine((Line)null);
				return;
			case ClockfacePackage.DEAD_RUN__FROM:
				setFrom((Point)null);
				return;
			case ClockfacePackage.DEAD_RUN__TO:
				setTo((Point)null);
				return;
			case ClockfacePackage.DEAD_RUN__START:
				setStart(START_EDEFAULT);
				return;
			case ClockfacePackage.DEAD_RUN__SECONDS:
				setSeconds(SECONDS_EDEFAULT);
				return;
			case ClockfacePackage.DEAD_RUN__DAY_TYPE:
				setDayType((DayType)null);
				return;
			case ClockfacePackage.DEAD_RUN__BLOCK:
				setBlock((Block)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ClockfacePackage.DEAD_RUN__KIND:
				return kind != KIND_EDEFAULT;
			case ClockfacePackage.DEAD_RUN__LINE:
				return line != null;
			case ClockfacePackage.DEAD_RUN__FROM:
				return from != null;
			case ClockfacePackage.DEAD_RUN__TO:
				return to != null;
			case ClockfacePackage.DEAD_RUN__START:
				return start != START_EDEFAULT;
			case ClockfacePackage.DEAD_RUN__SECONDS:
				return seconds != SECONDS_EDEFAULT;
			case ClockfacePackage.DEAD_RUN__DAY_TYPE:
				return dayType != null;
			case ClockfacePackage.DEAD_RUN__BLOCK:
				return block != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (kind: ");
		result.append(kind);
		result.append(", start: ");
		result.append(start);
		result.append(", seconds: ");
		result.append(seconds);
		result.append(')');
		return result.toString();
	}

} //DeadRunImpl
