/**
 */
package org.pitchline.model.drive.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pitchline.model.drive.DrivePackage;
import org.pitchline.model.drive.Load;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getStartupFactor <em>Startup Factor</em>}</li>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getStartupTorque <em>Startup Torque</em>}</li>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getBreakawayTorque <em>Breakaway Torque</em>}</li>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getBrakingTorque <em>Braking Torque</em>}</li>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getShock <em>Shock</em>}</li>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getRampTime <em>Ramp Time</em>}</li>
 *   <li>{@link org.pitchline.model.drive.impl.LoadImpl#getBrakingTime <em>Braking Time</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadImpl extends DutyImpl implements Load {
	/**
	 * The default value of the '{@link #getStartupFactor() <em>Startup Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartupFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Double STARTUP_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStartupFactor() <em>Startup Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartupFactor()
	 * @generated
	 * @ordered
	 */
	protected Double startupFactor = STARTUP_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getStartupTorque() <em>Startup Torque</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartupTorque()
	 * @generated
	 * @ordered
	 */
	protected static final Double STARTUP_TORQUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStartupTorque() <em>Startup Torque</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartupTorque()
	 * @generated
	 * @ordered
	 */
	protected Double startupTorque = STARTUP_TORQUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBreakawayTorque() <em>Breakaway Torque</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBreakawayTorque()
	 * @generated
	 * @ordered
	 */
	protected static final Double BREAKAWAY_TORQUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBreakawayTorque() <em>Breakaway Torque</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBreakawayTorque()
	 * @generated
	 * @ordered
	 */
	protected Double breakawayTorque = BREAKAWAY_TORQUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getBrakingTorque() <em>Braking Torque</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBrakingTorque()
	 * @generated
	 * @ordered
	 */
	protected static final Double BRAKING_TORQUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBrakingTorque() <em>Braking Torque</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBrakingTorque()
	 * @generated
	 * @ordered
	 */
	protected Double brakingTorque = BRAKING_TORQUE_EDEFAULT;

	/**
	 * The default value of the '{@link #getShock() <em>Shock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShock()
	 * @generated
	 * @ordered
	 */
	protected static final Double SHOCK_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShock() <em>Shock</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShock()
	 * @generated
	 * @ordered
	 */
	protected Double shock = SHOCK_EDEFAULT;

	/**
	 * The default value of the '{@link #getRampTime() <em>Ramp Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRampTime()
	 * @generated
	 * @ordered
	 */
	protected static final Double RAMP_TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRampTime() <em>Ramp Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRampTime()
	 * @generated
	 * @ordered
	 */
	protected Double rampTime = RAMP_TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getBrakingTime() <em>Braking Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBrakingTime()
	 * @generated
	 * @ordered
	 */
	protected static final Double BRAKING_TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBrakingTime() <em>Braking Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBrakingTime()
	 * @generated
	 * @ordered
	 */
	protected Double brakingTime = BRAKING_TIME_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DrivePackage.Literals.LOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStartupFactor() {
		return startupFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStartupFactor(Double newStartupFactor) {
		Double oldStartupFactor = startupFactor;
		startupFactor = newStartupFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__STARTUP_FACTOR, oldStartupFactor, startupFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStartupTorque() {
		return startupTorque;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStartupTorque(Double newStartupTorque) {
		Double oldStartupTorque = startupTorque;
		startupTorque = newStartupTorque;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__STARTUP_TORQUE, oldStartupTorque, startupTorque));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBreakawayTorque() {
		return breakawayTorque;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBreakawayTorque(Double newBreakawayTorque) {
		Double oldBreakawayTorque = breakawayTorque;
		breakawayTorque = newBreakawayTorque;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__BREAKAWAY_TORQUE, oldBreakawayTorque, breakawayTorque));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBrakingTorque() {
		return brakingTorque;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBrakingTorque(Double newBrakingTorque) {
		Double oldBrakingTorque = brakingTorque;
		brakingTorque = newBrakingTorque;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__BRAKING_TORQUE, oldBrakingTorque, brakingTorque));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getShock() {
		return shock;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShock(Double newShock) {
		Double oldShock = shock;
		shock = newShock;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__SHOCK, oldShock, shock));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getRampTime() {
		return rampTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRampTime(Double newRampTime) {
		Double oldRampTime = rampTime;
		rampTime = newRampTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__RAMP_TIME, oldRampTime, rampTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getBrakingTime() {
		return brakingTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBrakingTime(Double newBrakingTime) {
		Double oldBrakingTime = brakingTime;
		brakingTime = newBrakingTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DrivePackage.LOAD__BRAKING_TIME, oldBrakingTime, brakingTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DrivePackage.LOAD__STARTUP_FACTOR:
				return getStartupFactor();
			case DrivePackage.LOAD__STARTUP_TORQUE:
				return getStartupTorque();
			case DrivePackage.LOAD__BREAKAWAY_TORQUE:
				return getBreakawayTorque();
			case DrivePackage.LOAD__BRAKING_TORQUE:
				return getBrakingTorque();
			case DrivePackage.LOAD__SHOCK:
				return getShock();
			case DrivePackage.LOAD__RAMP_TIME:
				return getRampTime();
			case DrivePackage.LOAD__BRAKING_TIME:
				return getBrakingTime();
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
			case DrivePackage.LOAD__STARTUP_FACTOR:
				setStartupFactor((Double)newValue);
				return;
			case DrivePackage.LOAD__STARTUP_TORQUE:
				setStartupTorque((Double)newValue);
				return;
			case DrivePackage.LOAD__BREAKAWAY_TORQUE:
				setBreakawayTorque((Double)newValue);
				return;
			case DrivePackage.LOAD__BRAKING_TORQUE:
				setBrakingTorque((Double)newValue);
				return;
			case DrivePackage.LOAD__SHOCK:
				setShock((Double)newValue);
				return;
			case DrivePackage.LOAD__RAMP_TIME:
				setRampTime((Double)newValue);
				return;
			case DrivePackage.LOAD__BRAKING_TIME:
				setBrakingTime((Double)newValue);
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
			case DrivePackage.LOAD__STARTUP_FACTOR:
				setStartupFactor(STARTUP_FACTOR_EDEFAULT);
				return;
			case DrivePackage.LOAD__STARTUP_TORQUE:
				setStartupTorque(STARTUP_TORQUE_EDEFAULT);
				return;
			case DrivePackage.LOAD__BREAKAWAY_TORQUE:
				setBreakawayTorque(BREAKAWAY_TORQUE_EDEFAULT);
				return;
			case DrivePackage.LOAD__BRAKING_TORQUE:
				setBrakingTorque(BRAKING_TORQUE_EDEFAULT);
				return;
			case DrivePackage.LOAD__SHOCK:
				setShock(SHOCK_EDEFAULT);
				return;
			case DrivePackage.LOAD__RAMP_TIME:
				setRampTime(RAMP_TIME_EDEFAULT);
				return;
			case DrivePackage.LOAD__BRAKING_TIME:
				setBrakingTime(BRAKING_TIME_EDEFAULT);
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
			case DrivePackage.LOAD__STARTUP_FACTOR:
				return STARTUP_FACTOR_EDEFAULT == null ? startupFactor != null : !STARTUP_FACTOR_EDEFAULT.equals(startupFactor);
			case DrivePackage.LOAD__STARTUP_TORQUE:
				return STARTUP_TORQUE_EDEFAULT == null ? startupTorque != null : !STARTUP_TORQUE_EDEFAULT.equals(startupTorque);
			case DrivePackage.LOAD__BREAKAWAY_TORQUE:
				return BREAKAWAY_TORQUE_EDEFAULT == null ? breakawayTorque != null : !BREAKAWAY_TORQUE_EDEFAULT.equals(breakawayTorque);
			case DrivePackage.LOAD__BRAKING_TORQUE:
				return BRAKING_TORQUE_EDEFAULT == null ? brakingTorque != null : !BRAKING_TORQUE_EDEFAULT.equals(brakingTorque);
			case DrivePackage.LOAD__SHOCK:
				return SHOCK_EDEFAULT == null ? shock != null : !SHOCK_EDEFAULT.equals(shock);
			case DrivePackage.LOAD__RAMP_TIME:
				return RAMP_TIME_EDEFAULT == null ? rampTime != null : !RAMP_TIME_EDEFAULT.equals(rampTime);
			case DrivePackage.LOAD__BRAKING_TIME:
				return BRAKING_TIME_EDEFAULT == null ? brakingTime != null : !BRAKING_TIME_EDEFAULT.equals(brakingTime);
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
		result.append(" (startupFactor: ");
		result.append(startupFactor);
		result.append(", startupTorque: ");
		result.append(startupTorque);
		result.append(", breakawayTorque: ");
		result.append(breakawayTorque);
		result.append(", brakingTorque: ");
		result.append(brakingTorque);
		result.append(", shock: ");
		result.append(shock);
		result.append(", rampTime: ");
		result.append(rampTime);
		result.append(", brakingTime: ");
		result.append(brakingTime);
		result.append(')');
		return result.toString();
	}

} //LoadImpl
