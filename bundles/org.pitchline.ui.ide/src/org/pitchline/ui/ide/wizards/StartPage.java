package org.pitchline.ui.ide.wizards;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.pitchline.model.io.DriveFiles;
import org.pitchline.ui.help.DialogPages;
import org.pitchline.ui.help.Topic;

/** What a new drive starts from, what it is called and where it goes. */
final class StartPage extends WizardPage {
    private final List<StartingPoint> starts;
    private final IStructuredSelection selection;
    private StartingPoint start;
    private Text notes;
    private Text name;
    private FolderField folder;

    StartPage(List<StartingPoint> starts, IStructuredSelection selection) {
        super("start", Messages.startTitle, null);
        this.starts = starts;
        this.selection = selection;
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        var choice = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(choice);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(choice);
        var heading = new Label(choice, SWT.NONE);
        heading.setText(Messages.startFrom);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        GridDataFactory half = GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(42), convertHeightInCharsToPixels(16));
        Tree tree = createTree(choice);
        half.applyTo(tree);
        notes = new Text(choice, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        half.applyTo(notes);

        new Label(page, SWT.NONE).setText(Messages.name);
        name = new Text(page, SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
        folder = new FolderField(page, selection, this::validate);
        name.addListener(SWT.Modify, event -> validate());
        setControl(page);
        DialogPages.setUp(page, Topic.NEW_DRIVE);
        tree.setSelection(tree.getItem(0).getItem(0));
        choose(starts.get(0));
    }

    StartingPoint start() {
        return start;
    }

    String driveName() {
        return name.getText().strip();
    }

    FolderField folder() {
        return folder;
    }

    /** The file to create. It is named after the drive, in characters that every file system and shell accepts. */
    IFile file() {
        String stem = driveName()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.drive$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}._]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
        IPath path = folder.path().append((stem.isEmpty() ? "drive" : stem) + "." + DriveFiles.EXTENSION);
        return ResourcesPlugin.getWorkspace().getRoot().getFile(path);
    }

    /** Unlike the default, this does not make the next page just to see whether there is one. */
    @Override
    public boolean canFlipToNextPage() {
        return isPageComplete() && start.source().hasSecondPage();
    }

    private Tree createTree(Composite parent) {
        var tree = new Tree(parent, SWT.BORDER | SWT.SINGLE);
        for (StartingPoint.Source source : StartingPoint.Source.values()) {
            var group = new TreeItem(tree, SWT.NONE);
            group.setText(source.label());
            group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
            for (StartingPoint each : starts) {
                if (each.source() == source) {
                    var item = new TreeItem(group, SWT.NONE);
                    item.setText(each.label());
                    item.setData(each);
                }
            }
            group.setData(group.getItem(0).getData());
            group.setExpanded(true);
        }
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null) {
                choose((StartingPoint) event.item.getData());
            }
        });
        return tree;
    }

    private void choose(StartingPoint chosen) {
        boolean named = start != null
                && !driveName().isEmpty()
                && !driveName().matches(Pattern.quote(start.name()) + "( \\d+)?");
        start = chosen;
        notes.setText(chosen.notes());
        if (!named) {
            name.setText(chosen.name());
            for (int number = 2; folder.problem().isEmpty() && file().exists(); number++) {
                name.setText(chosen.name() + " " + number);
            }
        }
        validate();
    }

    private void validate() {
        Optional<String> problem = driveName().isEmpty() ? Optional.of(Messages.noName) : folder.problem();
        if (problem.isEmpty() && file().exists()) {
            problem = Optional.of(NLS.bind(Messages.exists, file().getFullPath().makeRelative()));
        }
        setErrorMessage(problem.orElse(null));
        setMessage(
                problem.isPresent()
                        ? null
                        : NLS.bind(Messages.willBe, file().getFullPath().makeRelative()));
        setPageComplete(problem.isEmpty());
    }
}
