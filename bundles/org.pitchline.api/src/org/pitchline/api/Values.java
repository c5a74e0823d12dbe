package org.pitchline.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Values by name: an object of a result's JSON, or an element of a drive's file. Immutable. What is not given, not
 * calculated or not among the {@link #names} is empty. Asking for a value as the wrong type throws an {@link
 * IllegalArgumentException}.
 */
public interface Values {
    List<String> names();

    OptionalDouble number(String name);

    /** A text, or a choice such as {@code endless}. */
    Optional<String> text(String name);

    Optional<Boolean> flag(String name);

    List<String> texts(String name);

    /** A nested part. A missing one is returned as empty, so calls can be chained. */
    Values part(String name);

    List<Values> parts(String name);
}
