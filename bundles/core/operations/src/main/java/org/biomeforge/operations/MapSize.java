package org.biomeforge.operations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;

/** A map's columns and rows, and its levels if they are given. */
public record MapSize(int width, int height, OptionalInt levels) {
    private static final Pattern WRITTEN = Pattern.compile(" *([0-9]+) *[xX×] *([0-9]+) *(?:[xX×] *([0-9]+) *)?");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    public MapSize(int width, int height) {
        this(width, height, OptionalInt.empty());
    }

    /** It has levels if the grid is stacked. */
    public static MapSize of(Extent extent) {
        return new MapSize(
                extent.width(),
                extent.height(),
                extent.topology().hasLevels() ? OptionalInt.of(extent.levels()) : OptionalInt.empty());
    }

    /**
     * This size on a biome's grid, with the biome's own levels if it has none.
     *
     * @throws InputException if no map of that grid can have it
     */
    public Extent on(Biome biome) {
        return new Extent(
                biome.topology(), width, height, levels.orElse(biome.extent().levels()));
    }

    /** Reads WxH or WxHxL. */
    public static MapSize parse(String text) {
        Matcher size = WRITTEN.matcher(text.trim());
        if (!size.matches()) {
            MapSize nearest = nearest(text);
            throw new InputException("the size " + Suggestions.quote(text) + " is not WIDTHxHEIGHT"
                    + (nearest.levels.isPresent() ? "xLEVELS" : "") + "; did you mean " + nearest + "?");
        }
        int width = number(size.group(1));
        int height = number(size.group(2));
        Grid.checkSize(width, height);
        return new MapSize(
                width, height, size.group(3) == null ? OptionalInt.empty() : OptionalInt.of(number(size.group(3))));
    }

    private static MapSize nearest(String text) {
        List<Integer> sides = new ArrayList<>();
        Matcher digits = DIGITS.matcher(text);
        while (digits.find()) {
            sides.add(Math.max(1, Math.min(Grid.MOST_CELLS_A_SIDE, number(digits.group()))));
        }
        return switch (sides.size()) {
            case 0 -> new MapSize(15, 15);
            case 1 -> new MapSize(sides.get(0), sides.get(0));
            case 3 ->
                new MapSize(sides.get(0), sides.get(1), OptionalInt.of(Math.min(sides.get(2), Extent.MOST_LEVELS)));
            default -> new MapSize(sides.get(0), sides.get(1));
        };
    }

    private static int number(String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return width + "x" + height + (levels.isPresent() ? "x" + levels.getAsInt() : "");
    }
}
