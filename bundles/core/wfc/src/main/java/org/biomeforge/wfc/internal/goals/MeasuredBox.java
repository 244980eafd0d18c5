package org.biomeforge.wfc.internal.goals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;

/** The part of a map that goals speak of, measured as a map of its own. It is usually all of the map. */
final class MeasuredBox {
    final Measures measures;

    private final Extent whole;
    private final Box box;
    private final Extent own;
    private final Cell corner;
    private final boolean isWhole;

    MeasuredBox(Grid grid, Box box, IntFunction<Piece> pieces) {
        this.box = box;
        whole = grid.extent();
        isWhole = box.equals(whole.box());
        // On hexes it may have to start a line earlier, so that the same lines are shifted. That line is blank.
        Box aligned = whole.aligned(box);
        corner = aligned.first();
        own = whole.of(aligned);
        if (isWhole) {
            measures = Measures.of(grid, pieces);
        } else {
            CellSet blank = CellSet.of(IntStream.range(0, own.size())
                    .filter(cell -> !box.contains(whole.cell(inMap(cell))) || grid.isBlank(inMap(cell))));
            measures = Measures.of(
                    new Grid(own, blank), cell -> blank.contains(cell) ? Piece.BLANK : pieces.apply(inMap(cell)));
        }
    }

    /** The map's number for one of the measured cells. */
    int inMap(int cell) {
        return isWhole
                ? cell
                : whole.number(corner.x() + own.x(cell), corner.y() + own.y(cell), corner.z() + own.z(cell));
    }

    /** Takes note that a cell of the map has changed. */
    void update(int cell) {
        if (isWhole) {
            measures.update(cell);
        } else if (box.contains(whole.cell(cell))) {
            measures.update(
                    own.number(whole.x(cell) - corner.x(), whole.y(cell) - corner.y(), whole.z(cell) - corner.z()));
        }
    }

    Score score(List<Goal> goals) {
        return new Score(
                goals,
                goals.stream().mapToDouble(goal -> goal.valueOf(measures)).toArray());
    }
}
