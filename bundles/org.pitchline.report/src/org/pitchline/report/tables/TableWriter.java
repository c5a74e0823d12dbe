package org.pitchline.report.tables;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes a table row by row. Numbers are written as numbers, and text stays text. Closing leaves the stream open. */
public interface TableWriter extends Closeable {
    /** Formats a row without writing it. This may run on any thread. */
    Row prepare(List<Value> values);

    default void row(List<Value> values) throws IOException {
        prepare(values).write();
    }

    /** A row that only remains to be written. */
    interface Row {
        void write() throws IOException;
    }

    /** A cell's value. */
    sealed interface Value {
        Value EMPTY = new Text("");

        static Value of(String text) {
            return new Text(text);
        }

        static Value of(double number) {
            return new Numeric(number);
        }
    }

    /** Text, whatever it looks like. */
    record Text(String text) implements Value {}

    /** A number. */
    record Numeric(double number) implements Value {}

    /** A column's title, and its width in characters. */
    record Heading(String title, int width) {}
}
