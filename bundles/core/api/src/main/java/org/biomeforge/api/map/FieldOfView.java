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
    private final TileMap map;
    private final Grid grid;
    private final BitSet secretDoors = new BitSet();
    private final BitSet shutDoors = new BitSet();
    private final ShadowCaster caster;

    private final BitSet visible = new BitSet();

    /** The cells that stopped a ray, whether or not their middles are in sight. */
    private final BitSet struck = new BitSet();

    /** The visible cells that are so well within range that all round them is too. */
    private final BitSet inner = new BitSet();

    /**
     * One that has seen nothing yet.
     *
     * @param range in cells along a level; empty for no limit
     */
    public FieldOfView(TileMap map, OptionalInt range) {
        this.map = map;
        grid = map.grid();
        SecretDoors.disguises(map).keySet().forEach(secretDoors::set);
        for (MapObject object : map.story().objects()) {
            if (object.isDoor() && !object.isHidden() && object.door() != DoorState.OPEN) {
                shutDoors.set(object.cell(map.extent()));
            }
        }
        caster = new ShadowCaster(grid, this::blocks, Sight.within(range).range());
    }

    /** The cells that the heroes see now, with the walls that bound them; or every cell, if the map's sight is off. */
    public static CellSet ofHeroes(TileMap map) {
        return map.story().sight().on()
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
        shutDoors.clear(cell);
    }

    /** Adds what can be seen from a cell. */
    public FieldOfView lookFrom(int origin) {
        caster.cast(origin, struck::set, (cell, wellInRange) -> {
            int lowest = cell;
            see(lowest, wellInRange);
            while (isOpenBelow(lowest)) {
                lowest = grid.neighbor(lowest, Topology.DOWN);
                see(lowest, wellInRange);
            }
        });
        for (int above = openCellAbove(origin); above != Grid.OUTSIDE; above = openCellAbove(above)) {
            caster.cast(above, struck::set, this::see);
        }
        return this;
    }

    private void see(int cell, boolean wellInRange) {
        visible.set(cell);
        if (wellInRange) {
            inner.set(cell);
        }
    }

    private int openCellAbove(int cell) {
        int above = map.topology().hasLevels() ? grid.neighbor(cell, Topology.UP) : Grid.OUTSIDE;
        return above != Grid.OUTSIDE && isOpenBelow(above) ? above : Grid.OUTSIDE;
    }

    private boolean isOpenBelow(int cell) {
        int below = map.topology().hasLevels() ? grid.neighbor(cell, Topology.DOWN) : Grid.OUTSIDE;
        if (below == Grid.OUTSIDE || blocks(cell)) {
            return false;
        }
        Piece piece = map.at(cell);
        boolean hasFloor = piece.passable() || piece.lookOrPlain().hasGround();
        return !hasFloor || piece.passable() && map.at(below).climbable();
    }

    private boolean blocks(int cell) {
        return isWall(cell) || shutDoors.get(cell);
    }

    private boolean isWall(int cell) {
        return map.at(cell).opaque() || secretDoors.get(cell);
    }

    /** Whether the middle of a cell is in sight, and so a figure that stands on it. */
    public boolean sees(int cell) {
        return visible.get(cell);
    }

    /** What it sees, and the walls and doors that bound that, with the corners of rooms. */
    public CellSet withWalls() {
        BitSet mapped = (BitSet) visible.clone();
        mapped.or(struck);
        inner.stream().filter(cell -> !blocks(cell)).forEach(cell -> addWallsRound(cell, mapped));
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
            if (corner != Grid.OUTSIDE && isWall(corner)) {
                mapped.set(corner);
            }
        }
    }
}
