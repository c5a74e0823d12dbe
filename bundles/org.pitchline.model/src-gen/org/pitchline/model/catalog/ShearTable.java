/**
 */
package org.pitchline.model.catalog;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shear Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Specific tooth shear strength by speed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.ShearTable#isAllSpeeds <em>All Speeds</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.ShearTable#getRows <em>Rows</em>}</li>
 * </ul>
 *
 * @see org.pitchline.model.catalog.CatalogPackage#getShearTable()
 * @model
 * @generated
 */
public interface ShearTable extends Sourced {
	/**
	 * Returns the value of the '<em><b>All Speeds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True if the last rating holds at every higher speed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>All Speeds</em>' attribute.
	 * @see #setAllSpeeds(boolean)
	 * @see org.pitchline.model.catalog.CatalogPackage#getShearTable_AllSpeeds()
	 * @model
	 * @generated
	 */
	boolean isAllSpeeds();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.ShearTable#isAllSpeeds <em>All Speeds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>All Speeds</em>' attribute.
	 * @see #isAllSpeeds()
	 * @generated
	 */
	void setAllSpeeds(boolean value);

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' containment reference list.
	 * The list contents are of type {@link org.pitchline.model.catalog.ShearRow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * By rising speed, from rest.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rows</em>' containment reference list.
	 * @see org.pitchline.model.catalog.CatalogPackage#getShearTable_Rows()
	 * @model containment="true"
	 * @generated
	 */
	EList<ShearRow> getRows();

} // ShearTable
