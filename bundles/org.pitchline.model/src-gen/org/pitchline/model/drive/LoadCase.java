/**
 */
package org.pitchline.model.drive;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load Case</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A load case of the user's own. With no speed it is rated at the running speed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pitchline.model.drive.LoadCase#isReversed <em>Reversed</em>}</li>
 * </ul>
 *
 * @see org.pitchline.model.drive.DrivePackage#getLoadCase()
 * @model
 * @generated
 */
public interface LoadCase extends Identified, Duty {
	/**
	 * Returns the value of the '<em><b>Reversed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * True if power flows back to the driver.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reversed</em>' attribute.
	 * @see #setReversed(boolean)
	 * @see org.pitchline.model.drive.DrivePackage#getLoadCase_Reversed()
	 * @model
	 * @generated
	 */
	boolean isReversed();

	/**
	 * Sets the value of the '{@link org.pitchline.model.drive.LoadCase#isReversed <em>Reversed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reversed</em>' attribute.
	 * @see #isReversed()
	 * @generated
	 */
	void setReversed(boolean value);

} // LoadCase
