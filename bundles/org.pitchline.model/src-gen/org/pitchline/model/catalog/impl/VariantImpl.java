/**
 */
package org.pitchline.model.catalog.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.pitchline.model.catalog.CatalogPackage;
import org.pitchline.model.catalog.LengthEntry;
import org.pitchline.model.catalog.SourcedValue;
import org.pitchline.model.catalog.Variant;
import org.pitchline.model.catalog.WidthEntry;

import org.pitchline.model.drive.Construction;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Variant</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getConstruction <em>Construction</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getTradeName <em>Trade Name</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#isTradeNameFirst <em>Trade Name First</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getTeethInMeshCap <em>Teeth In Mesh Cap</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getStrain <em>Strain</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getMinLength <em>Min Length</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getMaxLength <em>Max Length</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getRollLength <em>Roll Length</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getMaxSpeed <em>Max Speed</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getWidths <em>Widths</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.VariantImpl#getStockLengths <em>Stock Lengths</em>}</li>
 * </ul>
 *
 * @generated
 */
public class VariantImpl extends SourcedImpl implements Variant {
	/**
	 * The default value of the '{@link #getConstruction() <em>Construction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConstruction()
	 * @generated
	 * @ordered
	 */
	protected static final Construction CONSTRUCTION_EDEFAULT = Construction.ENDLESS;

	/**
	 * The cached value of the '{@link #getConstruction() <em>Construction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConstruction()
	 * @generated
	 * @ordered
	 */
	protected Construction construction = CONSTRUCTION_EDEFAULT;

	/**
	 * This is true if the Construction attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean constructionESet;

	/**
	 * The default value of the '{@link #getTradeName() <em>Trade Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTradeName()
	 * @generated
	 * @ordered
	 */
	protected static final String TRADE_NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTradeName() <em>Trade Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTradeName()
	 * @generated
	 * @ordered
	 */
	protected String tradeName = TRADE_NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #isTradeNameFirst() <em>Trade Name First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTradeNameFirst()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TRADE_NAME_FIRST_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTradeNameFirst() <em>Trade Name First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTradeNameFirst()
	 * @generated
	 * @ordered
	 */
	protected boolean tradeNameFirst = TRADE_NAME_FIRST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTeethInMeshCap() <em>Teeth In Mesh Cap</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTeethInMeshCap()
	 * @generated
	 * @ordered
	 */
	protected SourcedValue teethInMeshCap;

	/**
	 * The cached value of the '{@link #getStrain() <em>Strain</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStrain()
	 * @generated
	 * @ordered
	 */
	protected SourcedValue strain;

	/**
	 * The cached value of the '{@link #getMinLength() <em>Min Length</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinLength()
	 * @generated
	 * @ordered
	 */
	protected SourcedValue minLength;

	/**
	 * The cached value of the '{@link #getMaxLength() <em>Max Length</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxLength()
	 * @generated
	 * @ordered
	 */
	protected SourcedValue maxLength;

	/**
	 * The cached value of the '{@link #getRollLength() <em>Roll Length</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRollLength()
	 * @generated
	 * @ordered
	 */
	protected SourcedValue rollLength;

	/**
	 * The cached value of the '{@link #getMaxSpeed() <em>Max Speed</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxSpeed()
	 * @generated
	 * @ordered
	 */
	protected SourcedValue maxSpeed;

	/**
	 * The cached value of the '{@link #getWidths() <em>Widths</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidths()
	 * @generated
	 * @ordered
	 */
	protected EList<WidthEntry> widths;

