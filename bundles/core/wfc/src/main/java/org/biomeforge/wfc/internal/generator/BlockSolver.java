package org.biomeforge.wfc.internal.generator;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.biomeforge.api.Effort;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Requirement;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/**
 * Draws a block of a buffer afresh so that it fits what is round it. The search sees a margin as deep as the rules
 * reach, and beyond that a ring of unknown cells, so that no rule takes the window's edge for the map's.
 */
final class BlockSolver {
    private static final long STEPS_FOR_ANY_BLOCK = 100_000;
    private static final Requirement SURROUNDINGS = Requirement.pin("the cells round the block");

    private final ResolvedRequest resolved;
    private final int reach;
    private final LongAdder choices = new LongAdder();
    private final LongAdder backtracks = new LongAdder();

    BlockSolver(ResolvedRequest resolved) {
        this.resolved = resolved;
        reach = resolved.reach();
    }

    /** How far beyond a block its buffer should go, unless the map ends there. */
    int margin() {
        return reach + 1;
    }

    /** The part of a buffer that a block's search covers. */
    Area window(VariantBuffer buffer, Area block) {
        return resolved.request
                .extent()
                .aligned(Box.of(block.grown(margin()).within(buffer.area)))
                .area();
    }

    /** As below, for a request that has no rule for the whole map. */
    boolean solve(VariantBuffer buffer, Area block, long seed, int stepsACell, BooleanSupplier cancelled) {
        return solve(buffer, Block.of(block), WholeMapRules.IN_ONE_SEARCH, seed, stepsACell, cancelled);
    }

    /** Says whether it found a way. If not, the buffer is as it was. It is thread-safe for blocks a margin apart. */
    boolean solve(
            VariantBuffer buffer,
            Block block,
            WholeMapRules wholeMap,
            long seed,
            int stepsACell,
            BooleanSupplier cancelled) {
        Extent map = resolved.request.extent();
        Area window = window(buffer, block.area());
        Area seen = block.area().grown(reach);
        Grid grid = new Grid(new Extent(map.topology(), window.width(), window.height(), map.levels()), Wrap.NONE);
        TilingProblem problem = Planner.forMap(resolved, grid, wholeMap, seed, resolved.request.cellPins(), window);
        for (int z = 0; z < map.levels(); z++) {
            for (int y = window.north(); y <= window.south(); y++) {
                for (int x = window.west(); x <= window.east(); x++) {
                    if (!block.draws(x, y)) {
                        int cell = grid.extent().number(x - window.west(), y - window.north(), z);
                        hold(problem, cell, seen.contains(x, y) ? buffer.get(x, y, z) : VariantBuffer.UNDECIDED);
                    }
                }
            }
        }
        Search search =
                new Search(problem, new Budget(STEPS_FOR_ANY_BLOCK + (long) stepsACell * grid.size(), cancelled));
        boolean solved = search.run() == SearchOutcome.SOLVED && !(block.needsZones() && search.droppedWishes());
        choices.add(search.effort().choices());
        backtracks.add(search.effort().backtracks());
        if (solved) {
            buffer.copy(VariantBuffer.of(window, map.levels(), search.variants()), block.area());
        }
        return solved;
    }

    private void hold(TilingProblem problem, int cell, int variant) {
        if (variant == VariantBuffer.UNDECIDED) {
            problem.leaveUnknown(cell);
        } else {
            problem.add(new TilingProblem.Limit(cell, resolved.compiled.only(variant, resolved.biome), SURROUNDINGS));
        }
    }

    Effort effort() {
        return new Effort(choices.sum(), backtracks.sum());
    }
}
