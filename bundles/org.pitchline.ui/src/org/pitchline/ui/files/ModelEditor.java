package org.pitchline.ui.files;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.part.FileEditorInput;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.io.FileOrigin;
import org.pitchline.ui.fields.PendingText;
import org.pitchline.ui.help.Help;
import org.pitchline.ui.session.ModelSession;
import org.pitchline.ui.session.RecordedEdit;

/**
 * An editor of one model in one file. It loads, saves, undoes, keeps a recovery copy, and follows the file's changes, moves and deletion. A
 * file that cannot be read is shown by its line and cause, and never written. Register it with {@link UndoContributor}.
 */
public abstract class ModelEditor extends FormEditor {
    private static final int PAUSE_MILLIS = 700;

    private final String extension;
    private final Runnable afterPause = this::holdChanges;
    private final FileSync fileSync;
    private final PendingText pendingText = new PendingText();
    private final UndoActions undoActions =
            new UndoActions(this::commands, pendingText, this::revertIfAgreed, this::showChange);
    private Composite root;
    private FileWatch watch;
    private BrokenFilePage broken;
    private boolean listening;

    /** @param extension of the file's name, without the dot */
    protected ModelEditor(String extension) {
        this.extension = extension;
        fileSync = new FileSync(this);
    }

    /** Reads the model, and shows it in place of any earlier one. If it throws, nothing may have changed. */
    protected abstract void load(byte[] contents, String name) throws FileFormatException;

    /** The model as it is to be saved in a file, which for Save As is not the present one. */
    protected abstract byte[] contentsFor(EditedFile target) throws IOException;

    /** The session. It must be the same object from the first successful {@link #load} on. */
    protected abstract ModelSession<?> modelSession();

    /** Shows what an undo or redo has just changed. */
    protected abstract void showChange(RecordedEdit edit);

    /** Called after a successful load, and again if the file was unreadable in between. */
    protected abstract void addModelPages() throws PartInitException;

    /** Called when the editor has another file: after Save As, and after the file was moved or renamed. */
    protected void fileChanged(boolean savedAs) {
        // Only a model that refers to other files has anything to do.
    }

    /** Called, often, when files that the model refers to may have changed. */
    protected void checkOtherFiles() {
        // Only a model that refers to other files has anything to do.
    }

    /** Warns as the file opens if its encoding is in doubt, because a save would make misread text permanent. */
    protected final void warnOfEncoding(EObject model) {
        Shell shell = getSite().getShell();
        FileOrigin.encodingDoubt(model)
                .ifPresent(doubt -> shell.getDisplay().asyncExec(() -> {
                    if (!shell.isDisposed()) {
                        MessageDialog.openWarning(shell, getPartName(), doubt.withLine());
                    }
                }));
    }

    public final EditedFile file() {
        return new EditedFile(getEditorInput());
    }

    public final PendingText pendingText() {
        return pendingText;
    }

    public final boolean isBroken() {
        return broken != null;
    }

    /** Lets Undo and Redo act on this editor from the view that has these bars. */
    public final void offerUndoIn(IActionBars bars) {
        undoActions.offerIn(bars);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        setPartName(input.getName());
        Help.bindKey(site);
        read();
        pendingText.addListener(this::stateChanged);
        watch = new FileWatch(this, this::file, new FileFollower());
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        root = parent;
        pendingText.cover(parent);
        return super.createPageContainer(parent);
    }

    /**
     * Returns a copy. The superclass never removes its listener, so the workbench's own store would keep closed editors
     * in memory.
     */
    @Override
    protected IPreferenceStore getAPIPreferenceStore() {
        String tabs = IWorkbenchPreferenceConstants.ALIGN_MULTI_PAGE_EDITOR_TABS;
        var copy = new PreferenceStore();
        copy.setValue(tabs, super.getAPIPreferenceStore().getString(tabs));
        return copy;
    }

