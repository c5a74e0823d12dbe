package org.pitchline.workbench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.pitchline.ui.ide.examples.Example;

/** Creates the project of examples in a new workspace. If the user deletes it, it is not created again. */
final class FirstStart {
    private static final QualifiedName DONE = new QualifiedName("org.pitchline.workbench", "examples");

    private FirstStart() {}

    /** The example to open, if the project was made just now. */
    static Optional<IFile> makeExamples() throws CoreException, IOException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IProject project = root.getProject(Messages.examples);
        if (root.getPersistentProperty(DONE) != null || root.getProjects().length > 0) {
            return Optional.empty();
        }
        List<Example> examples = new ArrayList<>(Example.all());
        examples.add(Example.motorTable());
        root.getWorkspace()
                .run(
                        monitor -> {
                            project.create(null);
                            project.open(null);
                            for (Example example : examples) {
                                IFile file = project.getFile(example.fileName());
                                if (!file.exists()) {
                                    file.create(new ByteArrayInputStream(example.contents()), false, null);
                                }
                            }
                            root.setPersistentProperty(DONE, "made");
                        },
                        null);
        return Optional.of(project.getFile(Example.FIRST));
    }
}
