/**
 */
package org.pitchline.model.catalog;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sourced Value</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One figure.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.SourcedValue#getValue <em>Value</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.SourcedValue#getBasis <em>Basis</em>}</li>
 * </ul>
 *
 * @see org.pitchline.model.catalog.CatalogPackage#getSourcedValue()
 * @model
 * @generated
 */
public interface SourcedValue extends Sourced {
	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In the unit that its place states.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getSourcedValue_Value()
	 * @model annotation="urn:pitchline:quantity dimension='NUMBER'"
	 * @generated
	 */
	Double getValue();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.SourcedValue#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(Double value);

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.pitchline.model.catalog.FigureBasis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far it can be trusted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see org.pitchline.model.catalog.FigureBasis
	 * @see #setBasis(FigureBasis)
	 * @see org.pitchline.model.catalog.CatalogPackage#getSourcedValue_Basis()
	 * @model
	 * @generated
	 */
	FigureBasis getBasis();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.SourcedValue#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see org.pitchline.model.catalog.FigureBasis
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(FigureBasis value);

} // SourcedValue
