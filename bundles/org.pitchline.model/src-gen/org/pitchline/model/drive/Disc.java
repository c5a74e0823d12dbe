/**
 */
package org.pitchline.model.drive;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Disc</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A solid or bored disc that turns with a shaft.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.drive.Disc#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.drive.Disc#getBore <em>Bore</em>}</li>
 *   <li>{@link org.pitchline.model.drive.Disc#getWidth <em>Width</em>}</li>
 *   <li>{@link org.pitchline.model.drive.Disc#getDensity <em>Density</em>}</li>
 * </ul>
 *
 * @see org.pitchline.model.drive.DrivePackage#getDisc()
 * @model
 * @generated
 */
public interface Disc extends Identified {
	/**
	 * Returns the value of the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The outside diameter in mm. Null: the wheel's own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diameter</em>' attribute.
	 * @see #setDiameter(Double)
	 * @see org.pitchline.model.drive.DrivePackage#getDisc_Diameter()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getDiameter();

	/**
	 * Sets the value of the '{@link org.pitchline.model.drive.Disc#getDiameter <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter</em>' attribute.
	 * @see #getDiameter()
	 * @generated
	 */
	void setDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bore in mm. Null: solid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore</em>' attribute.
	 * @see #setBore(Double)
	 * @see org.pitchline.model.drive.DrivePackage#getDisc_Bore()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getBore();

	/**
	 * Sets the value of the '{@link org.pitchline.model.drive.Disc#getBore <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore</em>' attribute.
	 * @see #getBore()
	 * @generated
	 */
	void setBore(Double value);

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The width in mm.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(Double)
	 * @see org.pitchline.model.drive.DrivePackage#getDisc_Width()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getWidth();

	/**
	 * Sets the value of the '{@link org.pitchline.model.drive.Disc#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(Double value);

	/**
	 * Returns the value of the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The density in kg/dm3.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Density</em>' attribute.
	 * @see #setDensity(Double)
	 * @see org.pitchline.model.drive.DrivePackage#getDisc_Density()
	 * @model annotation="urn:pitchline:quantity dimension='DENSITY'"
	 * @generated
	 */
	Double getDensity();

	/**
	 * Sets the value of the '{@link org.pitchline.model.drive.Disc#getDensity <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density</em>' attribute.
	 * @see #getDensity()
	 * @generated
	 */
	void setDensity(Double value);

} // Disc
