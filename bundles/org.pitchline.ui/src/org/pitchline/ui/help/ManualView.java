package org.pitchline.ui.help;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Shows the manual, from the same text as the project's docs. */
public final class ManualView extends ViewPart {
    public static final String ID = "org.pitchline.ui.manualView";

    private ManualText manual;

    @Override
    public void createPartControl(Composite parent) {
        manual = new ManualText(parent, this::addButton);
    }

    @Override
    public void setFocus() {
        manual.control().setFocus();
    }

    void go(Address address) {
        manual.go(address);
    }

    private void addButton(String label, String tip, Runnable action) {
        var button = new Action(label) {
            @Override
            public void run() {
                action.run();
            }
        };
        button.setToolTipText(tip);
        getViewSite().getActionBars().getToolBarManager().add(button);
    }
}
