package org.biomeforge.api.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Vec3;
import org.jspecify.annotations.Nullable;

/** What sets one hero or monster apart from the others of its kind. It is an immutable value. */
public final class Figure {
    /** That of an object which has no id, colour or picture, and covers one cell. */
    public static final Figure PLAIN = new Figure("", OptionalInt.empty(), 1, Optional.empty());

    /** The greatest {@link #size}. */
    public static final int MOST_CELLS_ACROSS = 4;

    /** The size of the largest picture's file. */
    public static final int MOST_PICTURE_BYTES = 256 << 10;

    /** The width and the height of the largest picture. */
    public static final int MOST_PICTURE_PIXELS_A_SIDE = 1024;

    private final String id;
    private final OptionalInt color;
    private final int size;
    private final Optional<Art> picture;

    private Figure(String id, OptionalInt color, int size, Optional<Art> picture) {
        this.id = id;
        this.color = color;
        this.size = size;
        this.picture = picture;
    }

    /** It stays the same when the figure is moved or renamed. It is empty for a figure that has not been given one. */
    public String id() {
        return id;
    }

    /** As 0xRRGGBB; empty for the usual colour of its kind. */
    public OptionalInt color() {
        return color;
    }

    /** How many cells it is across. */
    public int size() {
        return size;
    }

    /** The portrait that it is drawn with, if it has one. */
    public Optional<Art> picture() {
        return picture;
    }

    /** @throws InputException unless it is empty, or as {@link Ids#check} wants it */
    public Figure withId(String other) {
        if (!other.isEmpty()) {
            Ids.check(other);
        }
        return new Figure(other, color, size, picture);
    }

    /** Sets {@link #color}. */
    public Figure withColor(int rgb) {
        return new Figure(id, OptionalInt.of(rgb & 0xFFFFFF), size, picture);
    }

    /** @throws InputException unless it is from 1 to {@link #MOST_CELLS_ACROSS} */
    public Figure withSize(int cellsAcross) {
        if (cellsAcross < 1 || cellsAcross > MOST_CELLS_ACROSS) {
            throw new InputException(
                    "a figure is from 1 to " + MOST_CELLS_ACROSS + " cells across, not " + cellsAcross);
        }
        return new Figure(id, color, cellsAcross, picture);
    }

    /**
     * A copy with this picture, or with none.
     *
     * @throws InputException if it is past the limits
     */
    public Figure withPicture(Optional<Art> art) {
        art.ifPresent(Figure::checkPicture);
        return new Figure(id, color, size, art);
    }

    private static void checkPicture(Art art) {
        int bytes = art.bytes().length;
        if (bytes > MOST_PICTURE_BYTES || Math.max(art.width(), art.height()) > MOST_PICTURE_PIXELS_A_SIDE) {
            throw new InputException("a figure's picture has at most 256 kB and " + MOST_PICTURE_PIXELS_A_SIDE
                    + " pixels a side; this one has " + ((bytes + 1023) >> 10) + " kB and is " + art.width() + "x"
                    + art.height());
        }
    }

    /**
     * The cells that it covers when it stands on one, in a grid with no rim. That one is its middle, or if its size is
     * even, the north-western of those that meet at its middle. On hexes the sizes cover 1, 3, 7 and 12 cells.
     */
    public List<Cell> cellsAt(Cell position, Topology topology) {
        if (size == 1) {
            return List.of(position);
        }
        Set<Cell> cells = new LinkedHashSet<>(List.of(position));
        if (size % 2 == 0) {
            int eastward = topology == Topology.HEX_FLAT ? 2 : 1;
            Cell beside = topology.neighbor(position, eastward);
            cells.add(beside);
            cells.add(topology.neighbor(position, eastward + 1));
            if (!topology.isHex()) {
                cells.add(topology.neighbor(beside, eastward + 1));
            }
        }
        for (int ring = 0; ring < (size - 1) / 2; ring++) {
            List.copyOf(cells).forEach(cell -> cells.addAll(topology.around(cell)));
        }
        return List.copyOf(cells);
    }

    /** How many times larger it is drawn than a figure of one cell. */
    public double scale(Topology topology) {
        // The hexes under a large figure hold a smaller circle than as many squares do.
        return size > 1 && topology.isHex() ? size - 0.4 : size;
    }

    /** How far east and south it is from the middle of its own cell to the middle of all that it covers. */
    public Vec3 middle(Topology topology) {
        List<Cell> cells = cellsAt(Cell.of(0, 0), topology);
        Vec3 sum = Vec3.ZERO;
        for (Cell cell : cells) {
            sum = sum.plus(new Vec3(
                    topology.centerX(cell.x(), cell.y()) - topology.centerX(0, 0),
                    topology.centerY(cell.x(), cell.y()) - topology.centerY(0, 0),
                    0));
        }
        return sum.times(1.0 / cells.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Figure figure
                && id.equals(figure.id)
                && color.equals(figure.color)
                && size == figure.size
                && picture.equals(figure.picture);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, color, size, picture);
    }

    @Override
    public String toString() {
        return "Figure" + List.of(id, color, size, picture.isPresent());
    }
}
