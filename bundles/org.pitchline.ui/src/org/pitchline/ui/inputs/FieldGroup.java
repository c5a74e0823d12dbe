package org.pitchline.ui.inputs;

import java.util.List;

/** The fields of one section of a form. */
public final class FieldGroup {
    private final String title;
    private final boolean main;
    private final List<FieldSpec> fields;

    private FieldGroup(String title, boolean main, FieldSpec... fields) {
        this.title = title;
        this.main = main;
        this.fields = List.of(fields);
    }

    /** A section that starts open. */
    static FieldGroup main(String title, FieldSpec... fields) {
        return new FieldGroup(title, true, fields);
    }

    /** A section that starts open only if one of its fields is given. */
    static FieldGroup optional(String title, FieldSpec... fields) {
        return new FieldGroup(title, false, fields);
    }

    String title() {
        return title;
    }

    boolean main() {
        return main;
    }

    List<FieldSpec> fields() {
        return fields;
    }
}
