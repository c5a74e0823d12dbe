package org.pitchline.ui.files;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.ui.fields.Note;
import org.pitchline.ui.layout.Layouts;
import org.pitchline.ui.theme.Mark;

/**
 * What an editor shows of a file that it cannot read.
 *
 * @param line from 1; 0 if the cause has none
 */
record BrokenFilePage(int line, String reason) {
    Control create(Composite parent, FormEditor editor, Runnable readAgain) {
        FormToolkit toolkit = editor.getToolkit();
        Composite page = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 24)
                .spacing(8, 12)
                .applyTo(page);
        GridDataFactory wide = Layouts.fullWidth().span(2, 1);
        String name = editor.getEditorInput().getName().replace("&", "&&");
        Control title = toolkit.createLabel(page, NLS.bind(Messages.cannotRead, name));
        title.setFont(JFaceResources.getHeaderFont());
        wide.applyTo(title);
        var cause = new Note(page);
        cause.show(Mark.ERROR, line > 0 ? NLS.bind(Messages.atLine, line, reason) : reason);
        wide.applyTo(cause);
        var hint = new Note(page);
        hint.show(null, Messages.leftAlone);
        wide.applyTo(hint);
        toolkit.createButton(page, Messages.openAsText, SWT.PUSH).addListener(SWT.Selection, e -> openAsText(editor));
        toolkit.createButton(page, Messages.readAgain, SWT.PUSH).addListener(SWT.Selection, e -> readAgain.run());
        return page;
    }

    private void openAsText(IEditorPart editor) {
        try {
            IEditorPart opened = editor.getSite()
                    .getPage()
                    .openEditor(
                            editor.getEditorInput(),
                            EditorsUI.DEFAULT_TEXT_EDITOR_ID,
                            true,
                            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            if (opened instanceof ITextEditor text) {
                IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
                if (document != null && line > 0 && line <= document.getNumberOfLines()) {
                    IRegion region = document.getLineInformation(line - 1);
                    text.selectAndReveal(region.getOffset(), region.getLength());
                }
            }
        } catch (PartInitException | BadLocationException e) {
            ILog.of(BrokenFilePage.class).error(e.getMessage(), e);
        }
    }
}
