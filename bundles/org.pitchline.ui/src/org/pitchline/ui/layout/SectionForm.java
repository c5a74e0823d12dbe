package org.pitchline.ui.layout;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;
import org.pitchline.ui.theme.Palette;

/** A column of titled sections, which scrolls when they do not fit. */
public class SectionForm extends SharedScrolledComposite {

    private final FormToolkit toolkit;
    private final Composite body;
    private boolean reflowDue;

    public SectionForm(Composite parent, FormToolkit toolkit) {
        super(parent, SWT.V_SCROLL);
        this.toolkit = toolkit;

        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setBackground(toolkit.getColors().getBackground());
        body = toolkit.createComposite(this);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 4).applyTo(body);
        setContent(body);
    }

    /** Lays out again the form that contains a control, if there is one. */
    public static void reflowAround(Control control) {
        for (Control each = control; each != null; each = each.getParent()) {
            if (each instanceof SectionForm form) {
                form.reflowSoon();
                return;
            }
        }
        control.requestLayout();
    }

    /**
     * A section with a rule under its title. A title bar is avoided: it is painted through an image, which is slow, and
     * wrong at 200 %.
     */
    public static Section section(FormToolkit toolkit, Composite parent, String title, int style) {
        Section section = toolkit.createSection(parent, style);
        section.setText(title);
        section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        section.clientVerticalSpacing = 1;
        var rule = new Canvas(section, SWT.NO_FOCUS);
        rule.setEnabled(false);
        rule.addPaintListener(event -> {
            Palette palette = Palette.of(parent);
            event.gc.setBackground(palette.background());
            event.gc.fillRectangle(rule.getClientArea());
            event.gc.setBackground(palette.line());
            event.gc.fillRectangle(0, 0, rule.getSize().x, 1);
        });
        section.setSeparatorControl(rule);
        return section;
    }

    /** Sets the sections side by side. */
    public void setColumns(int columns) {
        GridLayoutFactory.fillDefaults()
                .margins(8, 6)
                .spacing(12, 4)
                .numColumns(columns)
                .equalWidth(true)
                .applyTo(body);
    }

    /** Adds a section whose client has a grid of two columns. */
    public Section addSection(String title) {
        Section section = section(toolkit, body, title, ExpandableComposite.TWISTIE);
        Layouts.fullWidth().applyTo(section);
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
        if (Layouts.include(section, shown)) {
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
