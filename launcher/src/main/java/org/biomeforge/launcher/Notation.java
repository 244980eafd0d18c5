package org.biomeforge.launcher;

import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.Pin;
import org.biomeforge.api.World;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.AtomicFile;

/** The small notations of the command line. */
final class Notation {
    /** A map's columns and rows. */
    record Size(int width, int height) {}

    private static final Pattern SIZE = Pattern.compile("\\s*(\\d+)\\s*[xX×]\\s*(\\d+)\\s*");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern PIN = Pattern.compile("\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*=(.+)");
    private static final Pattern CHUNK = Pattern.compile("\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*");

    private static final Pattern AREA = Pattern.compile("(-?\\d{1,9}),(-?\\d{1,9})(?::(-?\\d{1,9}),(-?\\d{1,9}))?");

    private Notation() {}

    /** Short enough to read out across a table. */
    static String randomSeed() {
        return Integer.toString(ThreadLocalRandom.current().nextInt(1_000_000));
    }

    static Area area(String text, TileMap map) {
        if (text.equals("all")) {
            return new Area(0, 0, map.width() - 1, map.height() - 1);
        }
        Matcher area = AREA.matcher(text.replace(" ", ""));
        if (!area.matches()) {
            throw new InputException(
                    Suggestions.quote(text) + " is not a cell such as 3,4, a rectangle such as 3,4:6,8, or all");
        }
        IntUnaryOperator number = group -> Integer.parseInt(area.group(area.group(group) == null ? group - 2 : group));
        return Area.between(number.applyAsInt(1), number.applyAsInt(2), number.applyAsInt(3), number.applyAsInt(4))
                .checkWithin(map.width(), map.height());
    }

    static Size size(String text) {
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            List<Long> numbers = DIGITS.matcher(text)
                    .results()
                    .map(found -> Math.max(1, Math.min(Grid.MOST_CELLS_A_SIDE, side(found.group()))))
                    .toList();
            String nearest =
                    numbers.isEmpty() ? "15x15" : numbers.get(0) + "x" + numbers.get(Math.min(1, numbers.size() - 1));
            throw new InputException(
                    "the size " + Suggestions.quote(text) + " is not WIDTHxHEIGHT; did you mean " + nearest + "?");
        }
        Grid.checkSize(side(size.group(1)), side(size.group(2)));
        return new Size((int) side(size.group(1)), (int) side(size.group(2)));
    }

    private static long side(String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
    }

    static Pin pin(String text, Biome biome) {
        Matcher pin = PIN.matcher(text);
        if (!pin.matches()) {
            throw new InputException("the pin " + Suggestions.quote(text) + " is not X,Y=TILE; write it like 3,4="
                    + biome.tiles().get(0).name());
        }
        return Pin.of(Integer.parseInt(pin.group(1)), Integer.parseInt(pin.group(2)), pin.group(3), biome);
    }

    /** Cuts the chunk that the text names out of a world. */
    static Function<World, TileMap> chunk(String text) {
        Matcher chunk = CHUNK.matcher(text);
        if (!chunk.matches()) {
            throw new InputException(
                    "--chunk takes a column and a row, such as 0,0 or -3,12, not " + Suggestions.quote(text));
        }
        int column = Integer.parseInt(chunk.group(1));
        int row = Integer.parseInt(chunk.group(2));
        return world -> world.chunk(column, row);
    }

    static void checkRange(String option, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InputException(option + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    /** Refuses a file that a tool's picture could not be written to. */
    static void checkPicture(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("the picture is a PNG, so its name must end in .png, unlike " + file);
        }
        AtomicFile.checkWritable(file);
    }

    /** A path as it can be pasted into a shell. */
    static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** A folder as it can be pasted after --biome, where a bare name could be taken for an id. */
    static String asFolder(Path folder) {
        return quoted(
                folder.getNameCount() == 1 && !folder.isAbsolute()
                        ? Path.of(".").resolve(folder)
                        : folder);
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException unusable) {
            throw new InputException(Suggestions.quote(text) + " cannot be a file's name: " + unusable.getReason());
        }
    }
}
