package org.biomeforge.api.review;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;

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
    private final List<Box> boxes;
    private final List<String> edits;

    /**
     * @param message whole sentences for people, as plain text
     * @param cells must lie within the map
     * @param edits users paste these into a shell, so they must hold no text from the map or from a model
     */
    public Finding(Severity severity, String topic, String message, List<Area> cells, List<String> edits) {
        this(cells.stream().map(Box::of).collect(Collectors.toList()), severity, topic, message, edits);
    }

    private Finding(List<Box> boxes, Severity severity, String topic, String message, List<String> edits) {
        this.severity = Objects.requireNonNull(severity);
        this.topic = Objects.requireNonNull(topic);
        this.message = Objects.requireNonNull(message);
        this.boxes = List.copyOf(boxes);
        this.edits = List.copyOf(edits);
    }

    /** As the constructor, on any kind of grid. */
    public static Finding inBoxes(
            Severity severity, String topic, String message, List<Box> boxes, List<String> edits) {
        return new Finding(boxes, severity, topic, message, edits);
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

    /** Where it is, as seen from above; empty if it is about the whole level. */
    public List<Area> cells() {
        return List.copyOf(boxes.stream().map(Box::area).collect(Collectors.toList()));
    }

    /** As {@link #cells}, with their levels. */
    public List<Box> boxes() {
        return boxes;
    }

    /** What would mend it, each as the words after {@code biomeforge edit MAP.json}, such as "place chest 3,4". */
    public List<String> edits() {
        return edits;
    }
}
