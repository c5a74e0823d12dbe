package org.pitchline.ui.catalog.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.pitchline.ui.fields.FormRow;

/** A file's path, typed or browsed for. */
final class PathField {
    private final Text text;

    /** @param style {@code SWT.OPEN}, or {@code SWT.SAVE} for a file that need not exist */
    PathField(Composite parent, String label, int style, String patterns) {
        Composite line = new FormRow<>(parent, label, holder -> new Composite(holder, SWT.NONE)).input();
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        text = new Text(line, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        var browse = new Button(line, SWT.PUSH);
        browse.setText(Messages.browse);
        browse.addListener(SWT.Selection, event -> {
            var dialog = new FileDialog(parent.getShell(), style);
            dialog.setFilterExtensions(new String[] {patterns, "*"});
            path().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    }

    Text text() {
        return text;
    }

    boolean isBlank() {
        return text.getText().isBlank();
    }

    /** Empty unless it is a whole path. */
    Optional<Path> path() {
        try {
            return Optional.of(Path.of(text.getText().strip()).normalize()).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
