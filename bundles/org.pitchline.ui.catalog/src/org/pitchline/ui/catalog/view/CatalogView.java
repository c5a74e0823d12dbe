package org.pitchline.ui.catalog.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.pitchline.api.extensions.Extensions;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.Constructions;
import org.pitchline.ui.editor.ActiveDrive;
import org.pitchline.ui.files.ModelEditor;
import org.pitchline.ui.help.Help;
import org.pitchline.ui.help.Topic;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.preferences.DisplayUnits;
import org.pitchline.ui.session.DriveSession;

/** Browses the installed belts and those of the active drive's own catalogue, and applies an entry to that drive. */
public final class CatalogView extends ViewPart {
    public static final String ID = "org.pitchline.ui.catalog.view";

    private Optional<DriveSession> session = Optional.empty();
    private List<BeltProfile> listed = List.of();
    private String driveProfile = "";
    private Composite root;
    private Text filter;
    private Table profiles;
    private ProfileTabs tabs;

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        Help.bindKey(getSite());
        Help.offer(parent, Topic.CATALOG_VIEW::address);
        var split = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        var left = new Composite(split, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        filter = new Text(left, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.filterProfiles);
        filter.setToolTipText(Messages.filterProfilesTip);
        GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(filter);
        profiles = new Table(left, SWT.SINGLE | SWT.FULL_SELECTION);
        Layouts.filling().applyTo(profiles);
        tabs = new ProfileTabs(split);
        split.setWeights(1, 7);

        filter.addModifyListener(event -> list(selectedName()));
        profiles.addListener(SWT.Selection, event -> show());
        DisplayUnits.follow(split, units -> show());
        ActiveDrive.follow(getSite().getPage(), split, this::follow, change -> driveChanged());
    }

    @Override
    public void setFocus() {
        profiles.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    private void follow(Optional<DriveSession> next) {

        session = next;

        // What is applied here can be undone here.
        if (next.isPresent() && getSite().getPage().getActiveEditor() instanceof ModelEditor editor) {
            editor.offerUndoIn(getViewSite().getActionBars());
        } else {
            getViewSite().getActionBars().clearGlobalActionHandlers();
            getViewSite().getActionBars().updateActionBars();
        }
        driveChanged();
    }

    /** Selects the drive's profile when that has changed. Otherwise the user's selection stays. */
    private void driveChanged() {
        if (session.filter(DriveSession::isDragging).isEmpty()) {
            String now = session.flatMap(open -> open.result().design().profile())
                    .map(BeltProfile::name)
                    .orElse("");
            boolean moved = !now.isEmpty() && !now.equals(driveProfile);
            driveProfile = now;
            list(moved ? now : selectedName());
        }
    }

    private void list(String wanted) {
        listed = session.map(DriveSession::catalog).orElseGet(Extensions::catalog).profiles().stream()
                .filter(this::matches)
                .toList();
        List<String> names = listed.stream().map(BeltProfile::name).toList();
        profiles.setItemCount(names.size());
        for (int i = 0; i < names.size(); i++) {
            profiles.getItem(i)
                    .setText(names.get(i).equals(driveProfile) ? NLS.bind(Messages.inUse, names.get(i)) : names.get(i));
        }
        int index = Math.max(0, names.indexOf(wanted));
        if (index != profiles.getSelectionIndex()) {
            profiles.setSelection(index);
        }
        show();
    }

    private boolean matches(BeltProfile profile) {
        String wanted = BeltCatalog.key(filter.getText());
        return BeltCatalog.key(profile.name()).contains(wanted)
                || profile.otherNames().stream()
                        .anyMatch(name -> BeltCatalog.key(name).contains(wanted))
                || wanted.length() > 2
                        && profile.variants().stream()
                                .flatMap(variant ->
                                        Stream.of(Constructions.word(variant.construction()), variant.tradeName()))
                                .anyMatch(word -> BeltCatalog.key(word).startsWith(wanted));
    }

    private Optional<BeltProfile> selected() {
        return profiles.getSelectionIndex() < 0
                ? Optional.empty()
                : Optional.of(listed.get(profiles.getSelectionIndex()));
    }

    private String selectedName() {
        return selected().map(BeltProfile::name).orElse("");
    }

    private void show() {
        tabs.show(selected(), session);
    }
}
