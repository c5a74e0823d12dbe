package org.pitchline.ui.ide.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.model.io.FileEndings;
import org.pitchline.report.ReportFormat;
import org.pitchline.ui.help.DialogPages;
import org.pitchline.ui.help.Topic;
import org.pitchline.ui.ide.fixes.OpenDrives;
import org.pitchline.ui.layout.Layouts;

/** Which drives are exported, as what, and where to. */
final class ExportPage extends WizardPage {
    private final List<DriveSource> sources;
    private final List<DriveSource> selected;
    private CheckboxTableViewer drives;
    private FormatChoice formats;
    private Button summed;
    private Button openAfter;
    private Text folder;
    private FailingDrives failing;

    ExportPage(List<DriveSource> sources, IStructuredSelection selection) {
        super("export", Messages.pageTitle, null);
        this.sources = sources;
        selected = sources.stream()
                .filter(source -> selection.stream().anyMatch(source::isIn))
                .toList();
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 6).applyTo(page);
        failing = new FailingDrives(page, this::validate);
        createDrives(page);
        formats = new FormatChoice(page, getDialogSettings(), this::validate);
        createFolder(page);
        summed = createOption(page, Messages.sum);
        summed.setSelection(true);
        openAfter = createOption(page, Messages.openAfter);
        setControl(page);
        DialogPages.setUp(page, Topic.EXPORT);
        validate();
    }

    List<ExportFile> outputs() {
        List<ReportFormat> chosen =
                formats.formats().stream().map(formats.solids()::applyTo).toList();
        return ExportFile.plan(checked(), chosen, summed.getSelection());
    }

    FormatChoice formats() {
        return formats;
    }

    Path folder() {
        return Path.of(folder.getText().strip());
    }

    boolean opensAfterwards() {
        return openAfter.isEnabled() && openAfter.getSelection();
    }

    private List<DriveSource> checked() {
        return Stream.of(drives.getCheckedElements())
                .map(DriveSource.class::cast)
                .toList();
    }

    private void createDrives(Composite parent) {
        var part = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(part);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(part);
        var label = new Label(part, SWT.NONE);
        label.setText(Messages.drives);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
        drives = CheckboxTableViewer.newCheckList(part, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(48), convertHeightInCharsToPixels(10))
                .applyTo(drives.getTable());
        drives.setUseHashlookup(true);
        drives.setContentProvider(ArrayContentProvider.getInstance());
        drives.setLabelProvider(LabelProvider.createTextProvider(source -> ((DriveSource) source).label()));
        drives.setInput(sources);
        drives.setCheckedElements(selected.toArray());
        selected.stream().findFirst().ifPresent(first -> drives.setSelection(new StructuredSelection(first), true));
        drives.addCheckStateListener(event -> validate());
        for (boolean all : new boolean[] {true, false}) {
            var button = new Button(part, SWT.PUSH);
            button.setText(all ? Messages.all : Messages.none);
            button.addListener(SWT.Selection, event -> {
                drives.setAllChecked(all);
                validate();
            });
        }
    }

    private void createFolder(Composite parent) {
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        new Label(row, SWT.NONE).setText(Messages.folder);
        folder = new Text(row, SWT.BORDER);
        Layouts.fullWidth().align(SWT.FILL, SWT.CENTER).applyTo(folder);
        Optional<Path> beside =
                (selected.isEmpty() ? sources : selected).stream().findFirst().flatMap(DriveSource::folder);
        folder.setText(beside.map(Path::toString).orElse(System.getProperty("user.home")));
        folder.addListener(SWT.Modify, event -> validate());
        var browse = new Button(row, SWT.PUSH);
        browse.setText(Messages.browse);
        browse.addListener(SWT.Selection, event -> {
            var dialog = new DirectoryDialog(getShell(), SWT.SHEET);
            dialog.setText(Messages.chooseFolder);
            dialog.setFilterPath(folder.getText());
            Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
        });
    }

    private Button createOption(Composite parent, String text) {
        var option = new Button(parent, SWT.CHECK);
        option.setText(text);
        option.addListener(SWT.Selection, event -> validate());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(option);
        return option;
    }

    private void validate() {
        failing.check(checked());
        formats.solids().follow(checked(), formats.formats());
        List<ExportFile> outputs = outputs();
        summed.setEnabled(checked().size() > 1 && formats.formats().stream().anyMatch(ReportFormat::combines));
        openAfter.setEnabled(outputs.size() == 1);
        Optional<String> unreadable = unreadableEntry();
        Optional<String> missing = missingChoice();
        setPageComplete(unreadable.isEmpty() && missing.isEmpty());
        if (unreadable.isPresent()) {
            setMessage(unreadable.get(), ERROR);
        } else if (missing.isPresent()) {
            setMessage(missing.get(), INFORMATION);
        } else {
            showWithWarnings(describe(outputs));
        }
    }

    /** The banner has two lines, so a second warning takes the place of the description. */
    private void showWithWarnings(String description) {
        List<String> warnings = new ArrayList<>();
        failing.warning().ifPresent(warnings::add);
        unsavedCatalog().ifPresent(name -> warnings.add(NLS.bind(Messages.unsavedCatalog, name)));
        warnings.addAll(formats.solids().grooveNotes());
        setMessage(
                (String.join(" ", warnings) + "\n" + (warnings.size() > 1 ? "" : description)).strip(),
                warnings.isEmpty() ? NONE : WARNING);
    }

    private static String describe(List<ExportFile> outputs) {
        String first = outputs.get(0).name();
        String last = outputs.get(outputs.size() - 1).name();
        return outputs.size() == 1
                ? NLS.bind(Messages.oneFile, first)
                : NLS.bind(Messages.manyFiles, new Object[] {outputs.size(), first, last});
    }

    private Optional<String> unreadableEntry() {
        return checked().stream()
                .flatMap(
                        source -> source
                                .unreadableEntry()
                                .map(label -> NLS.bind(Messages.unreadableEntry, label, source.fileName()))
                                .stream())
                .findFirst();
    }

    private static Optional<String> unsavedCatalog() {
        return OpenDrives.editors().stream()
                .filter(IEditorPart::isDirty)
                .map(editor -> editor.getEditorInput().getName())
                .filter(name -> FileEndings.has(name, CatalogFiles.EXTENSION))
                .findFirst();
    }

    private Optional<String> missingChoice() {
        if (checked().isEmpty()) {
            return Optional.of(sources.isEmpty() ? Messages.noDrives : Messages.noDrive);
        }

        if (formats.formats().isEmpty()) {
            return Optional.of(Messages.noFormat);
        }
        try {
            return folder().isAbsolute() ? Optional.empty() : Optional.of(Messages.noFolder);
        } catch (InvalidPathException e) {
            return Optional.of(e.getMessage());
        }
    }
}
