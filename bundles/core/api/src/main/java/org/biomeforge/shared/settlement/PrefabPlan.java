package org.biomeforge.shared.settlement;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Roof;

/**
 * One drawing of a {@link Prefab}, upright. It need not be a rectangle.
 *
 * @param marks by column and row, from 0 at the north-west
 */
public record PrefabPlan(Map<Cell, PlanMark> marks) {
    public static final int MOST_CELLS_A_SIDE = Roof.MOST_CELLS_A_SIDE;

    /** @throws InputException if it is empty, or past {@link #MOST_CELLS_A_SIDE} */
    public PrefabPlan {
        if (marks.isEmpty() || marks.keySet().stream().anyMatch(PrefabPlan::isBeyondLimit)) {
            throw new InputException("a plan has from 1 to " + MOST_CELLS_A_SIDE + " rows, and as many columns");
        }
        marks = Collections.unmodifiableMap(new LinkedHashMap<>(marks));
    }

    private static boolean isBeyondLimit(Cell cell) {
        return Math.min(cell.x(), cell.y()) < 0 || Math.max(cell.x(), cell.y()) >= MOST_CELLS_A_SIDE;
    }

    /** The first cell that is marked as one. */
    public Optional<Cell> entrance() {
        return marks.entrySet().stream()
                .filter(entry -> entry.getValue().entrance())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
