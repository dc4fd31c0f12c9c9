/**
 */
package org.clockface.model;

import org.clockface.model.values.GeoPosition;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Platform</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where vehicles stop for passengers. VDV 452: REC_HP.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Platform#getStation <em>Station</em>}</li>
 *   <li>{@link org.clockface.model.Platform#getCapacity <em>Capacity</em>}</li>
 *   <li>{@link org.clockface.model.Platform#getFeedPosition <em>Feed Position</em>}</li>
 *   <li>{@link org.clockface.model.Platform#isShared <em>Shared</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getPlatform()
 * @model
 * @generated
 */
public interface Platform extends Point {
	/**
	 * Returns the value of the '<em><b>Station</b></em>' container reference.
	 * It is bidirectional and its opposite is '{@link org.clockface.model.Station#getPlatforms <em>Platforms</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Station</em>' container reference.
	 * @see #setStation(Station)
	 * @see org.clockface.model.ClockfacePackage#getPlatform_Station()
	 * @see org.clockface.model.Station#getPlatforms
	 * @model opposite="platforms" resolveProxies="false"
	 * @generated
	 */
	Station getStation();

	/**
	 * Sets the value of the '{@link org.clockface.model.Platform#getStation <em>Station</em>}' container reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' container reference.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(Station value);

	/**
	 * Returns the value of the '<em><b>Capacity</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Vehicles that it holds at once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Capacity</em>' attribute.
	 * @see #setCapacity(int)
	 * @see org.clockface.model.ClockfacePackage#getPlatform_Capacity()
	 * @model default="1"
	 * @generated
	 */
	int getCapacity();

	/**
	 * Sets the value of the '{@link org.clockface.model.Platform#getCapacity <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacity</em>' attribute.
	 * @see #getCapacity()
	 * @generated
	 */
	void setCapacity(int value);

	/**
	 * Returns the value of the '<em><b>Feed Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the source has it, if it has been put onto a mapped track.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Feed Position</em>' attribute.
	 * @see #setFeedPosition(GeoPosition)
	 * @see org.clockface.model.ClockfacePackage#getPlatform_FeedPosition()
	 * @model dataType="org.clockface.model.GeoPosition"
	 * @generated
	 */
	GeoPosition getFeedPosition();

	/**
	 * Sets the value of the '{@link org.clockface.model.Platform#getFeedPosition <em>Feed Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Feed Position</em>' attribute.
	 * @see #getFeedPosition()
	 * @generated
	 */
	void setFeedPosition(GeoPosition value);

	/**
	 * Returns the value of the '<em><b>Shared</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where buses stand in the way of trams.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shared</em>' attribute.
	 * @see #setShared(boolean)
	 * @see org.clockface.model.ClockfacePackage#getPlatform_Shared()
	 * @model
	 * @generated
	 */
	boolean isShared();

	/**
	 * Sets the value of the '{@link org.clockface.model.Platform#isShared <em>Shared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shared</em>' attribute.
	 * @see #isShared()
	 * @generated
	 */
	void setShared(boolean value);

} // Platform
