package org.biomeforge.operations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/**
 * The cells that a user points to: one cell, all that lie between two corners, or the whole map. A cell is X,Y, or X,Y,Z
 * on a stacked map. There X,Y is on the lowest level, as in the messages that name cells.
 *
 * @param from one corner's coordinates; empty for the whole map
 * @param to the opposite corner's
 */
public record Selection(List<Integer> from, List<Integer> to) {
    public static final Selection ALL = new Selection(List.of(), List.of());

    private static final Pattern CELL = Pattern.compile("-?[0-9]{1,9}(,-?[0-9]{1,9}){1,2}");

    private static final Pattern WORD = Pattern.compile("[^,:\\p{L}]*+\\p{L}[^,:]*+");

    public Selection {
        from = List.copyOf(from);
        to = List.copyOf(to);
    }

    public static Selection cell(int x, int y) {
        return of(List.of(x, y));
    }

    public static Selection cell(int x, int y, int z) {
        return of(List.of(x, y, z));
    }

    public static Selection of(Cell cell) {
        return cell(cell.x(), cell.y(), cell.z());
    }

    public static Selection of(Box box) {
        return new Selection(of(box.first()).from, of(box.last()).from);
    }

    /** From the coordinates of one cell, or of two corners one after the other. */
    public static Selection of(List<Integer> coordinates) {
        int count = coordinates.size();
        return switch (count) {
            case 2, 3 -> new Selection(coordinates, coordinates);
            case 4, 6 -> new Selection(coordinates.subList(0, count / 2), coordinates.subList(count / 2, count));
            default ->
                throw new InputException("an area is a cell [x, y] or two corners [x, y, x, y],"
                        + " with a z after each y on a stacked map");
        };
    }

    /** Reads a cell such as 3,4, two corners such as 3,4:6,8, or "all". */
    public static Selection parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new InputException(
                        Suggestions.quote(text) + " is not a cell such as 3,4, a rectangle such as 3,4:6,8, or all"));
    }

    static Optional<Selection> tryParse(String text) {
        if (text.equals("all")) {
            return Optional.of(ALL);
        }
        String[] corners = text.replaceAll("[ \t]", "").split(":", -1);
        if (corners.length > 2
                || !Arrays.stream(corners)
                        .allMatch(corner -> CELL.matcher(corner).matches())) {
            return Optional.empty();
        }
        return Optional.of(new Selection(coordinates(corners[0]), coordinates(corners[corners.length - 1])));
    }

    private static List<Integer> coordinates(String cell) {
        return Arrays.stream(cell.split(",")).map(Integer::valueOf).collect(Collectors.toList());
    }

    public boolean isOneCell() {
        return !from.isEmpty() && from.equals(to);
    }

    /** @throws InputException if it reaches beyond the map, or names a level of a map that has none */
    public Box within(Extent extent) {
        return equals(ALL) ? extent.box() : extent.check(box(extent.topology()));
    }

    /** @throws InputException as {@link #within} does, and if it is more than one cell */
    public Cell cellWithin(Extent extent) {
        Box box = within(extent);
        if (!box.first().equals(box.last())) {
            throw new InputException("give one cell, such as " + extent.name(box.first()) + ", not " + this);
        }
        return box.first();
    }

    /** Whether a text is more like a name than like a selection with a slip in it. */
    static boolean isWord(String text) {
        return !text.equals("all") && WORD.matcher(text).matches();
    }

    boolean omitsLevel() {
        return from.size() == 2 && to.size() == 2;
    }

    /** It must not be {@link #ALL}. */
    Box box(Topology topology) {
        Box box = Box.between(cellAt(from), cellAt(to));
        if (!topology.hasLevels() && (box.bottom() != 0 || box.top() != 0)) {
            throw new InputException(this + " names a level, but a cell of a " + topology + " map is X,Y");
        }
        return box;
    }

    private static Cell cellAt(List<Integer> coordinates) {
        return new Cell(coordinates.get(0), coordinates.get(1), coordinates.size() > 2 ? coordinates.get(2) : 0);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return equals(ALL) ? "all" : written(from) + (isOneCell() ? "" : ":" + written(to));
    }

    private static String written(List<Integer> cell) {
        return cell.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
