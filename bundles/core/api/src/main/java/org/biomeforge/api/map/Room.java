package org.biomeforge.api.map;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A numbered room or building. It is an immutable value, and all of it is for the game master alone. Its texts are a
 * user's, and must be escaped for wherever they are shown.
 */
public final class Room {
    private final int number;

    /** In rising order. A {@link CellSet} would cost as much as the whole map, for each of thousands of rooms. */
    private final int[] cells;

    private final Details details;

    private record Details(String kind, String name, String description, String extras) {}

    /**
     * One with no kind and no text.
     *
     * @param cells by their numbers in the map's {@link Extent}, in any order
     * @throws InputException if the number is below 1, or there is no cell
     */
    public Room(int number, IntStream cells) {
        this(number, cells.sorted().distinct().toArray(), new Details("", "", "", ""));
        if (number < 1) {
            throw new InputException("rooms are numbered from 1, not " + number);
        }
        if (this.cells.length == 0 || this.cells[0] < 0) {
            throw new InputException("room " + number + " needs at least one cell, within the map");
        }
    }

    private Room(int number, int[] cells, Details details) {
        this.number = number;
        this.cells = cells;
        this.details = details;
    }

    /** Its number in the map's key, from 1 up. */
    public int number() {
        return number;
    }

    /** In rising order. They need not all be passable, and an edit of the tiles does not move them. */
    public IntStream cells() {
        return Arrays.stream(cells);
    }

    /** How many cells it has. */
    public int size() {
        return cells.length;
    }

    /** Whether the cell of that number is one of its own. */
    public boolean contains(int cell) {
        return Arrays.binarySearch(cells, cell) >= 0;
    }

    int lastCell() {
        return cells[cells.length - 1];
    }

    /** The id of its kind in the biome, such as a crypt; empty for none. */
    public String kind() {
        return details.kind;
    }

    /** Empty for none. */
    public String name() {
        return details.name;
    }

    /** Empty for none. */
    public String description() {
        return details.description;
    }

    /** What its file held beyond this class, or nothing. Pass it on unchanged. */
    public String extras() {
        return details.extras;
    }

    /** Sets {@link #kind}. */
    public Room withKind(String id) {
        return new Room(number, cells, new Details(id, name(), description(), extras()));
    }

    /** Sets {@link #name} and {@link #description}. */
    public Room withText(String name, String description) {
        return new Room(number, cells, new Details(kind(), name, description, extras()));
    }

    /** Sets {@link #extras}. */
    public Room withExtras(String extras) {
        return new Room(number, cells, new Details(kind(), name(), description(), extras));
    }

    /** A copy on other cells, of which there must be at least one. */
    public Room withCells(IntStream others) {
        return new Room(number, new Room(number, others).cells, details);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Room room
                && number == room.number
                && Arrays.equals(cells, room.cells)
                && details.equals(room.details);
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, Arrays.hashCode(cells), details);
    }

    @Override
    public String toString() {
        return "room " + number;
    }
}
