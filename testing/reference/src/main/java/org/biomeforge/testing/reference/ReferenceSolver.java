package org.biomeforge.testing.reference;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.Request;

/** Tries every filling of a tiny map, cell by cell, with no propagation. */
public final class ReferenceSolver {
    private final Request request;
    private final Checker checker;
    private final int[] cells;
    private final Set<List<Integer>> found = new HashSet<>();
    private final int wanted;

    private ReferenceSolver(Request request, int wanted) {
        this.request = request;
        this.wanted = wanted;
        checker = new Checker(request);
        cells = new int[checker.grid.size()];
    }

    /** Up to so many maps that meet a request, each as the indices of its cells' variants. */
    public static Set<List<Integer>> solutions(Request request, int most) {
        ReferenceSolver solver = new ReferenceSolver(request, most);
        solver.fill(0);
        return solver.found;
    }

    private void fill(int cell) {
        if (cell == cells.length) {
            if (checker.violations(cells).isEmpty()) {
                found.add(Arrays.stream(cells).boxed().toList());
            }
            return;
        }
        if (request.blank().contains(cell)) {
            cells[cell] = -1;
            fill(cell + 1);
            return;
        }
        for (int variant = 0; variant < request.biome().variants().size() && found.size() < wanted; variant++) {
            cells[cell] = variant;
            if (fitsEarlierCells(cell)) {
                fill(cell + 1);
            }
        }
    }

    private boolean fitsEarlierCells(int cell) {
        for (int direction = 0; direction < checker.grid.directions; direction++) {
            int other = checker.grid.neighbor(cell, direction);
            if (other != ReferenceGrid.NONE
                    && other <= cell
                    && !request.biome().allows(cells[cell], direction, cells[other])) {
                return false;
            }
        }
        return checker.mayStand(cell, request.biome().variants().get(cells[cell]));
    }
}
