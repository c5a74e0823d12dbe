package org.pitchline.ui.catalog.editor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.pitchline.catalog.audit.AuditFinding;
import org.pitchline.ui.fields.BoxField;
import org.pitchline.ui.fields.ChoiceField;
import org.pitchline.ui.fields.EntryField;
import org.pitchline.ui.fields.Notation;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.layout.SectionForm;

/** The fields of one part of a catalogue, with the audit's findings beside them. */
final class EntryForm extends SectionForm {
    private final CatalogSession session;
    private final Map<EClass, Section> sections = new HashMap<>();
    private final Map<EClass, List<ValueField<?>>> fields = new HashMap<>();
    private EObject part;

    private record ValueField<T>(EntryValue value, BoxField<T> field, Class<T> type) {
        void show(EObject part) {
            field.setValue(type.cast(value.get(part)));
        }
    }

    EntryForm(Composite parent, FormToolkit toolkit, CatalogSession session) {
        super(parent, toolkit);
        this.session = session;
    }

    /** @param next null for no part */
    void show(EObject next) {
        if (next != part) {
            // Text that is still in a field belongs to the part that is being left.
            PendingText.around(this).discard();
        }
        part = next;
        if (part != null && !sections.containsKey(part.eClass())) {
            addFields(part.eClass());
        }
        sections.forEach((type, section) -> show(section, part != null && type == part.eClass()));
        for (ValueField<?> bound : present()) {
            bound.show(part);
            Optional<AuditFinding> finding = session.findings().stream()
                    .filter(each -> bound.value().isPlaceOf(each, part))
                    .min(Comparator.comparing(AuditFinding::level));
            bound.field()
                    .showNote(
                            finding.map(AuditList::mark).orElse(null),
                            finding.map(AuditFinding::message).orElse(""));
        }
        reflowSoon();
    }

    /** Goes to a feature's field, or else to the first. */
    void focus(EStructuralFeature feature) {
        reflowIfDue();
        present().stream()
                .filter(bound -> bound.value().feature() == feature)
                .findFirst()
                .or(() -> present().stream().findFirst())
                .ifPresent(bound -> bound.field().setFocus());
    }

    private List<ValueField<?>> present() {
        return part == null ? List.of() : fields.get(part.eClass());
    }

    private void addFields(EClass type) {
        Section section = addSection(Labels.of(type));
        sections.put(type, section);
        fields.put(
                type,
                EntryValue.of(type).stream()
                        .<ValueField<?>>map(value -> newField((Composite) section.getClient(), value))
                        .toList());
    }

    private ValueField<?> newField(Composite parent, EntryValue value) {
        String label = Labels.of(value.feature());
        ValueField<?> bound;
        if (value.isNumber()) {
            bound = new ValueField<>(value, entryField(parent, value, value.notation()), Double.class);
        } else if (value.choices().isEmpty()) {
            bound = new ValueField<>(value, entryField(parent, value, Notation.TEXT), String.class);
        } else {
            bound = new ValueField<>(value, new ChoiceField<>(parent, label, value::choices), Object.class);
        }
        bound.field().setToolTip(Labels.tip(value.feature()));
        bound.field().onCommit(entered -> {
            EObject edited = part;
            if (!Objects.equals(entered, value.get(edited))) {
                session.edit(NLS.bind(Messages.change, label), catalog -> value.set(edited, entered));
            }
        });
        return bound;
    }

    private <T> EntryField<T> entryField(Composite parent, EntryValue value, Notation<T> notation) {
        var field = new EntryField<>(parent, Labels.of(value.feature()), notation);
        field.onDraft(typed -> value.set(part, typed));
        return field;
    }
}
