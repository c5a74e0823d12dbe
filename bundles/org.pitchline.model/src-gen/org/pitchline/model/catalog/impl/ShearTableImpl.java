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
import org.pitchline.model.catalog.ShearRow;
import org.pitchline.model.catalog.ShearTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Shear Table</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.catalog.impl.ShearTableImpl#isAllSpeeds <em>All Speeds</em>}</li>
 *   <li>{@link org.pitchline.model.catalog.impl.ShearTableImpl#getRows <em>Rows</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ShearTableImpl extends SourcedImpl implements ShearTable {
	/**
	 * The default value of the '{@link #isAllSpeeds() <em>All Speeds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAllSpeeds()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ALL_SPEEDS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAllSpeeds() <em>All Speeds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAllSpeeds()
	 * @generated
	 * @ordered
	 */
	protected boolean allSpeeds = ALL_SPEEDS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected EList<ShearRow> rows;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ShearTableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CatalogPackage.Literals.SHEAR_TABLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAllSpeeds() {
		return allSpeeds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAllSpeeds(boolean newAllSpeeds) {
		boolean oldAllSpeeds = allSpeeds;
		allSpeeds = newAllSpeeds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CatalogPackage.SHEAR_TABLE__ALL_SPEEDS, oldAllSpeeds, allSpeeds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ShearRow> getRows() {
		if (rows == null) {
			rows = new EObjectContainmentEList<ShearRow>(ShearRow.class, this, CatalogPackage.SHEAR_TABLE__ROWS);
		}
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CatalogPackage.SHEAR_TABLE__ROWS:
				return ((InternalEList<?>)getRows()).basicRemove(otherEnd, msgs);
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
			case CatalogPackage.SHEAR_TABLE__ALL_SPEEDS:
				return isAllSpeeds();
			case CatalogPackage.SHEAR_TABLE__ROWS:
				return getRows();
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
			case CatalogPackage.SHEAR_TABLE__ALL_SPEEDS:
				setAllSpeeds((Boolean)newValue);
				return;
			case CatalogPackage.SHEAR_TABLE__ROWS:
				getRows().clear();
				getRows().addAll((Collection<? extends ShearRow>)newValue);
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
			case CatalogPackage.SHEAR_TABLE__ALL_SPEEDS:
				setAllSpeeds(ALL_SPEEDS_EDEFAULT);
				return;
			case CatalogPackage.SHEAR_TABLE__ROWS:
				getRows().clear();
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
			case CatalogPackage.SHEAR_TABLE__ALL_SPEEDS:
				return allSpeeds != ALL_SPEEDS_EDEFAULT;
			case CatalogPackage.SHEAR_TABLE__ROWS:
				return rows != null && !rows.isEmpty();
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
		result.append(" (allSpeeds: ");
		result.append(allSpeeds);
		result.append(')');
		return result.toString();
	}

} //ShearTableImpl
