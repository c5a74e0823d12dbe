package org.pitchline.ui.ide.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.pitchline.model.io.AtomicFiles;
import org.pitchline.model.io.CatalogFiles;
import org.pitchline.model.io.FileErrors;
import org.pitchline.ui.fields.EncodingField;
import org.pitchline.ui.fields.FileField;
import org.pitchline.ui.help.DialogPages;
import org.pitchline.ui.help.Topic;
import org.pitchline.ui.ide.wizards.FolderField;
import org.pitchline.ui.layout.Layouts;

/** Asks for a table of duties, previews its results, and asks where to write them. */
final class BatchPage extends WizardPage implements PreviewJob.Viewer {
    private static final String EXAMPLE = "duties.csv";

    private final IStructuredSelection selection;
    private FileField table;
    private FileField catalog;
    private EncodingField encoding;
    private PreviewTable rows;
    private FolderField folder;
    private Button drives;
    private Button results;
    private PreviewJob job;
    private Optional<Preview> preview = Optional.empty();
    private Optional<String> refusal = Optional.empty();

    BatchPage(IStructuredSelection selection) {
        super(BatchPage.class.getName(), Messages.pageTitle, null);
        this.selection = selection;
        setDescription(Messages.description);
    }

    @Override
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        table = fileField(
                page,
                Messages.table,
                Messages.tableHint,
                Messages.browseTable,
                "*.csv;*.xlsx;*.txt;*.tsv;*.CSV;*.XLSX");
        catalog = fileField(
                page, Messages.catalog, Messages.catalogHint, Messages.browseCatalog, "*." + CatalogFiles.EXTENSION);
        encoding = new EncodingField(page, this::read);
        Layouts.fullWidth().span(2, 1).applyTo(encoding.control());
        Composite tools = row(page);
        button(tools, SWT.PUSH, Messages.readAgain, this::read);
        button(tools, SWT.PUSH, Messages.saveExample, this::saveExample);
        rows = new PreviewTable(page);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(rows);
        folder = new FolderField(page, selection, this::update);
        Composite outputs = row(page);
        drives = button(outputs, SWT.CHECK, Messages.makeDrives, this::update);
        results = button(outputs, SWT.CHECK, Messages.makeResults, this::update);
        drives.setSelection(true);
        results.setSelection(true);
        job = new PreviewJob(page, this);
        setControl(page);
        DialogPages.setUp(page, Topic.BATCH);
        Dialog.applyDialogFont(page);

        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        boolean isTable = selected instanceof IFile
                && selected.getLocation() != null
                && selected.getName().matches("(?i).*\\.(csv|xlsx|tsv)");
        if (isTable) {
            table.set(selected.getLocation().toOSString());
        } else {
            read();
        }
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            table.text().setFocus();
        }
    }

    Duties duties() {
        return new Duties(table.path().orElseThrow(), catalog.path(), encoding.value());
    }

    Preview preview() {
        return preview.orElseThrow();
    }

    FolderField folder() {
        return folder;
    }

    boolean wantsDrives() {
        return drives.getSelection();
    }

    boolean wantsResults() {
        return results.getSelection();
    }

    @Override
    public void counted(int count) {
        rows.clear(NLS.bind(Messages.sizedSoFar, count));
    }

    @Override
    public void show(Preview sized) {
        preview = Optional.of(sized);
        rows.show(sized);
        update();
    }

    @Override
    public void refuse(String reason) {
        refusal = Optional.of(reason);
        rows.clear("");
        update();
    }

    private void read() {
        job.cancel();
        preview = Optional.empty();
        refusal = Optional.empty();
        for (FileField field : List.of(table, catalog)) {
            if (!field.isBlank() && field.path().isEmpty()) {
                refuse(NLS.bind(Messages.noPath, field.text().getText()));
                return;
            }
        }
        rows.clear(table.path().isPresent() ? Messages.sizing : "");
        table.path().ifPresent(any -> job.start(duties()));
        update();
    }

    private void update() {
        Optional<String> problem = refusal.or(folder::problem).or(this::nothingToWrite);
        setErrorMessage(problem.orElse(null));
        List<String> warnings = new ArrayList<>();
        preview.filter(each -> each.unusable() > 0).ifPresent(each -> warnings.add(Messages.someUnusable));
        preview.map(Preview::remarks)
                .filter(remarks -> !remarks.isEmpty())
                .ifPresent(remarks -> warnings.add(
                        remarks.size() == 1
                                ? remarks.get(0)
                                : NLS.bind(Messages.moreRemarks, remarks.get(0), remarks.size() - 1)));
        setMessage(warnings.isEmpty() ? null : String.join("\n", warnings), WARNING);
        setPageComplete(preview.isPresent() && problem.isEmpty());
    }

    private Optional<String> nothingToWrite() {
        if (wantsResults()) {
            return Optional.empty();
        }
        return wantsDrives()
                ? preview.filter(each -> each.unusable() == each.rows()).map(any -> Messages.noDrives)
                : Optional.of(Messages.nothingChosen);
    }

    private void saveExample() {
        var dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFileName(EXAMPLE);
        String name = dialog.open();
        if (name == null) {
            return;
        }
        try (InputStream in = BatchPage.class.getResourceAsStream(EXAMPLE)) {
            AtomicFiles.write(Path.of(name), in::transferTo);
            table.set(name);
        } catch (IOException e) {
            MessageDialog.openError(getShell(), Messages.title, FileErrors.describe(Path.of(name), e));
        }
    }

    private FileField fileField(Composite page, String label, String hint, String browse, String patterns) {
        var field = new FileField(page, label, browse, SWT.OPEN, patterns);
        Layouts.fullWidth().span(2, 1).applyTo(field.text().getParent());
        field.text().setMessage(hint);
        field.text().addListener(SWT.Modify, event -> read());
        return field;
    }

    /** A row of buttons under the fields. */
    private static Composite row(Composite page) {
        new Label(page, SWT.NONE);
        var row = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(8).wrap(false).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        return row;
    }

    private static Button button(Composite parent, int style, String text, Runnable action) {
        return WidgetFactory.button(style)
                .text(text)
                .onSelect(event -> action.run())
                .create(parent);
    }
}
