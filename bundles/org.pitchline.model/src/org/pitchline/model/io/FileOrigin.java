package org.pitchline.model.io;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a model's part had in its file besides its values: its line, and the user's comments round it. */
public final class FileOrigin extends AdapterImpl {
    private final int line;
    private final List<String> commentsBefore;
    private final List<String> commentsAtEnd;
    private Contents contents;

    record Contents(byte[] bytes, TextEncoding encoding) {}

    FileOrigin(XmlElement element) {
        line = element.line();
        commentsBefore = element.commentsBefore();
        commentsAtEnd = element.commentsAtEnd();
    }

    private FileOrigin(FileOrigin other) {
        line = other.line;
        commentsBefore = other.commentsBefore;
        commentsAtEnd = other.commentsAtEnd;
        contents = other.contents;
    }

    /** The line, from 1, on which a part or else its nearest container stood when it was read; 0 if none was read. */
    public static int lineOf(EObject part) {
        return part == null ? 0 : of(part).map(source -> source.line).orElseGet(() -> lineOf(part.eContainer()));
    }

    /** Where the file of a drive or catalogue may have been misread for its encoding. */
    public static Optional<TextEncoding.Doubt> encodingDoubt(EObject root) {
        return of(root).flatMap(FileOrigin::contents)
                .flatMap(file -> file.encoding().doubt())
                .map(
                        doubt -> new TextEncoding.Doubt(
                                doubt.line(),
                                doubt.message()
                                        + " A file states it in its first line, as in <?xml version=\"1.0\" encoding=\"windows-1250\"?>."));
    }

    /**
     * A copy that saves as the original does: with its comments or, while it is unchanged, with the file's own bytes.
     */
    public static <T extends EObject> T copy(T model) {
        var copier = new EcoreUtil.Copier();
        @SuppressWarnings("unchecked")
        T copy = (T) copier.copy(model);
        copier.copyReferences();
        copier.forEach((part, twin) -> of(part).map(FileOrigin::new).ifPresent(twin.eAdapters()::add));
        return copy;
    }

    static Optional<FileOrigin> of(EObject part) {
        for (Adapter adapter : part.eAdapters()) {
            if (adapter instanceof FileOrigin source) {
                return Optional.of(source);
            }
        }
        return Optional.empty();
    }

    List<String> commentsBefore() {
        return commentsBefore;
    }

    List<String> commentsAtEnd() {
        return commentsAtEnd;
    }

    /** The whole file as it was read. Only a model's root has it. */
    Optional<Contents> contents() {
        return Optional.ofNullable(contents);
    }

    void keep(Contents file) {
        contents = file;
    }
}
