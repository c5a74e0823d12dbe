/**
 */
package org.pitchline.model.drive;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Wheel Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a wheel is.
 * <!-- end-model-doc -->
 * @see org.pitchline.model.drive.DrivePackage#getWheelKind()
 * @model
 * @generated
 */
public enum WheelKind implements Enumerator {
	/**
	 * The '<em><b>PULLEY</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A toothed pulley.
	 * <!-- end-model-doc -->
	 * @see #PULLEY_VALUE
	 * @generated
	 * @ordered
	 */
	PULLEY(0, "PULLEY", "pulley"),

	/**
	 * The '<em><b>IDLER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A flat idler.
	 * <!-- end-model-doc -->
	 * @see #IDLER_VALUE
	 * @generated
	 * @ordered
	 */
	IDLER(1, "IDLER", "idler"),

	/**
	 * The '<em><b>CLAMP</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A fixed end of an omega drive's belt. The two ends stand next to each other in the list.
	 * <!-- end-model-doc -->
	 * @see #CLAMP_VALUE
	 * @generated
	 * @ordered
	 */
	CLAMP(2, "CLAMP", "clamp");

	/**
	 * The '<em><b>PULLEY</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A toothed pulley.
	 * <!-- end-model-doc -->
	 * @see #PULLEY
	 * @model literal="pulley"
	 * @generated
	 * @ordered
	 */
	public static final int PULLEY_VALUE = 0;

	/**
	 * The '<em><b>IDLER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A flat idler.
	 * <!-- end-model-doc -->
	 * @see #IDLER
	 * @model literal="idler"
	 * @generated
	 * @ordered
	 */
	public static final int IDLER_VALUE = 1;

	/**
	 * The '<em><b>CLAMP</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A fixed end of an omega drive's belt. The two ends stand next to each other in the list.
	 * <!-- end-model-doc -->
	 * @see #CLAMP
	 * @model literal="clamp"
	 * @generated
	 * @ordered
	 */
	public static final int CLAMP_VALUE = 2;

	/**
	 * An array of all the '<em><b>Wheel Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final WheelKind[] VALUES_ARRAY =
		new WheelKind[] {
			PULLEY,
			IDLER,
			CLAMP,
		};

	/**
	 * A public read-only list of all the '<em><b>Wheel Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<WheelKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Wheel Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static WheelKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			WheelKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Wheel Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static WheelKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			WheelKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Wheel Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static WheelKind get(int value) {
		switch (value) {
			case PULLEY_VALUE: return PULLEY;
			case IDLER_VALUE: return IDLER;
			case CLAMP_VALUE: return CLAMP;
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
	private WheelKind(int value, String name, String literal) {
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
	
} //WheelKind
