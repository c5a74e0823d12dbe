/**
 */
package org.pitchline.model.catalog;

import org.eclipse.emf.common.util.EList;

import org.pitchline.model.drive.Construction;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Variant</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A profile in one construction.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.Variant#getConstruction <em>Construction</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getTradeName <em>Trade Name</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#isTradeNameFirst <em>Trade Name First</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getTeethInMeshCap <em>Teeth In Mesh Cap</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getStrain <em>Strain</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getMinLength <em>Min Length</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getMaxLength <em>Max Length</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getRollLength <em>Roll Length</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getMaxSpeed <em>Max Speed</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getWidths <em>Widths</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.Variant#getStockLengths <em>Stock Lengths</em>}</li>
 * </ul>
 *
 * @see org.pitchline.model.catalog.CatalogPackage#getVariant()
 * @model
 * @generated
 */
public interface Variant extends Sourced {
	/**
	 * Returns the value of the '<em><b>Construction</b></em>' attribute.
	 * The literals are from the enumeration {@link org.pitchline.model.drive.Construction}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How it is made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Construction</em>' attribute.
	 * @see org.pitchline.model.drive.Construction
	 * @see #isSetConstruction()
	 * @see #unsetConstruction()
	 * @see #setConstruction(Construction)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_Construction()
	 * @model unsettable="true"
	 * @generated
	 */
	Construction getConstruction();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getConstruction <em>Construction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Construction</em>' attribute.
	 * @see org.pitchline.model.drive.Construction
	 * @see #isSetConstruction()
	 * @see #unsetConstruction()
	 * @see #getConstruction()
	 * @generated
	 */
	void setConstruction(Construction value);

	/**
	 * Unsets the value of the '{@link org.pitchline.model.catalog.Variant#getConstruction <em>Construction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetConstruction()
	 * @see #getConstruction()
	 * @see #setConstruction(Construction)
	 * @generated
	 */
	void unsetConstruction();

	/**
	 * Returns whether the value of the '{@link org.pitchline.model.catalog.Variant#getConstruction <em>Construction</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Construction</em>' attribute is set.
	 * @see #unsetConstruction()
	 * @see #getConstruction()
	 * @see #setConstruction(Construction)
	 * @generated
	 */
	boolean isSetConstruction();

	/**
	 * Returns the value of the '<em><b>Trade Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name in the order code.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Trade Name</em>' attribute.
	 * @see #setTradeName(String)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_TradeName()
	 * @model
	 * @generated
	 */
	String getTradeName();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getTradeName <em>Trade Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trade Name</em>' attribute.
	 * @see #getTradeName()
	 * @generated
	 */
	void setTradeName(String value);

	/**
	 * Returns the value of the '<em><b>Trade Name First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True if that name opens the order code.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Trade Name First</em>' attribute.
	 * @see #setTradeNameFirst(boolean)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_TradeNameFirst()
	 * @model
	 * @generated
	 */
	boolean isTradeNameFirst();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#isTradeNameFirst <em>Trade Name First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trade Name First</em>' attribute.
	 * @see #isTradeNameFirst()
	 * @generated
	 */
	void setTradeNameFirst(boolean value);

	/**
	 * Returns the value of the '<em><b>Teeth In Mesh Cap</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The most teeth in mesh that count. Null: the method's 12, or 6 if joined.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Teeth In Mesh Cap</em>' containment reference.
	 * @see #setTeethInMeshCap(SourcedValue)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_TeethInMeshCap()
	 * @model containment="true"
	 * @generated
	 */
	SourcedValue getTeethInMeshCap();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getTeethInMeshCap <em>Teeth In Mesh Cap</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Teeth In Mesh Cap</em>' containment reference.
	 * @see #getTeethInMeshCap()
	 * @generated
	 */
	void setTeethInMeshCap(SourcedValue value);

	/**
	 * Returns the value of the '<em><b>Strain</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The elongation at the allowable tension in mm/m. Null: the method's 4, or 2 if joined.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strain</em>' containment reference.
	 * @see #setStrain(SourcedValue)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_Strain()
	 * @model containment="true"
	 * @generated
	 */
	SourcedValue getStrain();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getStrain <em>Strain</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Strain</em>' containment reference.
	 * @see #getStrain()
	 * @generated
	 */
	void setStrain(SourcedValue value);

	/**
	 * Returns the value of the '<em><b>Min Length</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In mm.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Min Length</em>' containment reference.
	 * @see #setMinLength(SourcedValue)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_MinLength()
	 * @model containment="true"
	 * @generated
	 */
	SourcedValue getMinLength();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getMinLength <em>Min Length</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Length</em>' containment reference.
	 * @see #getMinLength()
	 * @generated
	 */
	void setMinLength(SourcedValue value);

	/**
	 * Returns the value of the '<em><b>Max Length</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In mm.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Length</em>' containment reference.
	 * @see #setMaxLength(SourcedValue)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_MaxLength()
	 * @model containment="true"
	 * @generated
	 */
	SourcedValue getMaxLength();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getMaxLength <em>Max Length</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Length</em>' containment reference.
	 * @see #getMaxLength()
	 * @generated
	 */
	void setMaxLength(SourcedValue value);

	/**
	 * Returns the value of the '<em><b>Roll Length</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard roll in mm.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Roll Length</em>' containment reference.
	 * @see #setRollLength(SourcedValue)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_RollLength()
	 * @model containment="true"
	 * @generated
	 */
	SourcedValue getRollLength();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getRollLength <em>Roll Length</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roll Length</em>' containment reference.
	 * @see #getRollLength()
	 * @generated
	 */
	void setRollLength(SourcedValue value);

	/**
	 * Returns the value of the '<em><b>Max Speed</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In rpm.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Speed</em>' containment reference.
	 * @see #setMaxSpeed(SourcedValue)
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_MaxSpeed()
	 * @model containment="true"
	 * @generated
	 */
	SourcedValue getMaxSpeed();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.Variant#getMaxSpeed <em>Max Speed</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Speed</em>' containment reference.
	 * @see #getMaxSpeed()
	 * @generated
	 */
	void setMaxSpeed(SourcedValue value);

	/**
	 * Returns the value of the '<em><b>Widths</b></em>' containment reference list.
	 * The list contents are of type {@link org.pitchline.model.catalog.WidthEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The widths on offer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Widths</em>' containment reference list.
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_Widths()
	 * @model containment="true"
	 * @generated
	 */
	EList<WidthEntry> getWidths();

	/**
	 * Returns the value of the '<em><b>Stock Lengths</b></em>' containment reference list.
	 * The list contents are of type {@link org.pitchline.model.catalog.LengthEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lengths in stock.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stock Lengths</em>' containment reference list.
	 * @see org.pitchline.model.catalog.CatalogPackage#getVariant_StockLengths()
	 * @model containment="true"
	 * @generated
	 */
	EList<LengthEntry> getStockLengths();

} // Variant
