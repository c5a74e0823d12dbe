package org.pitchline.ui.ide.batch;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A file on disk, typed or picked. It takes three columns of a grid. */
final class FileField {
    private final Text text;

    /** @param patterns such as "*.csv;*.xlsx" */
    FileField(Composite parent, String label, String hint, String browseLabel, String patterns, Runnable changed) {
        new Label(parent, SWT.NONE).setText(label);
        text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        text.addListener(SWT.Modify, event -> changed.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        var browse = new Button(parent, SWT.PUSH);
        browse.setText(browseLabel);
        GridDataFactory.fillDefaults().applyTo(browse);
        browse.addListener(SWT.Selection, event -> {
            var dialog = new FileDialog(text.getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {patterns, "*"});
            dialog.setFileName(text.getText());
            Optional.ofNullable(dialog.open()).ifPresent(this::set);
        });
    }

    void setFocus() {
        text.setFocus();
    }

    void set(String path) {
        text.setText(path);
        text.setSelection(path.length());
    }

    /**
     * Empty while the field is. A file manager copies a path in quotation marks.
     *
     * @throws InvalidPathException if the text is no path on this system
     */
    Optional<Path> path() {
        return Optional.of(text.getText().strip().replaceAll("^\"|\"$", ""))
                .filter(typed -> !typed.isEmpty())
                .map(Path::of);
    }
}
