/**
 */
package org.pitchline.model.catalog.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pitchline.model.catalog.CatalogPackage;
import org.pitchline.model.catalog.PulleySize;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pulley Size</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getTeeth <em>Teeth</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#isInStock <em>In Stock</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getStockWidth <em>Stock Width</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getOutsideDiameter <em>Outside Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getFlangeDiameter <em>Flange Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getHubDiameter <em>Hub Diameter</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getStockBore <em>Stock Bore</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getMaxBore <em>Max Bore</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.PulleySizeImpl#getBarLength <em>Bar Length</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PulleySizeImpl extends SourcedImpl implements PulleySize {
	/**
	 * The default value of the '{@link #getTeeth() <em>Teeth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTeeth()
	 * @generated
	 * @ordered
	 */
	protected static final Integer TEETH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTeeth() <em>Teeth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTeeth()
	 * @generated
	 * @ordered
	 */
	protected Integer teeth = TEETH_EDEFAULT;

	/**
	 * The default value of the '{@link #isInStock() <em>In Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInStock()
	 * @generated
	 * @ordered
	 */
	protected static final boolean IN_STOCK_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isInStock() <em>In Stock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInStock()
	 * @generated
	 * @ordered
	 */
	protected boolean inStock = IN_STOCK_EDEFAULT;

	/**
	 * The default value of the '{@link #getStockWidth() <em>Stock Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStockWidth()
	 * @generated
	 * @ordered
	 */
	protected static final Double STOCK_WIDTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStockWidth() <em>Stock Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStockWidth()
	 * @generated
	 * @ordered
	 */
	protected Double stockWidth = STOCK_WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getOutsideDiameter() <em>Outside Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutsideDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double OUTSIDE_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOutsideDiameter() <em>Outside Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutsideDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double outsideDiameter = OUTSIDE_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlangeDiameter() <em>Flange Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlangeDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double FLANGE_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlangeDiameter() <em>Flange Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlangeDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double flangeDiameter = FLANGE_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getHubDiameter() <em>Hub Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHubDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double HUB_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHubDiameter() <em>Hub Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHubDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double hubDiameter = HUB_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getStockBore() <em>Stock Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStockBore()
	 * @generated
	 * @ordered
	 */
	protected static final Double STOCK_BORE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStockBore() <em>Stock Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStockBore()
	 * @generated
	 * @ordered
	 */
	protected Double stockBore = STOCK_BORE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxBore() <em>Max Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxBore()
	 * @generated
	 * @ordered
	 */
	protected static final Double MAX_BORE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxBore() <em>Max Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxBore()
	 * @generated
	 * @ordered
	 */
	protected Double maxBore = MAX_BORE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBarLength() <em>Bar Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBarLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double BAR_LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBarLength() <em>Bar Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBarLength()
	 * @generated
	 * @ordered
	 */
	protected Double barLength = BAR_LENGTH_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PulleySizeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CatalogPackage.Literals.PULLEY_SIZE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getTeeth() {
		return teeth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTeeth(Integer newTeeth) {
		Integer oldTeeth = teeth;
		teeth = newTeeth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__TEETH, oldTeeth, teeth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isInStock() {
		return inStock;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInStock(boolean newInStock) {
		boolean oldInStock = inStock;
		inStock = newInStock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__IN_STOCK, oldInStock, inStock));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStockWidth() {
		return stockWidth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStockWidth(Double newStockWidth) {
		Double oldStockWidth = stockWidth;
		stockWidth = newStockWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__STOCK_WIDTH, oldStockWidth, stockWidth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getOutsideDiameter() {
		return outsideDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOutsideDiameter(Double newOutsideDiameter) {
		Double oldOutsideDiameter = outsideDiameter;
		outsideDiameter = newOutsideDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__OUTSIDE_DIAMETER, oldOutsideDiameter, outsideDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFlangeDiameter() {
		return flangeDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlangeDiameter(Double newFlangeDiameter) {
		Double oldFlangeDiameter = flangeDiameter;
		flangeDiameter = newFlangeDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__FLANGE_DIAMETER, oldFlangeDiameter, flangeDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHubDiameter() {
		return hubDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHubDiameter(Double newHubDiameter) {
		Double oldHubDiameter = hubDiameter;
		hubDiameter = newHubDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__HUB_DIAMETER, oldHubDiameter, hubDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStockBore() {
		return stockBore;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStockBore(Double newStockBore) {
		Double oldStockBore = stockBore;
		stockBore = newStockBore;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__STOCK_BORE, oldStockBore, stockBore));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMaxBore() {
		return maxBore;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxBore(Double newMaxBore) {
		Double oldMaxBore = maxBore;
		maxBore = newMaxBore;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__MAX_BORE, oldMaxBore, maxBore));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBarLength() {
		return barLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBarLength(Double newBarLength) {
		Double oldBarLength = barLength;
		barLength = newBarLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.PULLEY_SIZE__BAR_LENGTH, oldBarLength, barLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CatalogPackage.PULLEY_SIZE__TEETH:
				return getTeeth();
			case CatalogPackage.PULLEY_SIZE__IN_STOCK:
				return isInStock();
			case CatalogPackage.PULLEY_SIZE__STOCK_WIDTH:
				return getStockWidth();
			case CatalogPackage.PULLEY_SIZE__OUTSIDE_DIAMETER:
				return getOutsideDiameter();
			case CatalogPackage.PULLEY_SIZE__FLANGE_DIAMETER:
				return getFlangeDiameter();
			case CatalogPackage.PULLEY_SIZE__HUB_DIAMETER:
				return getHubDiameter();
			case CatalogPackage.PULLEY_SIZE__STOCK_BORE:
				return getStockBore();
			case CatalogPackage.PULLEY_SIZE__MAX_BORE:
				return getMaxBore();
			case CatalogPackage.PULLEY_SIZE__BAR_LENGTH:
				return getBarLength();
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
			case CatalogPackage.PULLEY_SIZE__TEETH:
				setTeeth((Integer)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__IN_STOCK:
				setInStock((Boolean)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__STOCK_WIDTH:
				setStockWidth((Double)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__OUTSIDE_DIAMETER:
				setOutsideDiameter((Double)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__FLANGE_DIAMETER:
				setFlangeDiameter((Double)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__HUB_DIAMETER:
				setHubDiameter((Double)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__STOCK_BORE:
				setStockBore((Double)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__MAX_BORE:
				setMaxBore((Double)newValue);
				return;
			case CatalogPackage.PULLEY_SIZE__BAR_LENGTH:
				setBarLength((Double)newValue);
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
			case CatalogPackage.PULLEY_SIZE__TEETH:
				setTeeth(TEETH_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__IN_STOCK:
				setInStock(IN_STOCK_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__STOCK_WIDTH:
				setStockWidth(STOCK_WIDTH_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__OUTSIDE_DIAMETER:
				setOutsideDiameter(OUTSIDE_DIAMETER_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__FLANGE_DIAMETER:
				setFlangeDiameter(FLANGE_DIAMETER_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__HUB_DIAMETER:
				setHubDiameter(HUB_DIAMETER_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__STOCK_BORE:
				setStockBore(STOCK_BORE_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__MAX_BORE:
				setMaxBore(MAX_BORE_EDEFAULT);
				return;
			case CatalogPackage.PULLEY_SIZE__BAR_LENGTH:
				setBarLength(BAR_LENGTH_EDEFAULT);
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
			case CatalogPackage.PULLEY_SIZE__TEETH:
				return TEETH_EDEFAULT == null ? teeth != null : !TEETH_EDEFAULT.equals(teeth);
			case CatalogPackage.PULLEY_SIZE__IN_STOCK:
				return inStock != IN_STOCK_EDEFAULT;
			case CatalogPackage.PULLEY_SIZE__STOCK_WIDTH:
				return STOCK_WIDTH_EDEFAULT == null ? stockWidth != null : !STOCK_WIDTH_EDEFAULT.equals(stockWidth);
			case CatalogPackage.PULLEY_SIZE__OUTSIDE_DIAMETER:
				return OUTSIDE_DIAMETER_EDEFAULT == null ? outsideDiameter != null : !OUTSIDE_DIAMETER_EDEFAULT.equals(outsideDiameter);
			case CatalogPackage.PULLEY_SIZE__FLANGE_DIAMETER:
				return FLANGE_DIAMETER_EDEFAULT == null ? flangeDiameter != null : !FLANGE_DIAMETER_EDEFAULT.equals(flangeDiameter);
			case CatalogPackage.PULLEY_SIZE__HUB_DIAMETER:
				return HUB_DIAMETER_EDEFAULT == null ? hubDiameter != null : !HUB_DIAMETER_EDEFAULT.equals(hubDiameter);
			case CatalogPackage.PULLEY_SIZE__STOCK_BORE:
				return STOCK_BORE_EDEFAULT == null ? stockBore != null : !STOCK_BORE_EDEFAULT.equals(stockBore);
			case CatalogPackage.PULLEY_SIZE__MAX_BORE:
				return MAX_BORE_EDEFAULT == null ? maxBore != null : !MAX_BORE_EDEFAULT.equals(maxBore);
			case CatalogPackage.PULLEY_SIZE__BAR_LENGTH:
				return BAR_LENGTH_EDEFAULT == null ? barLength != null : !BAR_LENGTH_EDEFAULT.equals(barLength);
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
		result.append(" (teeth: ");
		result.append(teeth);
		result.append(", inStock: ");
		result.append(inStock);
		result.append(", stockWidth: ");
		result.append(stockWidth);
		result.append(", outsideDiameter: ");
		result.append(outsideDiameter);
		result.append(", flangeDiameter: ");
		result.append(flangeDiameter);
		result.append(", hubDiameter: ");
		result.append(hubDiameter);
		result.append(", stockBore: ");
		result.append(stockBore);
		result.append(", maxBore: ");
		result.append(maxBore);
		result.append(", barLength: ");
		result.append(barLength);
		result.append(')');
		return result.toString();
	}

} //PulleySizeImpl
