package org.pitchline.batch.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.io.output.StringBuilderWriter;

/** Writes the members of a JSON object. What is empty becomes null, so that every key is always there. */
public record JsonObjectWriter(JsonWriter json) {
    private static final int LINE_CAPACITY = 4096;

    /** Writes the members that stand for a value. */
    public interface Members<T> {
        void write(T value) throws IOException;
    }

    public void put(String key, String text) throws IOException {
        json.name(key).value(text);
    }

    public void put(String key, Optional<String> text) throws IOException {
        put(key, text.orElse(null));
    }

    public void put(String key, boolean flag) throws IOException {
        json.name(key).value(flag);
    }

    public void put(String key, double number) throws IOException {
        json.name(key);
        if (!Double.isFinite(number)) {
            json.nullValue();
        } else if (number == (long) number) {
            json.value((long) number);
        } else {
            json.value(number);
        }
    }

    public void put(String key, OptionalDouble number) throws IOException {
        put(key, number.orElse(Double.NaN));
    }

    public void put(String key, OptionalInt number) throws IOException {
        put(key, number.isPresent() ? number.getAsInt() : Double.NaN);
    }

    public <T> void number(String key, Optional<T> owner, ToDoubleFunction<T> number) throws IOException {
        put(key, owner.isPresent() ? number.applyAsDouble(owner.get()) : Double.NaN);
    }

    public void texts(String key, List<String> texts) throws IOException {
        json.name(key).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    public <T> void object(String key, Optional<T> value, Members<T> members) throws IOException {
        json.name(key);
        if (value.isPresent()) {
            element(value.get(), members);
        } else {
            json.nullValue();
        }
    }

    public <T> void objects(String key, List<T> values, Members<T> members) throws IOException {
        json.name(key).beginArray();
        for (T value : values) {
            element(value, members);
        }
        json.endArray();
    }

    /** Writes an object with no key: the document, or an element of an array. */
    public <T> void element(T value, Members<T> members) throws IOException {
        json.beginObject();
        members.write(value);
        json.endObject();
    }

    /** An object on one line. */
    public static String line(Members<JsonObjectWriter> members) {
        var text = new StringBuilderWriter(LINE_CAPACITY);
        var writer = new JsonObjectWriter(new JsonWriter(text));
        try {
            writer.element(writer, members);
        } catch (IOException e) {
            throw new UncheckedIOException("Only memory was written to", e);
        }
        return text.toString();
    }

    /** Indents, so that people can read it too. */
    public static JsonObjectWriter on(Writer out) {
        var json = new JsonWriter(out);
        json.setIndent("  ");
        return new JsonObjectWriter(json);
    }

    /** Writes a whole document of one object, and ends its line. */
    public static void printObject(Writer out, Members<JsonObjectWriter> members) throws IOException {
        JsonObjectWriter writer = on(out);
        writer.element(writer, members);
        out.write(System.lineSeparator());
    }

    /** Writes a whole document of an object for each value, and ends its line. */
    public static <T> void printArray(Writer out, List<T> values, Function<JsonObjectWriter, Members<T>> members)
            throws IOException {
        JsonObjectWriter writer = on(out);
        writer.json.beginArray();
        for (T value : values) {
            writer.element(value, members.apply(writer));
        }
        writer.json.endArray();
        out.write(System.lineSeparator());
    }

    /** LOWER_OF_TWO as "lower-of-two". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
