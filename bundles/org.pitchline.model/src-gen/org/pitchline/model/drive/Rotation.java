/**
 */
package org.pitchline.model.drive;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Rotation</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The sense of the driver.
 * <!-- end-model-doc -->
 * @see org.pitchline.model.drive.DrivePackage#getRotation()
 * @model
 * @generated
 */
public enum Rotation implements Enumerator {
	/**
	 * The '<em><b>AS LISTED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The belt runs from each wheel to the next in the list.
	 * <!-- end-model-doc -->
	 * @see #AS_LISTED_VALUE
	 * @generated
	 * @ordered
	 */
	AS_LISTED(0, "AS_LISTED", "as-listed"),

	/**
	 * The '<em><b>CLOCKWISE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Clockwise as drawn.
	 * <!-- end-model-doc -->
	 * @see #CLOCKWISE_VALUE
	 * @generated
	 * @ordered
	 */
	CLOCKWISE(1, "CLOCKWISE", "clockwise"),

	/**
	 * The '<em><b>COUNTERCLOCKWISE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Counterclockwise as drawn.
	 * <!-- end-model-doc -->
	 * @see #COUNTERCLOCKWISE_VALUE
	 * @generated
	 * @ordered
	 */
	COUNTERCLOCKWISE(2, "COUNTERCLOCKWISE", "counterclockwise");

	/**
	 * The '<em><b>AS LISTED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The belt runs from each wheel to the next in the list.
	 * <!-- end-model-doc -->
	 * @see #AS_LISTED
	 * @model literal="as-listed"
	 * @generated
	 * @ordered
	 */
	public static final int AS_LISTED_VALUE = 0;

	/**
	 * The '<em><b>CLOCKWISE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Clockwise as drawn.
	 * <!-- end-model-doc -->
	 * @see #CLOCKWISE
	 * @model literal="clockwise"
	 * @generated
	 * @ordered
	 */
	public static final int CLOCKWISE_VALUE = 1;

	/**
	 * The '<em><b>COUNTERCLOCKWISE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Counterclockwise as drawn.
	 * <!-- end-model-doc -->
	 * @see #COUNTERCLOCKWISE
	 * @model literal="counterclockwise"
	 * @generated
	 * @ordered
	 */
	public static final int COUNTERCLOCKWISE_VALUE = 2;

	/**
	 * An array of all the '<em><b>Rotation</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Rotation[] VALUES_ARRAY =
		new Rotation[] {
			AS_LISTED,
			CLOCKWISE,
			COUNTERCLOCKWISE,
		};

	/**
	 * A public read-only list of all the '<em><b>Rotation</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Rotation> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Rotation</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Rotation get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Rotation result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Rotation</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Rotation getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Rotation result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Rotation</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Rotation get(int value) {
		switch (value) {
			case AS_LISTED_VALUE: return AS_LISTED;
			case CLOCKWISE_VALUE: return CLOCKWISE;
			case COUNTERCLOCKWISE_VALUE: return COUNTERCLOCKWISE;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Rotation(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Rotation
