package org.pitchline.ui.fields;

import org.eclipse.swt.widgets.Composite;
import org.pitchline.model.units.Dimension;
import org.pitchline.ui.preferences.DisplayUnits;

/** A field for a number with any unit of its dimension. Its value is metric; it is shown in the preferred units. */
public final class QuantityField extends EntryField<Double> {
    public QuantityField(Composite parent, String label, Dimension dimension) {
        super(parent, label, new QuantityNotation(dimension, DisplayUnits.get()));
        DisplayUnits.follow(text(), units -> setNotation(new QuantityNotation(dimension, units)));
    }
}
