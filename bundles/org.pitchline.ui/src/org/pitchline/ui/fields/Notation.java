package org.pitchline.ui.fields;

import java.text.ParseException;

/** How a value is written in a field or a table's cell, and read from it. A value of null was not given. */
public interface Notation<T> {
    /** Accepts any text. Blank text means that no value is given. */
    Notation<String> TEXT = new Notation<>() {
        @Override
        public String format(String value) {
            return value == null ? "" : value;
        }

        @Override
        public String parse(String text) {
            return text.isBlank() ? null : text.strip();
        }
    };

    String format(T value);

    /** @throws ParseException with a message for the user */
    T parse(String text) throws ParseException;

    /** The unit of a bare number. */
    default String unit() {
        return "";
    }
}
