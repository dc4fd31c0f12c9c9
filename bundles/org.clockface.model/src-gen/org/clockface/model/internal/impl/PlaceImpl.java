/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Place;

import org.clockface.model.values.GeoPosition;
import org.clockface.model.values.SchematicPosition;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Place</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.PlaceImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.PlaceImpl#getPosition <em>Position</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.PlaceImpl#getSchematicPosition <em>Schematic Position</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class PlaceImpl extends ElementImpl implements Place {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getPosition() <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPosition()
	 * @generated
	 * @ordered
	 */
	protected static final GeoPosition POSITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPosition() <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPosition()
	 * @generated
	 * @ordered
	 */
	protected GeoPosition position = POSITION_EDEFAULT;

	/**
	 * The default value of the '{@link #getSchematicPosition() <em>Schematic Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSchematicPosition()
	 * @generated
	 * @ordered
	 */
	protected static final SchematicPosition SCHEMATIC_POSITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSchematicPosition() <em>Schematic Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSchematicPosition()
	 * @generated
	 * @ordered
	 */
	protected SchematicPosition schematicPosition = SCHEMATIC_POSITION_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlaceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.PLACE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLACE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public GeoPosition getPosition() {
		return position;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPosition(GeoPosition newPosition) {
		GeoPosition oldPosition = position;
		position = newPosition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLACE__POSITION, oldPosition, position));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SchematicPosition getSchematicPosition() {
		return schematicPosition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSchematicPosition(SchematicPosition newSchematicPosition) {
		SchematicPosition oldSchematicPosition = schematicPosition;
		schematicPosition = newSchematicPosition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLACE__SCHEMATIC_POSITION, oldSchematicPosition, schematicPosition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.PLACE__NAME:
				return getName();
			case ClockfacePackage.PLACE__POSITION:
				return getPosition();
			case ClockfacePackage.PLACE__SCHEMATIC_POSITION:
				return getSchematicPosition();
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
			case ClockfacePackage.PLACE__NAME:
				setName((String)newValue);
				return;
			case ClockfacePackage.PLACE__POSITION:
				setPosition((GeoPosition)newValue);
				return;
			case ClockfacePackage.PLACE__SCHEMATIC_POSITION:
				setSchematicPosition((SchematicPosition)newValue);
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
			case ClockfacePackage.PLACE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ClockfacePackage.PLACE__POSITION:
				setPosition(POSITION_EDEFAULT);
				return;
			case ClockfacePackage.PLACE__SCHEMATIC_POSITION:
				setSchematicPosition(SCHEMATIC_POSITION_EDEFAULT);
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
			case ClockfacePackage.PLACE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ClockfacePackage.PLACE__POSITION:
				return POSITION_EDEFAULT == null ? position != null : !POSITION_EDEFAULT.equals(position);
			case ClockfacePackage.PLACE__SCHEMATIC_POSITION:
				return SCHEMATIC_POSITION_EDEFAULT == null ? schematicPosition != null : !SCHEMATIC_POSITION_EDEFAULT.equals(schematicPosition);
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
		result.append(" (name: ");
		result.append(name);
		result.append(", position: ");
		result.append(position);
		result.append(", schematicPosition: ");
		result.append(schematicPosition);
		result.append(')');
		return result.toString();
	}

} //PlaceImpl
