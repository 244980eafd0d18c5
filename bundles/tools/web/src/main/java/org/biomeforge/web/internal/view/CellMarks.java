package org.biomeforge.web.internal.view;

import java.util.List;
import org.biomeforge.api.map.CellSet;

/**
 * What a scene tells of its cells, beyond what stands on them.
 *
 * @param fog those that the players cannot see
 * @param dim those that the heroes have seen, but do not see now
 * @param order the cells in the order of their collapse, or none
 */
record CellMarks(CellSet fog, CellSet dim, List<Integer> order) {
    /** For a map that is cut down to its first so many cells. */
    CellMarks below(int cells) {
        return new CellMarks(
                CellSet.of(fog.stream().filter(cell -> cell < cells)),
                CellSet.of(dim.stream().filter(cell -> cell < cells)),
                order.stream().filter(cell -> cell < cells).toList());
    }
}
