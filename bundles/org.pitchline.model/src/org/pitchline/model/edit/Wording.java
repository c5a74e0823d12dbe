package org.pitchline.model.edit;

import java.util.ResourceBundle;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What each input of a drive is called and what it means, for its field, its option, its findings and the report. */
public final class Wording {
    private static final ResourceBundle TEXTS =
            ResourceBundle.getBundle(Wording.class.getPackageName() + ".attributes");

    private Wording() {}

    public static String label(EStructuralFeature feature) {
        return TEXTS.getString(key(feature));
    }

    /** The label for use away from the form, after the name of its part if that has one: "Gear: Ratio". */
    public static String fullLabel(EStructuralFeature feature) {
        String part = feature.getEContainingClass().getName();
        return TEXTS.containsKey(part) ? TEXTS.getString(part) + ": " + label(feature) : label(feature);
    }

    public static String help(EStructuralFeature feature) {
        return TEXTS.getString(key(feature) + ".tip");
    }

    public static String label(Enumerator literal) {
        return TEXTS.getString(literal.getClass().getSimpleName() + "." + literal.getName());
    }

    private static String key(EStructuralFeature feature) {
        return feature.getEContainingClass().getName() + "." + feature.getName();
    }
}
