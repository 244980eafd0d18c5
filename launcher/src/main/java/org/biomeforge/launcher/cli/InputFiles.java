package org.biomeforge.launcher.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.jspecify.annotations.Nullable;

/** The files that a command reads on its own thread. It keeps outputs off them, and shows the warnings about them. */
public final class InputFiles implements AutoCloseable {
    private final ReadLog log = ReadLog.open();
    private final Set<Problem> shown = new HashSet<>();
    private final Terminal terminal;
    private @Nullable Path resavableMap;

    public InputFiles(Terminal terminal) {
        this.terminal = terminal;
    }

    /**
     * Call it once all inputs are read, from any thread.
     *
     * @throws InputException if the output is one of them under any name
     */
    public void checkNotReplacedBy(Path output) {
        // A terminal or a pipe may be both read and written, and loses nothing.
        if (!Files.isRegularFile(output)) {
            return;
        }
        log.sameFileAs(output).ifPresent(input -> {
            boolean isSpelledAlike = Notation.absolute(input).equals(Notation.absolute(output));
            String subject = isSpelledAlike ? "it" : "it is " + input.normalize() + ", which";
            throw new InputException("cannot write " + output + ": " + subject
                    + " is an input of this command, and would be lost; name another file");
        });
    }

    /** Lets a map that was read without doubt be saved over itself, which loses nothing. */
    public void allowResaving(Path map) {
        resavableMap = map;
    }

    /** As {@link #checkNotReplacedBy}, for an output that holds all of the command's map. */
    public void checkNotReplacedByWholeMap(Path output) {
        if (resavableMap == null
                || log.sameFileAs(output).filter(resavableMap::equals).isEmpty()) {
            checkNotReplacedBy(output);
        }
    }

    /** A picture for a suggested command to write. No file here has its name, nor has any input, wherever that is. */
    public String unusedPicture(String stem) {
        String name = stem + ".png";
        for (int copy = 1; isTaken(name); copy++) {
            name = stem + "-" + copy + ".png";
        }
        return name;
    }

    private boolean isTaken(String name) {
        return Files.exists(Notation.path(name), LinkOption.NOFOLLOW_LINKS)
                || log.files().stream().anyMatch(file -> name.equalsIgnoreCase(String.valueOf(file.getFileName())));
    }

    /** Starts to log what is read from now on by the calling thread, which may be another. */
    public InputFiles openNested() {
        return new InputFiles(terminal);
    }

    List<Path> files() {
        return log.files();
    }

    /** Shows the warnings that have not been shown yet. Closing does so too. */
    public void showWarnings() {
        log.warnings().stream().filter(shown::add).forEach(warning -> terminal.note(warning.toString()));
    }

    @Override
    public void close() {
        log.close();
        showWarnings();
    }
}
