package org.biomeforge.api.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The request, or a file that it names, is at fault. A plugin throws it to refuse bad input, and the user is shown its
 * message alone, so that should name the cause and the cure.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** For a fault that has no place in a file, or whose place the caller knows better. */
    public InputException(String message) {
        super(message);
        problems = List.of();
    }

    public InputException(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    /** Its message has a line for each problem. */
    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** Words a file system failure for people: {@code action} is, for instance, "cannot read city.json". */
    public static InputException of(String action, IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            reason = failure.getReason().toLowerCase(Locale.ROOT);
        }
        InputException failure = new InputException(action + ": " + reason);
        failure.initCause(cause);
        return failure;
    }

    /** This if it has places of its own, and else the same fault at that place. */
    public InputException at(Place place) {
        return problems.isEmpty() ? new InputException(place, String.valueOf(getMessage())) : this;
    }

    /** The problems with their places; empty when the fault is not in a file. */
    public List<Problem> problems() {
        return problems;
    }
}
