/**
 */
package org.clockface.model.internal.impl;

import org.clockface.model.ClockfacePackage;
import org.clockface.model.Platform;
import org.clockface.model.Station;

import org.clockface.model.values.GeoPosition;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Platform</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.internal.impl.PlatformImpl#getStation <em>Station</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.PlatformImpl#getCapacity <em>Capacity</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.PlatformImpl#getFeedPosition <em>Feed Position</em>}</li>
 *   <li>{@link org.clockface.model.internal.impl.PlatformImpl#isShared <em>Shared</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlatformImpl extends PointImpl implements Platform {
	/**
	 * The default value of the '{@link #getCapacity() <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacity()
	 * @generated
	 * @ordered
	 */
	protected static final int CAPACITY_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getCapacity() <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacity()
	 * @generated
	 * @ordered
	 */
	protected int capacity = CAPACITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getFeedPosition() <em>Feed Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeedPosition()
	 * @generated
	 * @ordered
	 */
	protected static final GeoPosition FEED_POSITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFeedPosition() <em>Feed Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFeedPosition()
	 * @generated
	 * @ordered
	 */
	protected GeoPosition feedPosition = FEED_POSITION_EDEFAULT;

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
	protected PlatformImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ClockfacePackage.Literals.PLATFORM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station getStation() {
		if (eContainerFeatureID() != ClockfacePackage.PLATFORM__STATION) return null;
		return (Station)eInternalContainer();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStation(Station newStation, NotificationChain msgs) {
		msgs = eBasicSetContainer((InternalEObject)newStation, ClockfacePackage.PLATFORM__STATION, msgs);
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStation(Station newStation) {
		if (newStation != eInternalContainer() || (eContainerFeatureID() != ClockfacePackage.PLATFORM__STATION && newStation != null)) {
			if (EcoreUtil.isAncestor(this, newStation))
				throw new IllegalArgumentException("Recursive containment not allowed for " + toString());
			NotificationChain msgs = null;
			if (eInternalContainer() != null)
				msgs = eBasicRemoveFromContainer(msgs);
			if (newStation != null)
				msgs = ((InternalEObject)newStation).eInverseAdd(this, ClockfacePackage.STATION__PLATFORMS, Station.class, msgs);
			msgs = basicSetStation(newStation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLATFORM__STATION, newStation, newStation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCapacity() {
		return capacity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacity(int newCapacity) {
		int oldCapacity = capacity;
		capacity = newCapacity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLATFORM__CAPACITY, oldCapacity, capacity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public GeoPosition getFeedPosition() {
		return feedPosition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFeedPosition(GeoPosition newFeedPosition) {
		GeoPosition oldFeedPosition = feedPosition;
		feedPosition = newFeedPosition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLATFORM__FEED_POSITION, oldFeedPosition, feedPosition));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ClockfacePackage.PLATFORM__SHARED, oldShared, shared));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseAdd(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ClockfacePackage.PLATFORM__STATION:
				if (eInternalContainer() != null)
					msgs = eBasicRemoveFromContainer(msgs);
				return basicSetStation((Station)otherEnd, msgs);
		}
		return super.eInverseAdd(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ClockfacePackage.PLATFORM__STATION:
				return basicSetStation(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eBasicRemoveFromContainerFeature(NotificationChain msgs) {
		switch (eContainerFeatureID()) {
			case ClockfacePackage.PLATFORM__STATION:
				return eInternalContainer().eInverseRemove(this, ClockfacePackage.STATION__PLATFORMS, Station.class, msgs);
		}
		return super.eBasicRemoveFromContainerFeature(msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ClockfacePackage.PLATFORM__STATION:
				return getStation();
			case ClockfacePackage.PLATFORM__CAPACITY:
				return getCapacity();
			case ClockfacePackage.PLATFORM__FEED_POSITION:
				return getFeedPosition();
			case ClockfacePackage.PLATFORM__SHARED:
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
			case ClockfacePackage.PLATFORM__STATION:
				setStation((Station)newValue);
				return;
			case ClockfacePackage.PLATFORM__CAPACITY:
				setCapacity((Integer)newValue);
				return;
			case ClockfacePackage.PLATFORM__FEED_POSITION:
				setFeedPosition((GeoPosition)newValue);
				return;
			case ClockfacePackage.PLATFORM__SHARED:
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
			case ClockfacePackage.PLATFORM__STATION:
				setStation((Station)null);
				return;
			case ClockfacePackage.PLATFORM__CAPACITY:
				setCapacity(CAPACITY_EDEFAULT);
				return;
			case ClockfacePackage.PLATFORM__FEED_POSITION:
				setFeedPosition(FEED_POSITION_EDEFAULT);
				return;
			case ClockfacePackage.PLATFORM__SHARED:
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
			case ClockfacePackage.PLATFORM__STATION:
				return getStation() != null;
			case ClockfacePackage.PLATFORM__CAPACITY:
				return capacity != CAPACITY_EDEFAULT;
			case ClockfacePackage.PLATFORM__FEED_POSITION:
				return FEED_POSITION_EDEFAULT == null ? feedPosition != null : !FEED_POSITION_EDEFAULT.equals(feedPosition);
			case ClockfacePackage.PLATFORM__SHARED:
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
		result.append(" (capacity: ");
		result.append(capacity);
		result.append(", feedPosition: ");
		result.append(feedPosition);
		result.append(", shared: ");
		result.append(shared);
		result.append(')');
		return result.toString();
	}

} //PlatformImpl
