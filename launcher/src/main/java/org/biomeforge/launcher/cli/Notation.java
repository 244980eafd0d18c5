package org.biomeforge.launcher.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Cell;
import org.biomeforge.runtime.AtomicFile;

/** The small notations of the command line. */
public final class Notation {
    private static final int MOST_THREADS = 256;
    private static final Pattern CHUNK = Pattern.compile("\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*");

    private Notation() {}

    /** A chunk's column and row in its world. */
    public static Cell chunk(String text) {
        Matcher chunk = CHUNK.matcher(text);
        if (!chunk.matches()) {
            throw new InputException(
                    "--chunk takes a column and a row, such as 0,0 or -3,12, not " + Suggestions.quote(text));
        }
        return Cell.of(Integer.parseInt(chunk.group(1)), Integer.parseInt(chunk.group(2)));
    }

    /** The width and the height that {@code --tile} gives. */
    public static int[] tileSize(String text) {
        Matcher pixels = Pattern.compile("(\\d{1,9})(?:[xX×](\\d{1,9}))?").matcher(text.strip());
        if (!pixels.matches()) {
            throw new InputException("--tile takes pixels, such as 16x16, not " + Suggestions.quote(text));
        }
        return new int[] {
            Integer.parseInt(pixels.group(1)), Integer.parseInt(pixels.group(pixels.group(2) == null ? 1 : 2))
        };
    }

    public static void checkRange(String option, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InputException(option + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    public static void checkThreads(int threads) {
        checkRange("--threads", threads, 1, MOST_THREADS);
    }

    /** Refuses a file that a tool's picture could not be written to. */
    public static void checkPicture(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("the picture is a PNG, so its name must end in .png, unlike " + file);
        }
        AtomicFile.checkWritable(file);
    }

    /** A path as it can be pasted into a shell. */
    public static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** A folder as it can be pasted after --biome, where a bare name could be taken for an id. */
    public static String asFolder(Path folder) {
        return quoted(
                folder.getNameCount() == 1 && !folder.isAbsolute()
                        ? Path.of(".").resolve(folder)
                        : folder);
    }

    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException unusable) {
            throw new InputException(Suggestions.quote(text) + " cannot be a file's name: " + unusable.getReason());
        }
    }
}
