package org.pitchline.model.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.pitchline.model.io.AtomicFiles;
import org.pitchline.model.io.FileFormatException;
import org.pitchline.model.io.FileOrigin;
import org.pitchline.model.io.ModelFormat;

/** A drive or catalogue for EMF's own tools, read and written by its {@link ModelFormat}. */
public final class ModelResource<T extends EObject> extends ResourceImpl {
    private final ModelFormat<T> format;

    private record Fault(String getMessage, String getLocation, int getLine) implements Resource.Diagnostic {
        @Override
        public int getColumn() {
            return 0;
        }
    }

    public ModelResource(URI uri, ModelFormat<T> format) {
        super(uri);
        this.format = format;
    }

    /** The file of any resource that is on a local disk, in a workspace or not. */
    public static Optional<Path> fileOf(Resource resource) {
        if (resource == null || resource.getURI() == null) {
            return Optional.empty();
        }
        URIConverter converter = resource.getResourceSet() == null
                ? URIConverter.INSTANCE
                : resource.getResourceSet().getURIConverter();
        return pathOf(CommonPlugin.resolve(converter.normalize(resource.getURI())));
    }

    /**
     * EMF's own save empties the file before it asks for the contents, so a model that cannot be saved would destroy
     * the old file.
     */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        var buffer = new ByteArrayOutputStream();
        save(buffer, options);
        byte[] contents = buffer.toByteArray();
        if (options != null && options.get(OPTION_SAVE_ONLY_IF_CHANGED) != null && isStored(contents)) {
            return;
        }
        // A workspace's file is left to the workspace, which keeps its history and runs the builder.
        Optional<Path> file = pathOf(getURIConverter().normalize(getURI()));
        try {
            if (file.isPresent()) {
                Files.createDirectories(file.get().toAbsolutePath().getParent());
                AtomicFiles.write(file.get(), contents);
            } else {
                try (OutputStream out = getURIConverter().createOutputStream(getURI(), options)) {
                    out.write(contents);
                }
            }
        } catch (IOException e) {
            setModified(true);
            throw e;
        }
        // A tool compares this with the file's, to tell its own save from another's.
        if (getURIConverter().getAttributes(getURI(), null).get(URIConverter.ATTRIBUTE_TIME_STAMP)
                instanceof Long saved) {
            setTimeStamp(saved);
        }
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        String name = String.valueOf(getURI());
        try {
            T model = format.read(in, name);
            getContents().add(model);
            FileOrigin.encodingDoubt(model)
                    .ifPresent(doubt -> getWarnings().add(new Fault(doubt.message(), name, doubt.line())));
        } catch (FileFormatException e) {
            getErrors().add(new Fault(e.reason(), name, e.line()));
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        Class<T> type = format.type();
        if (getContents().size() != 1 || !type.isInstance(getContents().get(0))) {
            throw new IOException(getURI() + ": The resource must hold one " + type.getSimpleName()
                    + " and nothing else. It was not saved.");
        }
        requireNumbers();
        out.write(format.checked(format.toBytes(type.cast(getContents().get(0)))));
    }

    /**
     * Refuses NaN and infinite values. The file would leave them out, and a drive that fails because of one could then
     * pass.
     */
    private void requireNumbers() throws IOException {
        for (var all = getAllContents(); all.hasNext(); ) {
            EObject part = all.next();
            for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (part.eGet(attribute) instanceof Double number && !Double.isFinite(number)) {
                    throw new IOException("%s: %s.%s is %s, which a file cannot hold. It was not saved."
                            .formatted(getURI(), part.eClass().getName(), attribute.getName(), number));
                }
            }
        }
    }

    private boolean isStored(byte[] contents) throws IOException {
        if (!getURIConverter().exists(getURI(), null)) {
            return false;
        }
        try (InputStream in = getURIConverter().createInputStream(getURI())) {
            return Arrays.equals(contents, in.readNBytes(contents.length + 1));
        }
    }

    private static Optional<Path> pathOf(URI uri) {
        return uri.isFile() ? Optional.of(Path.of(uri.toFileString())) : Optional.empty();
    }
}
