package org.pitchline.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.model.units.StoredValues;

/** One kind of file: the single way in which its models are loaded and saved. */
public final class ModelFormat<T extends EObject> {
    /** The largest file that is read, in bytes. */
    public static final int MOST_BYTES = 4 * 1024 * 1024;

    private final String rootName;
    private final EClass rootClass;
    private final Class<T> type;
    private final List<Migration> migrations;
    private final Consumer<T> completion;

    /**
     * @param migrations the first turns format 1 into 2, and so on; the present format follows the last
     * @param completion fills in what a file that was written by hand may leave out
     */
    public ModelFormat(
            String rootName, EClass rootClass, Class<T> type, List<Migration> migrations, Consumer<T> completion) {
        this.rootName = rootName;
        this.rootClass = rootClass;
        this.type = type;
        this.migrations = List.copyOf(migrations);
        this.completion = completion;
    }

    public Class<T> type() {
        return type;
    }

    public int version() {
        return migrations.size() + 1;
    }

    public T read(Path file) throws IOException, FileFormatException {
        return read(file, Optional.empty());
    }

    /** The encoding is for a file that is not Unicode, and overrides the one that the file declares. */
    public T read(Path file, Optional<Charset> encoding) throws IOException, FileFormatException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(MOST_BYTES + 1), file.toString(), encoding);
        }
    }

    /** Reads no further than the limit. The name is for messages. */
    public T read(InputStream in, String name) throws IOException, FileFormatException {
        return read(in.readNBytes(MOST_BYTES + 1), name);
    }

    public T read(byte[] contents, String name) throws FileFormatException {
        return read(contents, name, Optional.empty());
    }

    private T read(byte[] contents, String name, Optional<Charset> stated) throws FileFormatException {
        if (contents.length > MOST_BYTES) {
            throw new FileFormatException(name, 0, "The file is larger than the limit of 4 MB.");
        }
        TextEncoding encoding = TextEncoding.of(contents, stated.or(() -> XmlParser.declaredEncoding(contents)));
        XmlElement root = XmlParser.parse(encoding.decode(contents), name);
        if (!root.name().equals(rootName)) {
            throw new FileFormatException(
                    name,
                    root.line(),
                    "The file starts with " + StoredValues.quoted(root.name()) + ", not with <" + rootName + ">.");
        }
        migrations.subList(versionOf(root, name) - 1, migrations.size()).forEach(migration -> migration.apply(root));
        T model = type.cast(new ModelReader(name).read(root, rootClass));
        completion.accept(model);
        FileOrigin.of(model).orElseThrow().keep(new FileOrigin.Contents(contents.clone(), encoding));
        return model;
    }

    /** A model that is as it was read gives its file's own bytes; a changed one keeps its comments and line ends. */
    public byte[] toBytes(T model) {
        completion.accept(model);
        String text = ModelWriter.write(model, rootName, version());
        Optional<FileOrigin.Contents> original = FileOrigin.of(model).flatMap(FileOrigin::contents);
        if (original.isPresent()) {
            if (text.equals(rewritten(original.get()))) {
                return original.get().bytes().clone();
            }
            if (original.get().encoding().decode(original.get().bytes()).contains("\r\n")) {
                text = text.replace("\n", "\r\n");
            }
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Saves atomically, and never writes a file that could not be read again. */
    public void save(T model, Path file) throws IOException {
        AtomicFiles.write(file, checked(toBytes(model)));
    }

    /** The bytes, if they are within the limits of reading. */
    public byte[] checked(byte[] contents) throws IOException {
        try {
            read(contents, "");
            return contents;
        } catch (FileFormatException e) {
            throw new IOException("It could not be opened again. " + e.reason(), e);
        }
    }

    private String rewritten(FileOrigin.Contents original) {
        try {
            return ModelWriter.write(
                    read(original.bytes(), "", Optional.of(original.encoding().charset())), rootName, version());
        } catch (FileFormatException e) {
            throw new IllegalStateException("These bytes were read before", e);
        }
    }

    private int versionOf(XmlElement root, String name) throws FileFormatException {
        String given = root.attributes().remove(XmlNames.FORMAT);
        if (given == null || !given.strip().matches("[1-9]\\d{0,8}")) {
            throw new FileFormatException(
                    name,
                    root.line(),
                    "<" + rootName + "> needs its format version, such as format=\"" + version() + "\".");
        }
        int version = Integer.parseInt(given.strip());
        if (version > version()) {
            throw new FileFormatException(
                    name,
                    root.line(),
                    "The file has format " + version + ", from a newer Pitchline. This one reads up to format "
                            + version() + ".");
        }
        return version;
    }
}
