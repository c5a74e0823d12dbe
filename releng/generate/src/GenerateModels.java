import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Makes a bundle's src-gen from every genmodel in its model folder. Usage: {@code write|check BUNDLE}.
 *
 * <p>EMF generates into an empty scratch copy, so it never merges with old code or touches the bundle's manifest.
 */
public final class GenerateModels {
    private GenerateModels() {}

    public static void main(String[] args) throws IOException {
        boolean write = args[0].equals("write");
        Path bundle = Path.of(args[1]).toAbsolutePath().normalize();
        Path sources = bundle.resolve("src-gen");
        Map<Path, String> wanted = generate(bundle);
        Map<Path, String> present = read(sources);

        var stale = new TreeSet<>(wanted.keySet());
        stale.addAll(present.keySet());
        stale.removeIf(file -> wanted.containsKey(file) && wanted.get(file).equals(present.get(file)));
        if (!write && !stale.isEmpty()) {
            System.err.println("src-gen is out of date; run ./build generate. These files differ: " + stale);
            System.exit(1);
        }
        for (Path file : stale) {
            Path target = sources.resolve(file);
            if (wanted.containsKey(file)) {
                Files.createDirectories(target.getParent());
                Files.writeString(target, wanted.get(file));
            } else {
                Files.delete(target);
            }
        }
        System.out.println("src-gen is up to date: " + wanted.size() + " files, " + stale.size() + " changed");
    }

    private static Map<Path, String> generate(Path bundle) throws IOException {
        String name = bundle.getFileName().toString();
        Path scratch = Files.createTempDirectory("pitchline-models");
        try {
            Path models = Files.createDirectory(scratch.resolve("model"));
            for (Path file : filesIn(bundle.resolve("model"))) {
                Files.copy(file, models.resolve(file.getFileName()));
            }
            EcorePlugin.getPlatformResourceMap().put(name, URI.createFileURI(scratch + "/"));
            for (Path file : filesIn(models)) {
                if (file.toString().endsWith(".genmodel")) {
                    run(URI.createPlatformResourceURI(name + "/model/" + file.getFileName(), true));
                }
            }
            return read(scratch.resolve("src-gen"));
        } finally {
            try (Stream<Path> all = Files.walk(scratch)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static void run(URI location) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        var model =
                (GenModel) resources.getResource(location, true).getContents().get(0);
        model.reconcile();
        model.setCanGenerate(true);
        require(model.diagnose(), location);

        var generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        require(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()), location);
    }

    private static void require(Diagnostic outcome, URI location) {
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(location.lastSegment() + ": " + outcome);
        }
    }

    /** The files under a folder by relative path, with the same line ends on every platform. */
    private static Map<Path, String> read(Path folder) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            texts.put(folder.relativize(file), Files.readString(file).replace("\r\n", "\n"));
        }
        return texts;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
