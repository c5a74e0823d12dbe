package org.pitchline.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.pitchline.model.io.ModelFormat;

/** One open model, a drive or a catalogue, and its undo history. Use it on the UI thread only. */
public abstract class ModelSession<T extends EObject> {
    private final BasicCommandStack commands = new BasicCommandStack();
    private final ModelFormat<T> format;
    private T model;

    protected ModelSession(T model, ModelFormat<T> format) {
        this.format = format;
        setModel(model);
    }

    /** The undo history. Every command in it is a {@link RecordedEdit}. */
    public final BasicCommandStack commands() {
        return commands;
    }

    /** Makes any changes as one undo step. Changes that change nothing leave no step, and changes that throw are taken back. */
    public void edit(String label, Consumer<T> changes) {
        RecordedEdit.make(label, model, changes).ifPresent(commands::execute);
    }

    /** Puts a model that was read anew in the place of the present one, and forgets the undo history. */
    public void reload(T newModel) {
        setModel(newModel);
        commands.flush();
    }

    /** Serializes the model with some temporary changes. They are undone afterwards, and no listener is notified. */
    public final byte[] contentsWith(Runnable changes) {
        Optional<RecordedEdit> trial = RecordedEdit.make("", model, edited -> changes.run());
        try {
            return format.toBytes(model);
        } finally {
            trial.ifPresent(RecordedEdit::undo);
        }
    }

    protected final T model() {
        return model;
    }

    /** Puts the root into a resource. Without one, EMF's change recorder would move the root into its own change description. */
    private void setModel(T root) {
        model = root;
        if (root.eResource() == null) {
            new ResourceImpl().getContents().add(root);
        }
    }
}
