package org.pitchline.ui.driver;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.pitchline.ui.catalog.view.CatalogView;

/** The Catalogue view, as a user sees and works it. */
public record CatalogViewPage(IViewPart view) implements AutoCloseable {
    public static CatalogViewPage open() throws PartInitException {
        var page = new CatalogViewPage(Ui.page().showView(CatalogView.ID));
        Ui.settle();
        return page;
    }

    public Widgets widgets() {
        return new Widgets(view.getAdapter(Control.class));
    }

    public List<String> profiles() {
        return Widgets.cells(widgets().first(Table.class)).stream()
                .map(row -> row.get(0))
                .toList();
    }

    public CatalogViewPage choose(String profile) {
        Widgets.select(widgets().first(Table.class), profiles().indexOf(profile));
        return this;
    }

    public CatalogViewPage goTo(String title) {
        CTabFolder tabs = widgets().first(CTabFolder.class);
        tabs.setSelection(Arrays.stream(tabs.getItems())
                .filter(tab -> tab.getText().equals(title))
                .findFirst()
                .orElseThrow());
        Widgets.send(tabs, SWT.Selection, new Event());
        return this;
    }

    /** Types into the filter that shows this hint while it is empty. */
    public CatalogViewPage filter(String hint, String words) {
        widgets()
                .first(Text.class, hint, text -> text.getMessage().equals(hint))
                .setText(words);
        return this;
    }

    public Table rows() {
        return widgets().all(Table.class).get(1);
    }

    @Override
    public void close() {
        Ui.page().hideView(view);
    }
}
