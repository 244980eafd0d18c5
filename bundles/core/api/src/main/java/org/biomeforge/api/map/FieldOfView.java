package org.biomeforge.api.map;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What can be seen from some cells of a map, on any grid. It is for one thread. Sight is symmetric: one cell sees another
 * exactly if the other sees it. Opaque tiles, shut doors and secret doors block it, and so do two of them that meet at a
 * corner.
 *
 * <p>On a stacked map, sight runs along the level of the higher of two cells, and straight down to the lower. A cell that
 * is passable or has ground has a floor that stops it, unless the cell below can be climbed.
 */
public final class FieldOfView {
    /** An opaque tile or a secret door. */
    private static final int WALL = 1;

    private static final int SHUT_DOOR = 2;
    private static final int NO_FLOOR = 4;
    private static final int VISIBLE = 8;

    /** It stopped a ray, whether or not its middle is in sight. */
    private static final int STRUCK = 16;

    /** It is visible, and so well within range that all round it is too. */
    private static final int INNER = 32;

    private final TileMap map;
    private final Grid grid;
    private final ShadowCaster caster;

    /** For each cell, the flags above. */
    private final byte[] flags;

    /**
     * One that has seen nothing yet.
     *
     * @param range in cells along a level; empty for no limit
     */
    public FieldOfView(TileMap map, OptionalInt range) {
        this.map = map;
        grid = map.grid();
        flags = new byte[grid.size()];
        for (int cell = 0; cell < flags.length; cell++) {
            set(cell, (map.at(cell).opaque() ? WALL : 0) | (lacksFloor(cell) ? NO_FLOOR : 0));
        }
        SecretDoors.cells(map).forEach(cell -> set(cell, WALL));
        for (MapObject object : map.story().objects()) {
            if (object.isDoor() && !object.isHidden() && object.door() != DoorState.OPEN) {
                set(object.cell(map.extent()), SHUT_DOOR);
            }
        }
        caster = new ShadowCaster(grid, this::blocks, Sight.within(range).range());
    }

    /** The cells that the heroes see now, with the walls that bound them; or every cell, if the map's sight is off. */
    public static CellSet ofHeroes(TileMap map) {
        return map.story().sight().isOn()
                ? fromHeroes(map).withWalls()
                : CellSet.of(IntStream.range(0, map.extent().size()));
    }

    static FieldOfView fromHeroes(TileMap map) {
        FieldOfView view = new FieldOfView(map, map.story().sight().range());
        for (MapObject object : map.story().objects()) {
            if (object.isHero() && !object.isHidden()) {
                object.cells(map).forEach(view::lookFrom);
            }
        }
        return view;
    }

    /** Lets later looks pass through the door on a cell. */
    public void open(int cell) {
        flags[cell] &= ~SHUT_DOOR;
    }

    /** Adds what can be seen from a cell. */
    public FieldOfView lookFrom(int origin) {
        glanceFrom(origin);
        for (int above = openCellAbove(origin); above != Grid.OUTSIDE; above = openCellAbove(above)) {
            caster.cast(above, cell -> set(cell, STRUCK), this::see);
        }
        return this;
    }

    /** As {@link #lookFrom}, but without looking up, which under an open sky costs as much again for every level. */
    public void glanceFrom(int origin) {
        caster.cast(origin, cell -> set(cell, STRUCK), (cell, wellInRange) -> {
            int lowest = cell;
            see(lowest, wellInRange);
            while (isOpenBelow(lowest)) {
                lowest = grid.neighbor(lowest, Topology.DOWN);
                see(lowest, wellInRange);
            }
        });
    }

    private void see(int cell, boolean wellInRange) {
        set(cell, wellInRange ? VISIBLE | INNER : VISIBLE);
    }

    private void set(int cell, int flag) {
        flags[cell] |= (byte) flag;
    }

    private boolean has(int cell, int anyFlag) {
        return (flags[cell] & anyFlag) != 0;
    }

    private int openCellAbove(int cell) {
        int above = map.topology().hasLevels() ? grid.neighbor(cell, Topology.UP) : Grid.OUTSIDE;
        return above != Grid.OUTSIDE && isOpenBelow(above) ? above : Grid.OUTSIDE;
    }

    private boolean isOpenBelow(int cell) {
        return has(cell, NO_FLOOR) && !blocks(cell);
    }

    private boolean lacksFloor(int cell) {
        int below = map.topology().hasLevels() ? grid.neighbor(cell, Topology.DOWN) : Grid.OUTSIDE;
        if (below == Grid.OUTSIDE) {
            return false;
        }
        Piece piece = map.at(cell);
        boolean hasFloor = piece.passable() || piece.lookOrPlain().hasGround();
        return !hasFloor || piece.passable() && map.at(below).climbable();
    }

    private boolean blocks(int cell) {
        return has(cell, WALL | SHUT_DOOR);
    }

    /** Whether the middle of a cell is in sight, and so a figure that stands on it. */
    public boolean sees(int cell) {
        return has(cell, VISIBLE);
    }

    /** What it sees, and the walls and doors that bound that, with the corners of rooms. */
    public CellSet withWalls() {
        BitSet mapped = new BitSet();
        for (int cell = 0; cell < flags.length; cell++) {
            if (has(cell, VISIBLE | STRUCK)) {
                mapped.set(cell);
            }
            if (has(cell, INNER) && !blocks(cell)) {
                addWallsRound(cell, mapped);
            }
        }
        return CellSet.of(mapped.stream());
    }

    private void addWallsRound(int cell, BitSet mapped) {
        Topology topology = map.topology();
        for (int side = 0; side < topology.sides(); side++) {
            int beside = grid.neighbor(cell, side);
            if (beside == Grid.OUTSIDE) {
                continue;
            }
            if (blocks(beside)) {
                mapped.set(beside);
            }
            int corner = topology.isHex() ? Grid.OUTSIDE : grid.neighbor(beside, topology.clockwise(side, 1));
            if (corner != Grid.OUTSIDE && has(corner, WALL)) {
                mapped.set(corner);
            }
        }
    }
}
