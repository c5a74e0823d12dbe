package org.pitchline.ui.fields;

/**
 * An entry of a field's list.
 *
 * @param value null for "not given"
 */
public record Choice<T>(T value, String label) {}
