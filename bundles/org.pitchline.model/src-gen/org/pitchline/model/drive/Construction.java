/**
 */
package org.pitchline.model.drive;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Construction</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * How a belt is made.
 * <!-- end-model-doc -->
 * @see org.pitchline.model.drive.DrivePackage#getConstruction()
 * @model
 * @generated
 */
public enum Construction implements Enumerator {
	/**
	 * The '<em><b>ENDLESS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Extruded round an endless cord (BRECOFLEX).
	 * <!-- end-model-doc -->
	 * @see #ENDLESS_VALUE
	 * @generated
	 * @ordered
	 */
	ENDLESS(0, "ENDLESS", "endless"),

	/**
	 * The '<em><b>MOLDED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Moulded endless (Synchroflex).
	 * <!-- end-model-doc -->
	 * @see #MOLDED_VALUE
	 * @generated
	 * @ordered
	 */
	MOLDED(1, "MOLDED", "molded"),

	/**
	 * The '<em><b>OPEN</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Cut from the roll (BRECO M).
	 * <!-- end-model-doc -->
	 * @see #OPEN_VALUE
	 * @generated
	 * @ordered
	 */
	OPEN(2, "OPEN", "open"),

	/**
	 * The '<em><b>JOINED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Cut from the roll and welded to a loop (BRECO V).
	 * <!-- end-model-doc -->
	 * @see #JOINED_VALUE
	 * @generated
	 * @ordered
	 */
	JOINED(3, "JOINED", "joined");

	/**
	 * The '<em><b>ENDLESS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Extruded round an endless cord (BRECOFLEX).
	 * <!-- end-model-doc -->
	 * @see #ENDLESS
	 * @model literal="endless"
	 * @generated
	 * @ordered
	 */
	public static final int ENDLESS_VALUE = 0;

	/**
	 * The '<em><b>MOLDED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Moulded endless (Synchroflex).
	 * <!-- end-model-doc -->
	 * @see #MOLDED
	 * @model literal="molded"
	 * @generated
	 * @ordered
	 */
	public static final int MOLDED_VALUE = 1;

	/**
	 * The '<em><b>OPEN</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Cut from the roll (BRECO M).
	 * <!-- end-model-doc -->
	 * @see #OPEN
	 * @model literal="open"
	 * @generated
	 * @ordered
	 */
	public static final int OPEN_VALUE = 2;

	/**
	 * The '<em><b>JOINED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Cut from the roll and welded to a loop (BRECO V).
	 * <!-- end-model-doc -->
	 * @see #JOINED
	 * @model literal="joined"
	 * @generated
	 * @ordered
	 */
	public static final int JOINED_VALUE = 3;

	/**
	 * An array of all the '<em><b>Construction</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Construction[] VALUES_ARRAY =
		new Construction[] {
			ENDLESS,
			MOLDED,
			OPEN,
			JOINED,
		};

	/**
	 * A public read-only list of all the '<em><b>Construction</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Construction> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Construction</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Construction get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Construction result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Construction</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Construction getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Construction result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Construction</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Construction get(int value) {
		switch (value) {
			case ENDLESS_VALUE: return ENDLESS;
			case MOLDED_VALUE: return MOLDED;
			case OPEN_VALUE: return OPEN;
			case JOINED_VALUE: return JOINED;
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
	private Construction(int value, String name, String literal) {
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
	
} //Construction
