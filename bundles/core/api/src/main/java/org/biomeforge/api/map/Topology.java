package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/**
 * A kind of grid, and the one owner of its geometry: directions, opposites, turns, neighbours, distance, and where a cell
 * stands in space. Later versions may add kinds.
 *
 * <p>A direction is a number from 0. The upright sides come first, clockwise as seen from above, and on squares they are
 * the ordinals of {@link Side}. A stacked grid then has {@link #UP} and {@link #DOWN}.
 *
 * <p>In space, X runs east and Y south from a map's north-western corner. A square is one unit wide, a hex is one unit
 * across its flats, and a level is one unit high.
 */
public enum Topology {
    SQUARE("square", 4, 0, List.of("north", "east", "south", "west")),
    /** Hexes with a corner to the north. Odd rows lie half a cell further east. */
    HEX("hex", 6, 30, List.of("northeast", "east", "southeast", "southwest", "west", "northwest")),
    /** Hexes with a side to the north. Odd columns lie half a cell further south. */
    HEX_FLAT("hex-flat", 6, 0, List.of("north", "northeast", "southeast", "south", "southwest", "northwest")),
    /** Levels of squares. */
    STACKED("stacked", 4, 0, List.of("north", "east", "south", "west", "up", "down"));

    /** A direction of {@link #STACKED} alone. */
    public static final int UP = 4;

    /** A direction of {@link #STACKED} alone. */
    public static final int DOWN = 5;

    /** The most that {@link #directions} gives. */
    public static final int MOST_DIRECTIONS = 6;

    private static final int FULL_CIRCLE = 360;

    /** From a hex's middle to a corner. */
    private static final double HEX_RADIUS = 1 / Math.sqrt(3);

    /** Between the middles of two rows of {@link #HEX}, or two columns of {@link #HEX_FLAT}. */
    private static final double HEX_PITCH = Math.sqrt(3) / 2;

    private final String id;
    private final int sides;
    private final int firstBearing;
    private final List<String> names;

    Topology(String id, int sides, int firstBearing, List<String> names) {
        this.id = id;
        this.sides = sides;
        this.firstBearing = firstBearing;
        this.names = names;
    }

    /** @throws InputException naming the nearest id, if no grid has this one */
    public static Topology named(String id) {
        List<String> ids = Stream.of(values()).map(Topology::id).collect(Collectors.toList());
        if (!ids.contains(id)) {
            throw new InputException(Suggestions.unknown("grid", id, ids));
        }
        return values()[ids.indexOf(id)];
    }

    /** Its name in files and messages. */
    public String id() {
        return id;
    }

    /** Whether its cells have six sides. */
    public boolean isHex() {
        return sides == 6;
    }

    /** Whether it has {@link #UP} and {@link #DOWN}. */
    public boolean hasLevels() {
        return this == STACKED;
    }

    /** How many neighbours a cell has. */
    public int directions() {
        return names.size();
    }

    /** How many of the directions are upright sides. */
    public int sides() {
        return sides;
    }

    /** Whether a direction is an upright side, and so neither up nor down. */
    public boolean isSide(int direction) {
        return direction < sides;
    }

    /** The directions' names in files and messages, in order. */
    public List<String> directionNames() {
        return names;
    }

    /** What biomes and messages call a direction, such as "north". */
    public String name(int direction) {
        return names.get(direction);
    }

    /** @throws InputException naming the nearest, if it has no direction of that name */
    public int direction(String name) {
        if (!names.contains(name)) {
            throw new InputException(Suggestions.unknown("side", name, names));
        }
        return names.indexOf(name);
    }

    /** The direction that leads back. */
    public int opposite(int direction) {
        if (isSide(direction)) {
            return clockwise(direction, sides / 2);
        }
        return direction == UP ? DOWN : UP;
    }

    /** The side that is some sides further clockwise, or anticlockwise if that is negative. */
    public int clockwise(int side, int steps) {
        // With a constant divisor this needs no division, which was felt in loops over every cell.
        return isHex() ? Math.floorMod(side + steps, 6) : Math.floorMod(side + steps, 4);
    }

    /** The way that a side faces, in degrees clockwise from north. */
    public int bearing(int side) {
        return firstBearing + side * turnDegrees();
    }

    /** The smallest turn of a tile. */
    public int turnDegrees() {
        return FULL_CIRCLE / sides;
    }

    /** {@link Turn#NONE}, with the turns that rotating and mirroring add. */
    public List<Turn> turns(boolean rotate, boolean mirror) {
        List<Turn> turns = new ArrayList<>();
        for (int flips = 0; flips <= (mirror ? 1 : 0); flips++) {
            for (int step = 0; step < (rotate ? sides : 1); step++) {
                turns.add(new Turn(step * turnDegrees(), flips == 1));
            }
        }
        return List.copyOf(turns);
    }

    /** @throws InputException if no tile can stand so on this grid */
    public Turn turn(int degrees, boolean mirrored) {
        if (degrees < 0 || degrees >= FULL_CIRCLE || degrees % turnDegrees() != 0) {
            String allowed = isHex() ? "0, 60, 120, 180, 240 or 300 on hexes" : "0, 90, 180 or 270";
            throw new InputException("rotation must be " + allowed + ", not " + degrees);
        }
        return new Turn(degrees, mirrored);
    }

