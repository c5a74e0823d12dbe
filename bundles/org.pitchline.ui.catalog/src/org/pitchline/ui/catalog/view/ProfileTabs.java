package org.pitchline.ui.catalog.view;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.model.units.UnitSystem;
import org.pitchline.report.catalog.ProfileTables;
import org.pitchline.report.document.Block;
import org.pitchline.report.graphs.ProfileGraphs;
import org.pitchline.ui.graphs.ChartGrid;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.preferences.DisplayUnits;
import org.pitchline.ui.session.DriveSession;
import org.pitchline.ui.theme.DisabledLook;

/** One profile's tables and graphs, beside a filter for the rows and the button that applies one. */
final class ProfileTabs extends Composite {
    private static final int SIDE_WIDTH = 150;

    private final Text filter;
    private final Button apply;
    private final CTabFolder folder;
    private final Map<ProfileTopic, FigureTable> tables = new EnumMap<>(ProfileTopic.class);
    private final ChartGrid graphs;
    private Optional<BeltProfile> profile = Optional.empty();
    private Optional<DriveSession> session = Optional.empty();

    ProfileTabs(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(this);
        folder = new CTabFolder(this, SWT.FLAT);
        Layouts.filling().span(1, 2).applyTo(folder);
        // The view is often only a few rows high, so the filter and the button stand beside the table.
        filter = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.filterRows);
        filter.setToolTipText(Messages.filterRowsTip);
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(filter);
        apply = new Button(this, SWT.PUSH | SWT.WRAP);
        DisabledLook.follow(apply);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.BEGINNING)
                .hint(SIDE_WIDTH, SWT.DEFAULT)
                .applyTo(apply);
        for (ProfileTopic topic : ProfileTopic.values()) {
            tables.put(topic, new FigureTable(folder, this::showButton, this::apply));
            addTab(topic.title(), tables.get(topic));
        }
        graphs = new ChartGrid(folder);
        addTab(Messages.graphs, graphs);
        folder.setSelection(0);
        folder.addListener(SWT.Selection, event -> refresh());
        filter.addModifyListener(event -> refresh());
        apply.addListener(SWT.Selection, event -> apply());
    }

    void show(Optional<BeltProfile> newProfile, Optional<DriveSession> newSession) {
        profile = newProfile;
        session = newSession;
        refresh();
    }

    private void addTab(String title, Control control) {
        var tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(control);
    }

    /** The table in front; empty while the graphs are in front. */
    private Optional<ProfileTopic> topic() {
        return Arrays.stream(ProfileTopic.values())
                .skip(folder.getSelectionIndex())
                .findFirst();
    }

    private void refresh() {
        UnitSystem units = DisplayUnits.get();
        topic().ifPresentOrElse(
                        topic -> tables.get(topic)
                                .show(
                                        profile.map(shown -> topic.table(new ProfileTables(shown, units)))
                                                .orElse(new Block.Table(List.of(), List.of())),
                                        filter.getText(),
                                        profile.isPresent() ? topic.whenEmpty() : Messages.noProfile),
                        () -> graphs.show(profile.map(shown -> ProfileGraphs.of(shown, units))
                                .orElse(List.of())));
        filter.setEnabled(topic().isPresent());
        showButton();
    }

    private Optional<CatalogEntry> entry() {
        return profile.map(shown -> topic().flatMap(
                        topic -> tables.get(topic).selectedRow().map(row -> topic.entry(shown, row)))
                .orElse(new CatalogEntry.OfProfile(shown)));
    }

    private void showButton() {
        Optional<String> label = session.flatMap(open -> entry().map(entry -> entry.label(open)));
        String text = label.orElse(Messages.useInDrive).replace("&", "&&");
        apply.setEnabled(label.isPresent());
        apply.setToolTipText(session.isPresent() ? Messages.useTip : Messages.noDrive);
        if (!apply.getText().equals(text)) {
            apply.setText(text);
            layout();
        }
    }

    private void apply() {
        session.ifPresent(open -> entry().ifPresent(entry -> entry.applyTo(open)));
    }
}
