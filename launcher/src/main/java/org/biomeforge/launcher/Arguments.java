package org.biomeforge.launcher;

import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.Pin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Orientation;

/** The small notations of the command line. */
final class Arguments {
    /** A map's columns and rows. */
    record Size(int width, int height) {}

    private static final Pattern SIZE = Pattern.compile("\\s*(\\d+)\\s*[xX×]\\s*(\\d+)\\s*");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern PIN = Pattern.compile("\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*=(.+)");
    private static final Pattern TURNED = Pattern.compile("(.+)@(\\d{1,9})(m?)");

    private Arguments() {}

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
        return pin(Integer.parseInt(pin.group(1)), Integer.parseInt(pin.group(2)), pin.group(3), biome);
    }

    /** @param tile a name, perhaps followed by an orientation such as {@code @90} or {@code @90m} */
    static Pin pin(int x, int y, String tile, Biome biome) {
        Matcher turned = TURNED.matcher(tile);
        if (!turned.matches()
                || biome.tiles().stream().anyMatch(known -> known.name().equals(tile))) {
            return new Pin(x, y, tile);
        }
        Orientation orientation = new Orientation(
                Integer.parseInt(turned.group(2)), !turned.group(3).isEmpty());
        return new Pin(x, y, turned.group(1), Optional.of(orientation));
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException unusable) {
            throw new InputException(Suggestions.quote(text) + " cannot be a file's name: " + unusable.getReason());
        }
    }
}