    /** Where a direction of the upright tile points after a turn. */
    public int move(int direction, Turn turn) {
        return isSide(direction) ? (turn.move(bearing(direction)) - firstBearing) / turnDegrees() : direction;
    }

    /** Whether a cell is in one of the rows or columns of hexes that lie half a cell further on. */
    public boolean isShifted(int x, int y) {
        return this == HEX ? y % 2 != 0 : this == HEX_FLAT && x % 2 != 0;
    }

    /** The cell in a direction, in a grid with no rim. */
    public Cell neighbor(Cell cell, int direction) {
        if (!isSide(direction)) {
            return new Cell(cell.x(), cell.y(), cell.z() + (direction == UP ? 1 : -1));
        }
        int bearing = bearing(direction);
        int east = eastward(bearing);
        int south = eastward(bearing - 90);
        if (east != 0 && south != 0) {
            // Half a step along a line of hexes keeps the coordinate or changes it, as the line is shifted or not.
            int shift = isShifted(cell.x(), cell.y()) ? 1 : 0;
            east = this == HEX ? Math.min(east, 0) + shift : east;
            south = this == HEX_FLAT ? Math.min(south, 0) + shift : south;
        }
        return new Cell(cell.x() + east, cell.y() + south, cell.z());
    }

    /** The cells of its own level that touch a cell at a side or a corner, in a grid with no rim. */
    public List<Cell> around(Cell cell) {
        List<Cell> cells = new ArrayList<>();
        for (int side = 0; side < sides; side++) {
            cells.add(neighbor(cell, side));
            if (!isHex()) {
                cells.add(neighbor(neighbor(cell, side), clockwise(side, 1)));
            }
        }
        return cells;
    }

    /** 1 if a bearing leads east, -1 if it leads west, and else 0. */
    private static int eastward(int bearing) {
        int degrees = Math.floorMod(bearing, FULL_CIRCLE);
        return degrees == 0 ? 0 : Integer.signum(FULL_CIRCLE / 2 - degrees);
    }

    /** The fewest steps from neighbour to neighbour between two cells, in a grid with no rim. */
    public int distance(Cell from, Cell to) {
        int east = to.x() - from.x();
        int south = to.y() - from.y();
        if (!isHex()) {
            return Math.abs(east) + Math.abs(south) + Math.abs(to.z() - from.z());
        }
        // In axial coordinates every line of hexes is straight, and the third axis is the sum of the two.
        if (this == HEX) {
            east -= Math.floorDiv(to.y(), 2) - Math.floorDiv(from.y(), 2);
        } else {
            south -= Math.floorDiv(to.x(), 2) - Math.floorDiv(from.x(), 2);
        }
        return (Math.abs(east) + Math.abs(south) + Math.abs(east + south)) / 2;
    }

    /** How far east a cell's middle is. */
    public double centerX(int x, int y) {
        return this == HEX_FLAT ? HEX_RADIUS + x * HEX_PITCH : x + (isShifted(x, y) ? 1 : 0.5);
    }

    /** How far south a cell's middle is. */
    public double centerY(int x, int y) {
        return this == HEX ? HEX_RADIUS + y * HEX_PITCH : y + (isShifted(x, y) ? 1 : 0.5);
    }

    /** How far east of a cell's middle the corner is where a side begins, going clockwise. */
    public double cornerX(int side) {
        return cornerEastward(bearing(side) - turnDegrees() / 2);
    }

    /** How far south of a cell's middle that corner is. */
    public double cornerY(int side) {
        return cornerEastward(bearing(side) - turnDegrees() / 2 - 90);
    }

    /** A table takes the place of the sine, whose last bits differ among machines. */
    private double cornerEastward(int bearing) {
        int degrees = Math.floorMod(bearing, FULL_CIRCLE / 2);
        double reach = degrees == 90 ? HEX_RADIUS : degrees == 30 || degrees == 150 ? HEX_RADIUS / 2 : 0.5;
        return eastward(bearing) * reach;
    }

    /** The cell of the lowest level that holds a point, in a grid with no rim. */
    public Cell cellAt(double east, double south) {
        if (!isHex()) {
            return Cell.of((int) Math.floor(east), (int) Math.floor(south));
        }
        Cell guess = Cell.of((int) Math.floor(this == HEX ? east : east / HEX_PITCH), (int)
                Math.floor(this == HEX ? south / HEX_PITCH : south));
        Cell nearest = guess;
        for (int side = 0; side < sides; side++) {
            Cell beside = neighbor(guess, side);
            if (squaredDistance(beside, east, south) < squaredDistance(nearest, east, south)) {
                nearest = beside;
            }
        }
        return nearest;
    }

    private double squaredDistance(Cell cell, double east, double south) {
        double across = centerX(cell.x(), cell.y()) - east;
        double down = centerY(cell.x(), cell.y()) - south;
        return across * across + down * down;
    }

    @Override
    public String toString() {
        return id;
    }
}
