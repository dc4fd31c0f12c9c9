/**
 */
package org.clockface.model;

import org.clockface.model.values.SchematicShape;
import org.clockface.model.values.Shape;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A directed track or road. At most one leads from a point to another. VDV 452: REC_SEL.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.clockface.model.Link#getFrom <em>From</em>}</li>
 *   <li>{@link org.clockface.model.Link#getTo <em>To</em>}</li>
 *   <li>{@link org.clockface.model.Link#getLength <em>Length</em>}</li>
 *   <li>{@link org.clockface.model.Link#isLengthInferred <em>Length Inferred</em>}</li>
 *   <li>{@link org.clockface.model.Link#getSpeedLimit <em>Speed Limit</em>}</li>
 *   <li>{@link org.clockface.model.Link#getShape <em>Shape</em>}</li>
 *   <li>{@link org.clockface.model.Link#getSchematicShape <em>Schematic Shape</em>}</li>
 *   <li>{@link org.clockface.model.Link#getSingleTrackWith <em>Single Track With</em>}</li>
 *   <li>{@link org.clockface.model.Link#isMapped <em>Mapped</em>}</li>
 *   <li>{@link org.clockface.model.Link#isShared <em>Shared</em>}</li>
 * </ul>
 *
 * @see org.clockface.model.ClockfacePackage#getLink()
 * @model
 * @generated
 */
public interface Link extends Element {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Point)
	 * @see org.clockface.model.ClockfacePackage#getLink_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getFrom();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getFrom <em>From</em>}' reference.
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
	 * @see org.clockface.model.ClockfacePackage#getLink_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Point getTo();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getTo <em>To</em>}' reference.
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
	 * In metres; 0 where it is not known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.clockface.model.ClockfacePackage#getLink_Length()
	 * @model
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

	/**
	 * Returns the value of the '<em><b>Length Inferred</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where the length is the straight line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length Inferred</em>' attribute.
	 * @see #setLengthInferred(boolean)
	 * @see org.clockface.model.ClockfacePackage#getLink_LengthInferred()
	 * @model
	 * @generated
	 */
	boolean isLengthInferred();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#isLengthInferred <em>Length Inferred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length Inferred</em>' attribute.
	 * @see #isLengthInferred()
	 * @generated
	 */
	void setLengthInferred(boolean value);

	/**
	 * Returns the value of the '<em><b>Speed Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In km/h; 0 for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Speed Limit</em>' attribute.
	 * @see #setSpeedLimit(double)
	 * @see org.clockface.model.ClockfacePackage#getLink_SpeedLimit()
	 * @model
	 * @generated
	 */
	double getSpeedLimit();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getSpeedLimit <em>Speed Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed Limit</em>' attribute.
	 * @see #getSpeedLimit()
	 * @generated
	 */
	void setSpeedLimit(double value);

	/**
	 * Returns the value of the '<em><b>Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bends between the two points.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shape</em>' attribute.
	 * @see #setShape(Shape)
	 * @see org.clockface.model.ClockfacePackage#getLink_Shape()
	 * @model dataType="org.clockface.model.Shape"
	 * @generated
	 */
	Shape getShape();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getShape <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shape</em>' attribute.
	 * @see #getShape()
	 * @generated
	 */
	void setShape(Shape value);

	/**
	 * Returns the value of the '<em><b>Schematic Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bends between the two points, on the schematic map.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Schematic Shape</em>' attribute.
	 * @see #setSchematicShape(SchematicShape)
	 * @see org.clockface.model.ClockfacePackage#getLink_SchematicShape()
	 * @model dataType="org.clockface.model.SchematicShape"
	 * @generated
	 */
	SchematicShape getSchematicShape();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getSchematicShape <em>Schematic Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Schematic Shape</em>' attribute.
	 * @see #getSchematicShape()
	 * @generated
	 */
	void setSchematicShape(SchematicShape value);

	/**
	 * Returns the value of the '<em><b>Single Track With</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The opposing link on the same rails. It is enough that one of the two names the other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Single Track With</em>' reference.
	 * @see #setSingleTrackWith(Link)
	 * @see org.clockface.model.ClockfacePackage#getLink_SingleTrackWith()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Link getSingleTrackWith();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#getSingleTrackWith <em>Single Track With</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Single Track With</em>' reference.
	 * @see #getSingleTrackWith()
	 * @generated
	 */
	void setSingleTrackWith(Link value);

	/**
	 * Returns the value of the '<em><b>Mapped</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where it follows a mapped track.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mapped</em>' attribute.
	 * @see #setMapped(boolean)
	 * @see org.clockface.model.ClockfacePackage#getLink_Mapped()
	 * @model
	 * @generated
	 */
	boolean isMapped();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#isMapped <em>Mapped</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mapped</em>' attribute.
	 * @see #isMapped()
	 * @generated
	 */
	void setMapped(boolean value);

	/**
	 * Returns the value of the '<em><b>Shared</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True where buses and trams use one lane.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shared</em>' attribute.
	 * @see #setShared(boolean)
	 * @see org.clockface.model.ClockfacePackage#getLink_Shared()
	 * @model
	 * @generated
	 */
	boolean isShared();

	/**
	 * Sets the value of the '{@link org.clockface.model.Link#isShared <em>Shared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shared</em>' attribute.
	 * @see #isShared()
	 * @generated
	 */
	void setShared(boolean value);

} // Link
