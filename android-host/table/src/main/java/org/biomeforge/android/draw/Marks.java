package org.biomeforge.android.draw;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;

/**
 * What a tool points out on the map. Cells that are off the map are ignored.
 *
 * @param selected these cells get a bright rim
 * @param tinted by their numbers in the whole map, such as those that a hero can reach
 * @param route each of these cells gets a dot
 */
public record Marks(Optional<Box> selected, CellSet tinted, List<Cell> route) {
    public static final Marks NONE = new Marks(Optional.empty(), CellSet.EMPTY, List.of());

    public Marks {
        route = List.copyOf(route);
    }

    public static Marks selecting(Cell cell) {
        return new Marks(Optional.of(Box.of(cell)), CellSet.EMPTY, List.of());
    }
}
