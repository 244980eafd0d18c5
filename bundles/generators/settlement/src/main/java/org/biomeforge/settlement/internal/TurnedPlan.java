package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.shared.settlement.PlanMark;
import org.biomeforge.shared.settlement.PrefabPlan;

/** A floor plan in one orientation, measured from its anchor: its entrance, or else its middle. */
final class TurnedPlan {
    /** One cell of the plan, so far east and south of the anchor. */
    record Spot(int east, int south, PlanMark mark, BitSet variants) {}

    final List<Spot> spots = new ArrayList<>();

    /** The direction in which its entrance opens. */
    final int front;

    /** The middle of its cells, from the anchor. */
    final Point middle;

    TurnedPlan(PrefabPlan plan, Turn turn, TileChoices tiles) {
        Map<Cell, PlanMark> marks = plan.marks();
        Point center = Point.mean(marks.keySet());
        Cell anchor = plan.entrance().orElse(Cell.of((int) center.x(), (int) center.y()));
        front = Topology.SQUARE.move(Side.SOUTH.ordinal(), turn);
        middle = center.minus(new Point(anchor.x(), anchor.y())).turned(turn);
        marks.forEach((cell, mark) -> {
            Point offset = new Point(cell.x() - anchor.x(), cell.y() - anchor.y()).turned(turn);
            BitSet variants = tiles.named(mark.tiles(), degrees(mark, turn), outerSides(plan, cell, turn));
            spots.add(new Spot((int) offset.x(), (int) offset.y(), mark, variants));
        });
    }

    private static OptionalInt degrees(PlanMark mark, Turn turn) {
        return mark.turn().isPresent()
                ? OptionalInt.of(
                        new Turn(mark.turn().getAsInt(), false).then(turn).degrees())
                : OptionalInt.empty();
    }

    private static int outerSides(PrefabPlan plan, Cell cell, Turn turn) {
        int sides = 0;
        for (int side = 0; side < Topology.SQUARE.sides(); side++) {
            if (!plan.marks().containsKey(Topology.SQUARE.neighbor(cell, side))) {
                sides |= 1 << Topology.SQUARE.move(side, turn);
            }
        }
        return sides;
    }
}
