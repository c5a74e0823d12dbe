package org.pitchline.calc.result;

import java.util.OptionalDouble;

/**
 * A free length of belt, and its frequency at rest.
 *
 * @param span the index of the path's span that it lies on
 */
public record FreeSpan(int span, String name, double length, OptionalDouble frequency) {}
