package org.pitchline.model.io;

/** A file that cannot be read, with the place and the cause. */
public final class FileFormatException extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    /** The line counts from 1; 0 if the fault has none. */
    public FileFormatException(String file, int line, String reason) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    public int line() {
        return line;
    }

    /** The cause, without the file and the line. */
    public String reason() {
        return reason;
    }
}
