/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Link;
import org.clockface.model.Point;

import org.clockface.model.values.SchematicShape;
import org.clockface.model.values.Shape;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#isLengthInferred <em>Length Inferred</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getSpeedLimit <em>Speed Limit</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getShape <em>Shape</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getSchematicShape <em>Schematic Shape</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#getSingleTrackWith <em>Single Track With</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#isMapped <em>Mapped</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.LinkImpl#isShared <em>Shared</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LinkImpl extends ElementImpl implements Link {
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
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final double LENGTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #isLengthInferred() <em>Length Inferred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLengthInferred()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LENGTH_INFERRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLengthInferred() <em>Length Inferred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLengthInferred()
	 * @generated
	 * @ordered
	 */
	protected boolean lengthInferred = LENGTH_INFERRED_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpeedLimit() <em>Speed Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double SPEED_LIMIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSpeedLimit() <em>Speed Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedLimit()
	 * @generated
	 * @ordered
	 */
	protected double speedLimit = SPEED_LIMIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getShape() <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShape()
	 * @generated
	 * @ordered
	 */
	protected static final Shape SHAPE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShape() <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShape()
	 * @generated
	 * @ordered
	 */
	protected Shape shape = SHAPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSchematicShape() <em>Schematic Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSchematicShape()
	 * @generated
	 * @ordered
	 */
	protected static final SchematicShape SCHEMATIC_SHAPE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSchematicShape() <em>Schematic Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSchematicShape()
	 * @generated
	 * @ordered
	 */
	protected SchematicShape schematicShape = SCHEMATIC_SHAPE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSingleTrackWith() <em>Single Track With</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSingleTrackWith()
	 * @generated
	 * @ordered
	 */
	protected Link singleTrackWith;

	/**
	 * The default value of the '{@link #isMapped() <em>Mapped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMapped()
	 * @generated
	 * @ordered
	 */
	protected static final boolean MAPPED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isMapped() <em>Mapped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMapped()
	 * @generated
	 * @ordered
	 */
	protected boolean mapped = MAPPED_EDEFAULT;

	/**
	 * The default value of the '{@link #isShared() <em>Shared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShared()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SHARED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isShared() <em>Shared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isShared()
	 * @generated
	 * @ordered
	 */
	protected boolean shared = SHARED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LinkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.LINK;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__FROM, oldFrom, from));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(double newLength) {
		double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLengthInferred() {
		return lengthInferred;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLengthInferred(boolean newLengthInferred) {
		boolean oldLengthInferred = lengthInferred;
		lengthInferred = newLengthInferred;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__LENGTH_INFERRED, oldLengthInferred, lengthInferred));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpeedLimit() {
		return speedLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpeedLimit(double newSpeedLimit) {
		double oldSpeedLimit = speedLimit;
		speedLimit = newSpeedLimit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__SPEED_LIMIT, oldSpeedLimit, speedLimit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Shape getShape() {
		return shape;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShape(Shape newShape) {
		Shape oldShape = shape;
		shape = newShape;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__SHAPE, oldShape, shape));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SchematicShape getSchematicShape() {
		return schematicShape;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSchematicShape(SchematicShape newSchematicShape) {
		SchematicShape oldSchematicShape = schematicShape;
		schematicShape = newSchematicShape;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__SCHEMATIC_SHAPE, oldSchematicShape, schematicShape));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Link getSingleTrackWith() {
		return singleTrackWith;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSingleTrackWith(Link newSingleTrackWith) {
		Link oldSingleTrackWith = singleTrackWith;
		singleTrackWith = newSingleTrackWith;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__SINGLE_TRACK_WITH, oldSingleTrackWith, singleTrackWith));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isMapped() {
		return mapped;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMapped(boolean newMapped) {
		boolean oldMapped = mapped;
		mapped = newMapped;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__MAPPED, oldMapped, mapped));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isShared() {
		return shared;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShared(boolean newShared) {
		boolean oldShared = shared;
		shared = newShared;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.LINK__SHARED, oldShared, shared));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.LINK__FROM:
				return getFrom();
			case ClockfacePackage.LINK__TO:
				return getTo();
			case ClockfacePackage.LINK__LENGTH:
				return getLength();
			case ClockfacePackage.LINK__LENGTH_INFERRED:
				return isLengthInferred();
			case ClockfacePackage.LINK__SPEED_LIMIT:
				return getSpeedLimit();
			case ClockfacePackage.LINK__SHAPE:
				return getShape();
			case ClockfacePackage.LINK__SCHEMATIC_SHAPE:
				return getSchematicShape();
			case ClockfacePackage.LINK__SINGLE_TRACK_WITH:
				return getSingleTrackWith();
			case ClockfacePackage.LINK__MAPPED:
				return isMapped();
			case ClockfacePackage.LINK__SHARED:
				return isShared();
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
			case ClockfacePackage.LINK__FROM:
				setFrom((Point)newValue);
				return;
			case ClockfacePackage.LINK__TO:
				setTo((Point)newValue);
				return;
			case ClockfacePackage.LINK__LENGTH:
				setLength((Double)newValue);
				return;
			case ClockfacePackage.LINK__LENGTH_INFERRED:
				setLengthInferred((Boolean)newValue);
				return;
			case ClockfacePackage.LINK__SPEED_LIMIT:
				setSpeedLimit((Double)newValue);
				return;
			case ClockfacePackage.LINK__SHAPE:
				setShape((Shape)newValue);
				return;
			case ClockfacePackage.LINK__SCHEMATIC_SHAPE:
				setSchematicShape((SchematicShape)newValue);
				return;
			case ClockfacePackage.LINK__SINGLE_TRACK_WITH:
				setSingleTrackWith((Link)newValue);
				return;
			case ClockfacePackage.LINK__MAPPED:
				setMapped((Boolean)newValue);
				return;
			case ClockfacePackage.LINK__SHARED:
				setShared((Boolean)newValue);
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
			case ClockfacePackage.LINK__FROM:
				setFrom((Point)null);
				return;
			case ClockfacePackage.LINK__TO:
				setTo((Point)null);
				return;
			case ClockfacePackage.LINK__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case ClockfacePackage.LINK__LENGTH_INFERRED:
				setLengthInferred(LENGTH_INFERRED_EDEFAULT);
				return;
			case ClockfacePackage.LINK__SPEED_LIMIT:
				setSpeedLimit(SPEED_LIMIT_EDEFAULT);
				return;
			case ClockfacePackage.LINK__SHAPE:
				setShape(SHAPE_EDEFAULT);
				return;
			case ClockfacePackage.LINK__SCHEMATIC_SHAPE:
				setSchematicShape(SCHEMATIC_SHAPE_EDEFAULT);
				return;
			case ClockfacePackage.LINK__SINGLE_TRACK_WITH:
				setSingleTrackWith((Link)null);
				return;
			case ClockfacePackage.LINK__MAPPED:
				setMapped(MAPPED_EDEFAULT);
				return;
			case ClockfacePackage.LINK__SHARED:
				setShared(SHARED_EDEFAULT);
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
			case ClockfacePackage.LINK__FROM:
				return from != null;
			case ClockfacePackage.LINK__TO:
				return to != null;
			case ClockfacePackage.LINK__LENGTH:
				return length != LENGTH_EDEFAULT;
			case ClockfacePackage.LINK__LENGTH_INFERRED:
				return lengthInferred != LENGTH_INFERRED_EDEFAULT;
			case ClockfacePackage.LINK__SPEED_LIMIT:
				return speedLimit != SPEED_LIMIT_EDEFAULT;
			case ClockfacePackage.LINK__SHAPE:
				return SHAPE_EDEFAULT == null ? shape != null : !SHAPE_EDEFAULT.equals(shape);
			case ClockfacePackage.LINK__SCHEMATIC_SHAPE:
				return SCHEMATIC_SHAPE_EDEFAULT == null ? schematicShape != null : !SCHEMATIC_SHAPE_EDEFAULT.equals(schematicShape);
			case ClockfacePackage.LINK__SINGLE_TRACK_WITH:
				return singleTrackWith != null;
			case ClockfacePackage.LINK__MAPPED:
				return mapped != MAPPED_EDEFAULT;
			case ClockfacePackage.LINK__SHARED:
				return shared != SHARED_EDEFAULT;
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
		result.append(" (length: ");
		result.append(length);
		result.append(", lengthInferred: ");
		result.append(lengthInferred);
		result.append(", speedLimit: ");
		result.append(speedLimit);
		result.append(", shape: ");
		result.append(shape);
		result.append(", schematicShape: ");
		result.append(schematicShape);
		result.append(", mapped: ");
		result.append(mapped);
		result.append(", shared: ");
		result.append(shared);
		result.append(')');
		return result.toString();
	}

} //LinkImpl
