/**
 */
package org.pitchline.model.catalog;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Figure Basis</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * How far a figure can be trusted.
 * <!-- end-model-doc -->
 * @see org.pitchline.model.catalog.CatalogPackage#getFigureBasis()
 * @model
 * @generated
 */
public enum FigureBasis implements Enumerator {
	/**
	 * The '<em><b>PRINTED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As its source prints it.
	 * <!-- end-model-doc -->
	 * @see #PRINTED_VALUE
	 * @generated
	 * @ordered
	 */
	PRINTED(0, "PRINTED", "printed"),

	/**
	 * The '<em><b>REALIGNED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Printed in the wrong column.
	 * <!-- end-model-doc -->
	 * @see #REALIGNED_VALUE
	 * @generated
	 * @ordered
	 */
	REALIGNED(1, "REALIGNED", "realigned"),

	/**
	 * The '<em><b>INTERPOLATED</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between two printed figures.
	 * <!-- end-model-doc -->
	 * @see #INTERPOLATED_VALUE
	 * @generated
	 * @ordered
	 */
	INTERPOLATED(2, "INTERPOLATED", "interpolated"),

	/**
	 * The '<em><b>LOWER OF TWO</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lower of two sources that differ.
	 * <!-- end-model-doc -->
	 * @see #LOWER_OF_TWO_VALUE
	 * @generated
	 * @ordered
	 */
	LOWER_OF_TWO(3, "LOWER_OF_TWO", "lower-of-two"),

	/**
	 * The '<em><b>OTHER SOURCE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From a public source other than the maker's.
	 * <!-- end-model-doc -->
	 * @see #OTHER_SOURCE_VALUE
	 * @generated
	 * @ordered
	 */
	OTHER_SOURCE(4, "OTHER_SOURCE", "other-source"),

	/**
	 * The '<em><b>ESTIMATE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An estimate.
	 * <!-- end-model-doc -->
	 * @see #ESTIMATE_VALUE
	 * @generated
	 * @ordered
	 */
	ESTIMATE(5, "ESTIMATE", "estimate");

	/**
	 * The '<em><b>PRINTED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As its source prints it.
	 * <!-- end-model-doc -->
	 * @see #PRINTED
	 * @model literal="printed"
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_VALUE = 0;

	/**
	 * The '<em><b>REALIGNED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Printed in the wrong column.
	 * <!-- end-model-doc -->
	 * @see #REALIGNED
	 * @model literal="realigned"
	 * @generated
	 * @ordered
	 */
	public static final int REALIGNED_VALUE = 1;

	/**
	 * The '<em><b>INTERPOLATED</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between two printed figures.
	 * <!-- end-model-doc -->
	 * @see #INTERPOLATED
	 * @model literal="interpolated"
	 * @generated
	 * @ordered
	 */
	public static final int INTERPOLATED_VALUE = 2;

	/**
	 * The '<em><b>LOWER OF TWO</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lower of two sources that differ.
	 * <!-- end-model-doc -->
	 * @see #LOWER_OF_TWO
	 * @model literal="lower-of-two"
	 * @generated
	 * @ordered
	 */
	public static final int LOWER_OF_TWO_VALUE = 3;

	/**
	 * The '<em><b>OTHER SOURCE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From a public source other than the maker's.
	 * <!-- end-model-doc -->
	 * @see #OTHER_SOURCE
	 * @model literal="other-source"
	 * @generated
	 * @ordered
	 */
	public static final int OTHER_SOURCE_VALUE = 4;

	/**
	 * The '<em><b>ESTIMATE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An estimate.
	 * <!-- end-model-doc -->
	 * @see #ESTIMATE
	 * @model literal="estimate"
	 * @generated
	 * @ordered
	 */
	public static final int ESTIMATE_VALUE = 5;

	/**
	 * An array of all the '<em><b>Figure Basis</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final FigureBasis[] VALUES_ARRAY =
		new FigureBasis[] {
			PRINTED,
			REALIGNED,
			INTERPOLATED,
			LOWER_OF_TWO,
			OTHER_SOURCE,
			ESTIMATE,
		};

	/**
	 * A public read-only list of all the '<em><b>Figure Basis</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<FigureBasis> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Figure Basis</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FigureBasis get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FigureBasis result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Figure Basis</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FigureBasis getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FigureBasis result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Figure Basis</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FigureBasis get(int value) {
		switch (value) {
			case PRINTED_VALUE: return PRINTED;
			case REALIGNED_VALUE: return REALIGNED;
			case INTERPOLATED_VALUE: return INTERPOLATED;
			case LOWER_OF_TWO_VALUE: return LOWER_OF_TWO;
			case OTHER_SOURCE_VALUE: return OTHER_SOURCE;
			case ESTIMATE_VALUE: return ESTIMATE;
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
	private FigureBasis(int value, String name, String literal) {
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
	
} //FigureBasis