	/**
	 * The cached value of the '{@link #getStockLengths() <em>Stock Lengths</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStockLengths()
	 * @generated
	 * @ordered
	 */
	protected EList<LengthEntry> stockLengths;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected VariantImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CatalogPackage.Literals.VARIANT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Construction getConstruction() {
		return construction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConstruction(Construction newConstruction) {
		Construction oldConstruction = construction;
		construction = newConstruction == null ? CONSTRUCTION_EDEFAULT : newConstruction;
		boolean oldConstructionESet = constructionESet;
		constructionESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__CONSTRUCTION, oldConstruction, construction, !oldConstructionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetConstruction() {
		Construction oldConstruction = construction;
		boolean oldConstructionESet = constructionESet;
		construction = CONSTRUCTION_EDEFAULT;
		constructionESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, CatalogPackage.VARIANT__CONSTRUCTION, oldConstruction, CONSTRUCTION_EDEFAULT, oldConstructionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetConstruction() {
		return constructionESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTradeName() {
		return tradeName;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTradeName(String newTradeName) {
		String oldTradeName = tradeName;
		tradeName = newTradeName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__TRADE_NAME, oldTradeName, tradeName));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTradeNameFirst() {
		return tradeNameFirst;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTradeNameFirst(boolean newTradeNameFirst) {
		boolean oldTradeNameFirst = tradeNameFirst;
		tradeNameFirst = newTradeNameFirst;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__TRADE_NAME_FIRST, oldTradeNameFirst, tradeNameFirst));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourcedValue getTeethInMeshCap() {
		return teethInMeshCap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTeethInMeshCap(SourcedValue newTeethInMeshCap, NotificationChain msgs) {
		SourcedValue oldTeethInMeshCap = teethInMeshCap;
		teethInMeshCap = newTeethInMeshCap;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__TEETH_IN_MESH_CAP, oldTeethInMeshCap, newTeethInMeshCap);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTeethInMeshCap(SourcedValue newTeethInMeshCap) {
		if (newTeethInMeshCap != teethInMeshCap) {
			NotificationChain msgs = null;
			if (teethInMeshCap != null)
				msgs = ((InternalEObject)teethInMeshCap).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__TEETH_IN_MESH_CAP, null, msgs);
			if (newTeethInMeshCap != null)
				msgs = ((InternalEObject)newTeethInMeshCap).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__TEETH_IN_MESH_CAP, null, msgs);
			msgs = basicSetTeethInMeshCap(newTeethInMeshCap, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__TEETH_IN_MESH_CAP, newTeethInMeshCap, newTeethInMeshCap));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourcedValue getStrain() {
		return strain;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStrain(SourcedValue newStrain, NotificationChain msgs) {
		SourcedValue oldStrain = strain;
		strain = newStrain;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__STRAIN, oldStrain, newStrain);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStrain(SourcedValue newStrain) {
		if (newStrain != strain) {
			NotificationChain msgs = null;
			if (strain != null)
				msgs = ((InternalEObject)strain).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__STRAIN, null, msgs);
			if (newStrain != null)
				msgs = ((InternalEObject)newStrain).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__STRAIN, null, msgs);
			msgs = basicSetStrain(newStrain, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__STRAIN, newStrain, newStrain));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourcedValue getMinLength() {
		return minLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetMinLength(SourcedValue newMinLength, NotificationChain msgs) {
		SourcedValue oldMinLength = minLength;
		minLength = newMinLength;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__MIN_LENGTH, oldMinLength, newMinLength);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinLength(SourcedValue newMinLength) {
		if (newMinLength != minLength) {
			NotificationChain msgs = null;
			if (minLength != null)
				msgs = ((InternalEObject)minLength).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__MIN_LENGTH, null, msgs);
			if (newMinLength != null)
				msgs = ((InternalEObject)newMinLength).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__MIN_LENGTH, null, msgs);
			msgs = basicSetMinLength(newMinLength, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__MIN_LENGTH, newMinLength, newMinLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourcedValue getMaxLength() {
		return maxLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetMaxLength(SourcedValue newMaxLength, NotificationChain msgs) {
		SourcedValue oldMaxLength = maxLength;
		maxLength = newMaxLength;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__MAX_LENGTH, oldMaxLength, newMaxLength);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxLength(SourcedValue newMaxLength) {
		if (newMaxLength != maxLength) {
			NotificationChain msgs = null;
			if (maxLength != null)
				msgs = ((InternalEObject)maxLength).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__MAX_LENGTH, null, msgs);
			if (newMaxLength != null)
				msgs = ((InternalEObject)newMaxLength).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__MAX_LENGTH, null, msgs);
			msgs = basicSetMaxLength(newMaxLength, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__MAX_LENGTH, newMaxLength, newMaxLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourcedValue getRollLength() {
		return rollLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRollLength(SourcedValue newRollLength, NotificationChain msgs) {
		SourcedValue oldRollLength = rollLength;
		rollLength = newRollLength;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__ROLL_LENGTH, oldRollLength, newRollLength);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRollLength(SourcedValue newRollLength) {
		if (newRollLength != rollLength) {
			NotificationChain msgs = null;
			if (rollLength != null)
				msgs = ((InternalEObject)rollLength).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__ROLL_LENGTH, null, msgs);
			if (newRollLength != null)
				msgs = ((InternalEObject)newRollLength).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__ROLL_LENGTH, null, msgs);
			msgs = basicSetRollLength(newRollLength, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__ROLL_LENGTH, newRollLength, newRollLength));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourcedValue getMaxSpeed() {
		return maxSpeed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetMaxSpeed(SourcedValue newMaxSpeed, NotificationChain msgs) {
		SourcedValue oldMaxSpeed = maxSpeed;
		maxSpeed = newMaxSpeed;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__MAX_SPEED, oldMaxSpeed, newMaxSpeed);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxSpeed(SourcedValue newMaxSpeed) {
		if (newMaxSpeed != maxSpeed) {
			NotificationChain msgs = null;
			if (maxSpeed != null)
				msgs = ((InternalEObject)maxSpeed).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__MAX_SPEED, null, msgs);
			if (newMaxSpeed != null)
				msgs = ((InternalEObject)newMaxSpeed).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CatalogPackage.VARIANT__MAX_SPEED, null, msgs);
			msgs = basicSetMaxSpeed(newMaxSpeed, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.VARIANT__MAX_SPEED, newMaxSpeed, newMaxSpeed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<WidthEntry> getWidths() {
		if (widths == null) {
			widths = new EObjectContainmentEList<WidthEntry>(WidthEntry.class, this, CatalogPackage.VARIANT__WIDTHS);
		}
		return widths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LengthEntry> getStockLengths() {
		if (stockLengths == null) {
			stockLengths = new EObjectContainmentEList<LengthEntry>(LengthEntry.class, this, CatalogPackage.VARIANT__STOCK_LENGTHS);
		}
		return stockLengths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CatalogPackage.VARIANT__TEETH_IN_MESH_CAP:
				return basicSetTeethInMeshCap(null, msgs);
			case CatalogPackage.VARIANT__STRAIN:
				return basicSetStrain(null, msgs);
			case CatalogPackage.VARIANT__MIN_LENGTH:
				return basicSetMinLength(null, msgs);
			case CatalogPackage.VARIANT__MAX_LENGTH:
				return basicSetMaxLength(null, msgs);
			case CatalogPackage.VARIANT__ROLL_LENGTH:
				return basicSetRollLength(null, msgs);
			case CatalogPackage.VARIANT__MAX_SPEED:
				return basicSetMaxSpeed(null, msgs);
			case CatalogPackage.VARIANT__WIDTHS:
				return ((InternalEList<?>)getWidths()).basicRemove(otherEnd, msgs);
			case CatalogPackage.VARIANT__STOCK_LENGTHS:
				return ((InternalEList<?>)getStockLengths()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CatalogPackage.VARIANT__CONSTRUCTION:
				return getConstruction();
			case CatalogPackage.VARIANT__TRADE_NAME:
				return getTradeName();
			case CatalogPackage.VARIANT__TRADE_NAME_FIRST:
				return isTradeNameFirst();
			case CatalogPackage.VARIANT__TEETH_IN_MESH_CAP:
				return getTeethInMeshCap();
			case CatalogPackage.VARIANT__STRAIN:
				return getStrain();
			case CatalogPackage.VARIANT__MIN_LENGTH:
				return getMinLength();
			case CatalogPackage.VARIANT__MAX_LENGTH:
				return getMaxLength();
			case CatalogPackage.VARIANT__ROLL_LENGTH:
				return getRollLength();
			case CatalogPackage.VARIANT__MAX_SPEED:
				return getMaxSpeed();
			case CatalogPackage.VARIANT__WIDTHS:
				return getWidths();
			case CatalogPackage.VARIANT__STOCK_LENGTHS:
				return getStockLengths();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CatalogPackage.VARIANT__CONSTRUCTION:
				setConstruction((Construction)newValue);
				return;
			case CatalogPackage.VARIANT__TRADE_NAME:
				setTradeName((String)newValue);
				return;
			case CatalogPackage.VARIANT__TRADE_NAME_FIRST:
				setTradeNameFirst((Boolean)newValue);
				return;
			case CatalogPackage.VARIANT__TEETH_IN_MESH_CAP:
				setTeethInMeshCap((SourcedValue)newValue);
				return;
			case CatalogPackage.VARIANT__STRAIN:
				setStrain((SourcedValue)newValue);
				return;
			case CatalogPackage.VARIANT__MIN_LENGTH:
				setMinLength((SourcedValue)newValue);
				return;
			case CatalogPackage.VARIANT__MAX_LENGTH:
				setMaxLength((SourcedValue)newValue);
				return;
			case CatalogPackage.VARIANT__ROLL_LENGTH:
				setRollLength((SourcedValue)newValue);
				return;
			case CatalogPackage.VARIANT__MAX_SPEED:
				setMaxSpeed((SourcedValue)newValue);
				return;
			case CatalogPackage.VARIANT__WIDTHS:
				getWidths().clear();
				getWidths().addAll((Collection<? extends WidthEntry>)newValue);
				return;
			case CatalogPackage.VARIANT__STOCK_LENGTHS:
				getStockLengths().clear();
				getStockLengths().addAll((Collection<? extends LengthEntry>)newValue);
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
			case CatalogPackage.VARIANT__CONSTRUCTION:
				unsetConstruction();
				return;
			case CatalogPackage.VARIANT__TRADE_NAME:
				setTradeName(TRADE_NAME_EDEFAULT);
				return;
			case CatalogPackage.VARIANT__TRADE_NAME_FIRST:
				setTradeNameFirst(TRADE_NAME_FIRST_EDEFAULT);
				return;
			case CatalogPackage.VARIANT__TEETH_IN_MESH_CAP:
				setTeethInMeshCap((SourcedValue)null);
				return;
			case CatalogPackage.VARIANT__STRAIN:
				setStrain((SourcedValue)null);
				return;
			case CatalogPackage.VARIANT__MIN_LENGTH:
				setMinLength((SourcedValue)null);
				return;
			case CatalogPackage.VARIANT__MAX_LENGTH:
				setMaxLength((SourcedValue)null);
				return;
			case CatalogPackage.VARIANT__ROLL_LENGTH:
				setRollLength((SourcedValue)null);
				return;
			case CatalogPackage.VARIANT__MAX_SPEED:
				setMaxSpeed((SourcedValue)null);
				return;
			case CatalogPackage.VARIANT__WIDTHS:
				getWidths().clear();
				return;
			case CatalogPackage.VARIANT__STOCK_LENGTHS:
				getStockLengths().clear();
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
			case CatalogPackage.VARIANT__CONSTRUCTION:
				return isSetConstruction();
			case CatalogPackage.VARIANT__TRADE_NAME:
				return TRADE_NAME_EDEFAULT == null ? tradeName != null : !TRADE_NAME_EDEFAULT.equals(tradeName);
			case CatalogPackage.VARIANT__TRADE_NAME_FIRST:
				return tradeNameFirst != TRADE_NAME_FIRST_EDEFAULT;
			case CatalogPackage.VARIANT__TEETH_IN_MESH_CAP:
				return teethInMeshCap != null;
			case CatalogPackage.VARIANT__STRAIN:
				return strain != null;
			case CatalogPackage.VARIANT__MIN_LENGTH:
				return minLength != null;
			case CatalogPackage.VARIANT__MAX_LENGTH:
				return maxLength != null;
			case CatalogPackage.VARIANT__ROLL_LENGTH:
				return rollLength != null;
			case CatalogPackage.VARIANT__MAX_SPEED:
				return maxSpeed != null;
			case CatalogPackage.VARIANT__WIDTHS:
				return widths != null && !widths.isEmpty();
			case CatalogPackage.VARIANT__STOCK_LENGTHS:
				return stockLengths != null && !stockLengths.isEmpty();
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
		result.append(" (construction: ");
		if (constructionESet) result.append(construction); else result.append("<unset>");
		result.append(", tradeName: ");
		result.append(tradeName);
		result.append(", tradeNameFirst: ");
		result.append(tradeNameFirst);
		result.append(')');
		return result.toString();
	}

} //VariantImpl
