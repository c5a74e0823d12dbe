package org.pitchline.model.units;

/** Typed text that is not a value of the wanted kind. The message says why, in a sentence fit to show. */
public final class QuantityFormatException extends Exception {
    private static final long serialVersionUID = 1;

    public QuantityFormatException(String message) {
        super(message, null, false, false);
    }
}
