package org.biomeforge.api.review;

import java.util.List;
import java.util.Objects;
import org.biomeforge.api.map.Area;

/** One thing that a critic would change. It is immutable, and may gain methods. */
public final class Finding {
    /** From the gravest down. A later version may add one, so a switch over them needs a default. */
    public enum Severity {
        /** The level cannot be played as it was meant to be. */
        PROBLEM,
        WARNING,
        IDEA
    }

    private final Severity severity;
    private final String topic;
    private final String message;
    private final List<Area> cells;
    private final List<String> edits;

    /**
     * @param message whole sentences for people, as plain text
     * @param cells must lie within the map
     * @param edits users paste these into a shell, so they must hold no text from the map or from a model
     */
    public Finding(Severity severity, String topic, String message, List<Area> cells, List<String> edits) {
        this.severity = Objects.requireNonNull(severity);
        this.topic = Objects.requireNonNull(topic);
        this.message = Objects.requireNonNull(message);
        this.cells = List.copyOf(cells);
        this.edits = List.copyOf(edits);
    }

    public Severity severity() {
        return severity;
    }

    /** A name for findings of its sort, for programs to go by, such as {@code dead-end}. */
    public String topic() {
        return topic;
    }

    public String message() {
        return message;
    }

    /** Where it is; empty if it is about the whole level. */
    public List<Area> cells() {
        return cells;
    }

    /** What would mend it, each as the words after {@code biomeforge edit MAP.json}, such as "place chest 3,4". */
    public List<String> edits() {
        return edits;
    }
}
