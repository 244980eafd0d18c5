package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.map.Grid;
import org.biomeforge.layout.RandomStream;

/** Digs rooms on a lattice, fills the rest of it with a maze, and opens doorways until all is joined. */
final class Maze {
    private static final int UNDUG = -1;
    private static final double ODDS_OF_GOING_STRAIGHT = 0.35;

    private final FloorPlan plan;
    private final DungeonOptions settings;
    private final RandomStream random;
    private final Grid lattice;
    private final int pitch;
    private final int west;
    private final int north;
    /** The room or stretch of maze that each unit is part of. */
    private final int[] parts;

    private final DisjointSets joined;
    private int partCount;

    Maze(FloorPlan plan, DungeonOptions settings, Rectangle units, RandomStream random) {
        this.plan = plan;
        this.settings = settings;
        this.random = random;
        lattice = new Grid(units.width(), units.height(), false);
        pitch = settings.corridor() + 1;
        west = 1 + (plan.grid.width() - 1) % pitch / 2;
        north = 1 + (plan.grid.height() - 1) % pitch / 2;
        parts = new int[lattice.size()];
        Arrays.fill(parts, UNDUG);
        joined = new DisjointSets(parts.length);
    }

    void build(Partition partition) {
        for (Rectangle room : partition.rooms) {
            int part = partCount++;
            room.forEachCell(lattice, unit -> parts[unit] = part);
            plan.rooms.add(inCells(room));
            plan.hollow(inCells(room));
        }
        int[] trail = new int[lattice.size()];
        for (int unit = 0; unit < parts.length; unit++) {
            if (parts[unit] == UNDUG) {
                wander(unit, trail);
            }
        }
        partition.rooms.forEach(this::openDoorways);
    }

    private Rectangle inCells(Rectangle units) {
        return new Rectangle(
                west + units.x() * pitch,
                north + units.y() * pitch,
                units.width() * pitch - 1,
                units.height() * pitch - 1);
    }

    /** Two units that touch, or one. */
    private Rectangle spanOf(int one, int other) {
        int first = Math.min(one, other);
        int last = Math.max(one, other);
        int x = lattice.x(first);
        int y = lattice.y(first);
        return inCells(new Rectangle(x, y, lattice.x(last) - x + 1, lattice.y(last) - y + 1));
    }

    /** Depth first, so that its passages are long. Some dead ends break through, to make loops. */
    private void wander(int start, int[] trail) {
        int part = partCount++;
        parts[start] = part;
        plan.hollow(spanOf(start, start));
        int length = 0;
        trail[length++] = start;
        int heading = 0;
        boolean advancing = false;
        while (length > 0) {
            int unit = trail[length - 1];
            int side = sideToward(
                    unit,
                    UNDUG,
                    random.happens(ODDS_OF_GOING_STRAIGHT) ? heading : random.between(0, lattice.directions() - 1));
            if (side >= 0) {
                heading = side;
                trail[length++] = lattice.neighbor(unit, side);
                parts[trail[length - 1]] = part;
                plan.hollow(spanOf(unit, trail[length - 1]));
            } else {
                if (advancing && random.happens(settings.loops()) && sideToward(unit, part, heading) == heading) {
                    plan.hollow(spanOf(unit, lattice.neighbor(unit, heading)));
                }
                length--;
            }
            advancing = side >= 0;
        }
    }

    /** The first side, turning one way or the other from that wished, with a unit of that part; or -1. */
    private int sideToward(int unit, int part, int wished) {
        int turn = random.happens(0.5) ? 1 : -1;
        for (int tried = 0; tried < lattice.directions(); tried++) {
            int side = lattice.topology().clockwise(wished, tried * turn);
            int beside = lattice.neighbor(unit, side);
            if (beside != Grid.OUTSIDE && parts[beside] == part) {
                return side;
            }
        }
        return -1;
    }

    private record Exit(int inside, int outside) {}

    private void openDoorways(Rectangle room) {
        List<Exit> exits = new ArrayList<>();
        room.forEachCell(lattice, unit -> {
            for (int side = 0; side < lattice.directions(); side++) {
                int beside = lattice.neighbor(unit, side);
                if (beside != Grid.OUTSIDE && parts[beside] != parts[unit]) {
                    exits.add(new Exit(unit, beside));
                }
            }
        });
        random.shuffle(exits);
        boolean spare = random.happens(settings.loops());
        for (Exit exit : exits) {
            int inner = joined.leaderOf(parts[exit.inside]);
            int outer = joined.leaderOf(parts[exit.outside]);
            if (inner != outer || spare) {
                spare &= inner != outer;
                joined.join(inner, outer);
                plan.addDoorway(spanOf(exit.inside, exit.outside).middle(plan.grid));
            }
        }
    }
}
