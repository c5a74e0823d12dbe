package org.pitchline.model.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element of a file, before it becomes a part of a model. Migrations change these. */
public final class XmlElement {
    private final String name;
    private final int line;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlElement> children = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder(0);
    private final List<String> commentsBefore = new ArrayList<>(0);
    private final List<String> commentsAtEnd = new ArrayList<>(0);

    public XmlElement(String name, int line) {
        this.name = name;
        this.line = line;
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public List<XmlElement> children() {
        return children;
    }

    StringBuilder text() {
        return text;
    }

    List<String> commentsBefore() {
        return commentsBefore;
    }

    List<String> commentsAtEnd() {
        return commentsAtEnd;
    }
}
