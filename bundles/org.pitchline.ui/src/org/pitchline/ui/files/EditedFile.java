package org.pitchline.ui.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.pitchline.model.io.AtomicFiles;
import org.pitchline.model.io.FileErrors;
import org.pitchline.model.io.ModelFormat;

/** The file behind an editor: in the workspace, outside it, or a revision that can only be read. */
public record EditedFile(IEditorInput input) {
    /** The file at a location, as a workspace file if it lies in an open project. */
    static EditedFile at(URI location) throws CoreException {
        IFile[] known = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location);
        return new EditedFile(
                known.length > 0 && known[0].getProject().isAccessible()
                        ? new FileEditorInput(known[0])
                        : new FileStoreEditorInput(EFS.getStore(location)));
    }

    public Optional<IFile> inWorkspace() {
        return Optional.ofNullable(ResourceUtil.getFile(input));
    }

    /** The file's path; empty if it is not on a local disk. */
    public Optional<Path> path() {
        return uri().filter(uri -> EFS.SCHEME_FILE.equals(uri.getScheme())).map(Path::of);
    }

    /**
     * The location to which a recovery copy is restored. A revision from version control has none, so it gets one in
     * the workspace's folder.
     */
    URI recoveryLocation() {
        return uri().orElseGet(() -> ResourcesPlugin.getWorkspace()
                .getRoot()
                .getLocation()
                .append(input.getName())
                .toFile()
                .toURI());
    }

    boolean exists() {
        return path().map(Files::exists).orElseGet(input::exists);
    }

    boolean isWritable() {
        return inWorkspace().isPresent() || path().isPresent();
    }

    public byte[] read() throws IOException {
        // Read one byte past the limit, so that the model's reader sees a file that is too large, and refuses it.
        try (InputStream in = open()) {
            return in.readNBytes(ModelFormat.MOST_BYTES + 1);
        } catch (CoreException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The contents; null if the file cannot be read. */
    byte[] readOrNull() {
        try {
            return read();
        } catch (IOException e) {
            return null;
        }
    }

    /** Replaces the contents whole, or not at all. */
    public void write(byte[] contents, Shell shell) throws IOException {
        try {
            if (inWorkspace().isPresent()) {
                write(inWorkspace().get(), contents, shell);
            } else {
                AtomicFiles.write(path().orElseThrow(), contents);
            }
        } catch (CoreException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private Optional<URI> uri() {
        if (inWorkspace().isPresent()) {
            return inWorkspace().map(IFile::getLocationURI);
        }
        return input instanceof IURIEditorInput located ? Optional.ofNullable(located.getURI()) : Optional.empty();
    }

    private InputStream open() throws IOException, CoreException {
        if (path().isPresent()) {
            return Files.newInputStream(path().get());
        }
        if (input instanceof IStorageEditorInput stored) {
            return stored.getStorage().getContents();
        }
        URI uri = uri().orElseThrow(() -> new IOException(Messages.unsupportedInput));
        return EFS.getStore(uri).openInputStream(EFS.NONE, null);
    }

    private void write(IFile file, byte[] contents, Shell shell) throws CoreException, IOException {
        IWorkspace workspace = file.getWorkspace();
        // Gives version control its chance to check the file out.
        if (file.exists()
                && file.isReadOnly()
                && !workspace.validateEdit(new IFile[] {file}, shell).isOK()) {
            throw new IOException(Messages.readOnly);
        }
        if (path().isEmpty()) {
            file.write(contents, true, false, true, null);
            return;
        }
        workspace.run(monitor -> replace(file, contents), file.getProject(), IWorkspace.AVOID_UPDATE, null);
    }

    /**
     * Writes atomically, which the workspace cannot. The empty append makes the workspace keep the old contents in the
     * local history.
     */
    private void replace(IFile file, byte[] contents) throws CoreException {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.exists()) {
            file.appendContents(new ByteArrayInputStream(new byte[0]), true, true, null);
        }
        try {
            Files.createDirectories(path().orElseThrow().getParent());
            AtomicFiles.write(path().orElseThrow(), contents);
        } catch (IOException e) {

            throw new CoreException(Status.error(FileErrors.reason(e), e));
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
}