    @Override
    protected final void addPages() {
        if (isBroken()) {
            setPageText(addPage(broken.create(getContainer(), this, this::revert)), Messages.problemPage);
            return;
        }
        try {
            addModelPages();
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        if (getActivePage() < 0 || pageOf(root.getDisplay().getFocusControl()).orElse(-1) != getActivePage()) {
            super.setFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return !isBroken() && (fileSync.differsFromFile() || commands().isSaveNeeded() || !pendingText.isEmpty());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return !isBroken();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!isBroken() && !fileSync.save()) {
            // Keeps the editor open if it was being saved in order to be closed.
            IProgressMonitor.nullSafe(monitor).setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        fileSync.saveAs();
    }

    @Override
    public void dispose() {
        if (watch != null) {
            watch.end();
            watch = null;
            Display.getCurrent().timerExec(-1, afterPause);
            fileSync.dropChanges();
        }
        super.dispose();
    }

    String extension() {
        return extension;
    }

    void savedIn(EditedFile target) {
        if (!target.equals(file())) {
            switchTo(target.input(), true);
        }
        commands().saveIsDone();
        stateChanged();
    }

    private void revertIfAgreed() {
        if (new FileDialogs(getSite().getShell(), file()).confirmRevert()) {
            revert();
        }
    }

    private void switchTo(IEditorInput input, boolean savedAs) {

        setInputWithNotify(input);
        setPartName(input.getName());
        firePropertyChange(PROP_TITLE);
        if (!isBroken()) {
            fileChanged(savedAs);
        }
        stateChanged();
    }

    void revert() {
        boolean wasBroken = isBroken();
        pendingText.discard();
        read();
        showModel(wasBroken);
    }

    /** Shows a recovery copy in place of the file, as changes that are not yet saved. */
    void restore(byte[] contents, RecoveryCopy.Origin origin) throws IOException, FileFormatException {
        boolean wasBroken = isBroken();
        take(contents);
        try {
            fileSync.restored(contents, origin);
        } finally {
            showModel(wasBroken);
        }
    }

    /** Brings a field's page to the front, and selects its text. */
    void goTo(Text field) {
        if (!field.isDisposed()) {
            pageOf(field).ifPresent(this::setActivePage);
            field.setFocus();
            field.selectAll();
        }
    }

    private OptionalInt pageOf(Control control) {
        List<Control> around =
                Stream.iterate(control, Objects::nonNull, Control::getParent).toList();
        return IntStream.range(0, getPageCount())
                .filter(page -> around.contains(getControl(page)))
                .findFirst();
    }

    private BasicCommandStack commands() {
        return modelSession().commands();
    }

    private void showModel(boolean wasBroken) {
        if (wasBroken || isBroken()) {
            replacePages();
            firePropertyChange(PROP_INPUT);
        }
        stateChanged();
    }

    private void replacePages() {
        int old = getPageCount();
        addPages();
        setActivePage(old);
        for (int page = old - 1; page >= 0; page--) {
            removePage(page);
        }
        setActivePage(0);
    }

    private void read() {

        try {
            take(fileSync.read());
        } catch (FileFormatException e) {
            broken = new BrokenFilePage(e.line(), e.reason());
        } catch (IOException e) {
            broken = new BrokenFilePage(0, FileErrors.reason(e));
        }
        if (listening) {
            commands().flush();
        }
    }

    private void take(byte[] contents) throws FileFormatException {
        load(contents, getEditorInput().getName());
        broken = null;
        if (!listening) {
            listening = true;
            commands().addCommandStackListener(event -> stateChanged());
        }
    }

    private void holdChanges() {
        if (isDirty()) {
            fileSync.holdChanges(modelSession().contentsWith(pendingText::writeDrafts));
        }
    }

    /** Call it when the model has changed other than by a command. */
    protected final void stateChanged() {
        if (listening && watch != null) {
            undoActions.update(isDirty());
            firePropertyChange(PROP_DIRTY);
            if (isDirty()) {
                Display.getCurrent().timerExec(PAUSE_MILLIS, afterPause);
            } else {
                fileSync.dropChanges();
            }
        }
    }

    private final class FileFollower implements FileWatch.Follower {
        @Override
        public void mayHaveChanged() {
            fileSync.check(false);
        }

        @Override
        public void removed() {
            fileSync.check(true);
        }

        @Override
        public void moved(IFile target) {
            switchTo(new FileEditorInput(target), false);
        }

        @Override
        public void otherFilesMayHaveChanged() {
            if (!isBroken()) {
                checkOtherFiles();
            }
        }
    }
}
