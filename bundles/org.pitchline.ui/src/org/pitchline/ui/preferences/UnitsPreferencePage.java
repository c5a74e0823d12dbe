package org.pitchline.ui.preferences;

import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.pitchline.model.units.UnitSystem;

/** Chooses the units in which figures are shown. */
public final class UnitsPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public UnitsPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(DisplayUnits.STORE);
        setDescription(Messages.description);
    }

    @Override
    protected void createFieldEditors() {
        String[][] choices = {{Messages.metric, UnitSystem.METRIC.name()}, {Messages.us, UnitSystem.US.name()}};
        addField(new RadioGroupFieldEditor(DisplayUnits.KEY, Messages.units, 1, choices, getFieldEditorParent(), true));
    }
}
