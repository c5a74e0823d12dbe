/**
 */
package org.pitchline.model.catalog;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pulley Size</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A pulley of the range. Sizes are in mm.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getTeeth <em>Teeth</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#isInStock <em>In Stock</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getStockWidth <em>Stock Width</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getOutsideDiameter <em>Outside Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getFlangeDiameter <em>Flange Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getHubDiameter <em>Hub Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getStockBore <em>Stock Bore</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getMaxBore <em>Max Bore</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.PulleySize#getBarLength <em>Bar Length</em>}</li>
 * </ul>
 *
 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize()
 * @model
 * @generated
 */
public interface PulleySize extends Sourced {
	/**
	 * Returns the value of the '<em><b>Teeth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its teeth.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Teeth</em>' attribute.
	 * @see #setTeeth(Integer)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_Teeth()
	 * @model annotation="urn:pitchline:quantity dimension='COUNT'"
	 * @generated
	 */
	Integer getTeeth();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getTeeth <em>Teeth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Teeth</em>' attribute.
	 * @see #getTeeth()
	 * @generated
	 */
	void setTeeth(Integer value);

	/**
	 * Returns the value of the '<em><b>In Stock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True if it is held in stock.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>In Stock</em>' attribute.
	 * @see #setInStock(boolean)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_InStock()
	 * @model
	 * @generated
	 */
	boolean isInStock();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#isInStock <em>In Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>In Stock</em>' attribute.
	 * @see #isInStock()
	 * @generated
	 */
	void setInStock(boolean value);

	/**
	 * Returns the value of the '<em><b>Stock Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The stock pulley's width.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stock Width</em>' attribute.
	 * @see #setStockWidth(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_StockWidth()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getStockWidth();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getStockWidth <em>Stock Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stock Width</em>' attribute.
	 * @see #getStockWidth()
	 * @generated
	 */
	void setStockWidth(Double value);

	/**
	 * Returns the value of the '<em><b>Outside Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Over the teeth.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Outside Diameter</em>' attribute.
	 * @see #setOutsideDiameter(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_OutsideDiameter()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getOutsideDiameter();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getOutsideDiameter <em>Outside Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Outside Diameter</em>' attribute.
	 * @see #getOutsideDiameter()
	 * @generated
	 */
	void setOutsideDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Flange Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Over the flanges.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flange Diameter</em>' attribute.
	 * @see #setFlangeDiameter(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_FlangeDiameter()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getFlangeDiameter();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getFlangeDiameter <em>Flange Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flange Diameter</em>' attribute.
	 * @see #getFlangeDiameter()
	 * @generated
	 */
	void setFlangeDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Hub Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the hub.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hub Diameter</em>' attribute.
	 * @see #setHubDiameter(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_HubDiameter()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getHubDiameter();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getHubDiameter <em>Hub Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hub Diameter</em>' attribute.
	 * @see #getHubDiameter()
	 * @generated
	 */
	void setHubDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Stock Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The stock pulley's bore.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stock Bore</em>' attribute.
	 * @see #setStockBore(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_StockBore()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getStockBore();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getStockBore <em>Stock Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stock Bore</em>' attribute.
	 * @see #getStockBore()
	 * @generated
	 */
	void setStockBore(Double value);

	/**
	 * Returns the value of the '<em><b>Max Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The largest bore.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max Bore</em>' attribute.
	 * @see #setMaxBore(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_MaxBore()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getMaxBore();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getMaxBore <em>Max Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Bore</em>' attribute.
	 * @see #getMaxBore()
	 * @generated
	 */
	void setMaxBore(Double value);

	/**
	 * Returns the value of the '<em><b>Bar Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the toothed bar.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bar Length</em>' attribute.
	 * @see #setBarLength(Double)
	 * @see org.pitchline.model.catalog.CatalogPackage#getPulleySize_BarLength()
	 * @model annotation="urn:pitchline:quantity dimension='LENGTH'"
	 * @generated
	 */
	Double getBarLength();

	/**
	 * Sets the value of the '{@link org.pitchline.model.catalog.PulleySize#getBarLength <em>Bar Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bar Length</em>' attribute.
	 * @see #getBarLength()
	 * @generated
	 */
	void setBarLength(Double value);

} // PulleySize
