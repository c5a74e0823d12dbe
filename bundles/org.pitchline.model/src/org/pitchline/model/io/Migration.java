package org.pitchline.model.io;

/** Turns a file of one format version into the next. */
@FunctionalInterface
public interface Migration {
    void apply(XmlElement root);
}
