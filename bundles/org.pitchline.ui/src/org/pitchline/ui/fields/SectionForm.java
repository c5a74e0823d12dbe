package org.pitchline.ui.fields;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;

/** A column of titled sections, which scrolls when they do not fit. */
public class SectionForm extends SharedScrolledComposite {
    private static final int FIRST_SIZE = 200;

private final FormToolkit toolkit;
    private final Composite body;
    private boolean reflowDue;

    public SectionForm(Composite parent, FormToolkit toolkit) {
        super(parent, SWT.V_SCROLL);
        this.toolkit = toolkit;
        // A scroll bar that hides would also hide that there is more.
setScrollbarsMode(SWT.NONE);
// GTK complains of a scroll bar that has no room, as it would until the first layout.
setSize(FIRST_SIZE, FIRST_SIZE);
setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setBackground(toolkit.getColors().getBackground());
        body = toolkit.createComposite(this);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 4).applyTo(body);
        setContent(body);
    }

    /** Has the form that a control is in, if any, laid out again. */
    public static void reflowAround(Control control) {
        for (Control each = control; each != null; each = each.getParent()) {
            if (each instanceof SectionForm form) {
                form.reflowSoon();
                return;
            }
        }
        control.requestLayout();
    }

    /** Sets the sections side by side. */
public void setColumns(int columns) {
GridLayoutFactory.fillDefaults().margins(8, 6).spacing(12, 4).numColumns(columns).equalWidth(true).applyTo(body);
}

/** Adds a section whose client has a grid of two columns. */
    public Section addSection(String title) {
        Section section = toolkit.createSection(body, ExpandableComposite.TITLE_BAR | ExpandableComposite.TWISTIE);
        section.setText(title);
        section.clientVerticalSpacing = 1;
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(section);
        Composite client = toolkit.createComposite(section);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 3).applyTo(client);
        section.setClient(client);
        section.setExpanded(true);
        return section;
    }

    /** Takes the focus itself: giving it to the first field or table would scroll there and select a row. */
@Override
public boolean setFocus() {
return forceFocus();
}

public void show(Section section, boolean shown) {
        if (FormRow.include(section, shown)) {
            reflowSoon();
        }
    }

    /** Lays the form out once, after all the changes of the present event. */
    public void reflowSoon() {
        if (!reflowDue) {
            reflowDue = true;
            getDisplay().asyncExec(this::reflowIfDue);
        }
    }

    public void reflowIfDue() {
        if (reflowDue && !isDisposed()) {
            reflowDue = false;
            body.layout(true, true);
            reflow(true);
        }
    }
}
