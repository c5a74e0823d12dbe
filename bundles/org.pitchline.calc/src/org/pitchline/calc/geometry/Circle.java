package org.pitchline.calc.geometry;

/**
 * A wheel's pitch circle.
 *
 * @param radius 0 for a clamp
 * @param outside true if it runs on the belt's back
 */
public record Circle(Point center, double radius, boolean outside) {
    public boolean isClamp() {
        return radius == 0;
    }

    public Circle movedTo(Point place) {
        return new Circle(place, radius, outside);
    }
}
