package org.pitchline.calc.geometry;

/** A sense of rotation, as drawn with y upwards. */
public enum Sense {
    COUNTERCLOCKWISE,
    CLOCKWISE;

    /** 1 for counterclockwise, −1 for clockwise. */
    public int sign() {
        return this == COUNTERCLOCKWISE ? 1 : -1;
    }

    public Sense opposite() {
        return this == COUNTERCLOCKWISE ? CLOCKWISE : COUNTERCLOCKWISE;
    }
}
