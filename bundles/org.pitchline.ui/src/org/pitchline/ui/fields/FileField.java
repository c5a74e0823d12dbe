package org.pitchline.ui.fields;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pitchline.model.io.FilePaths;
import org.pitchline.ui.layout.Layouts;

/** A file on disk, typed or picked. It takes the two columns of a form. */
public final class FileField {
    private final Text text;

    /**
     * @param style {@code SWT.OPEN}, or {@code SWT.SAVE} for a file that need not exist
     * @param patterns such as "*.csv;*.xlsx"
     */
    public FileField(Composite parent, String label, String browseLabel, int style, String patterns) {
        new Label(parent, SWT.NONE).setText(label);
        var line = new Composite(parent, SWT.NONE);
        Layouts.fullWidth().applyTo(line);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        text = new Text(line, SWT.BORDER);
        Layouts.fullWidth().align(SWT.FILL, SWT.CENTER).applyTo(text);
        WidgetFactory.button(SWT.PUSH)
                .text(browseLabel)
                .onSelect(event -> browse(label, style, patterns))
                .create(line);
    }

    public Text text() {
        return text;
    }

    /** Sets the path, and scrolls to its end so that the file's name shows. */
    public void set(String path) {
        text.setText(path);
        text.setSelection(path.length());
    }

    public boolean isBlank() {
        return text.getText().isBlank();
    }

    /** The entered path; empty unless it is absolute. Quotation marks, which a file manager adds when copying, are ignored. */
    public Optional<Path> path() {
        try {
            return Optional.of(Path.of(text.getText().strip().replaceAll("^\"|\"$", "")))
                    .filter(Path::isAbsolute)
                    .map(FilePaths::tidy);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void browse(String label, int style, String patterns) {
        var dialog = new FileDialog(text.getShell(), style);
        dialog.setText(LegacyActionTools.removeMnemonics(label).replace(":", ""));
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        path().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        Optional.ofNullable(dialog.open()).ifPresent(this::set);
    }
}
