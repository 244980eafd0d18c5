package org.biomeforge.wfc.internal.generator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Effort;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.rules.Network;
import org.jspecify.annotations.Nullable;

/** A map that is being made in blocks: its cells so far, and what its blocks share of the rules for the whole. */
final class LargeMap {
    private record Count(VariantSet counted, Range range) {}

    final Grid grid;
    final VariantBuffer buffer;
    final Wavefront wavefront;

    private final ResolvedRequest resolved;
    private final BooleanSupplier cancelled;
    private final BlockSolver solver;
    private final Map<Count, CountLedger> ledgers = new ConcurrentHashMap<>();

    /** Whether each network must exist. The first block runs alone, so their order is fixed. */
    private final Map<Network, Boolean> networks = Collections.synchronizedMap(new LinkedHashMap<>());

    LargeMap(ResolvedRequest resolved, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.resolved = resolved;
        grid = resolved.request.grid();
        buffer = new VariantBuffer(grid.extent().box().area(), grid.levels());
        wavefront = new Wavefront(buffer.area);
        solver = new BlockSolver(resolved);
    }

    /** Draws a block in its turn, and says whether it found a way. */
    boolean drawBlock(Block block, int turn, long seed, int stepsACell) {
        return draw(block, turn, null, seed, stepsACell);
    }

    /** Draws part of the full map again, so that a stray piece is joined to another or is gone. */
    boolean drawPatch(Block patch, Stray stray, long seed, int stepsACell) {
        return draw(patch, wavefront.turns(), stray, seed, stepsACell);
    }

    private boolean draw(Block block, int turn, @Nullable Stray stray, long seed, int stepsACell) {
        BlockRules rules = new BlockRules(this, block.area(), solver.window(buffer, block.area()), turn, stray);
        boolean solved = solver.solve(buffer, block, rules, seed, stepsACell, cancelled);
        if (solved) {
            rules.enterCounts();
        }
        return solved;
    }

    void noteNetwork(Network network, boolean mustExist) {
        networks.merge(network, mustExist, Boolean::logicalOr);
    }

    /** The networks that must each be in one piece, and whether each must exist. For use once the map is full. */
    Map<Network, Boolean> networks() {
        return new LinkedHashMap<>(networks);
    }

    CountLedger ledger(VariantSet counted, Range range, double phase) {
        return ledgers.computeIfAbsent(
                new Count(counted, range),
                count -> new CountLedger(range, wavefront, pinned(counted).count(), phase));
    }

    /** How many cells of an area have one of the variants, or are pinned to one and not yet drawn. */
    long count(VariantSet counted, Area area) {
        long count = pinned(counted)
                .filter(cell -> area.contains(cell.x(), cell.y())
                        && buffer.get(cell.x(), cell.y(), cell.z()) == VariantBuffer.UNDECIDED)
                .count();
        for (int z = 0; z < grid.levels(); z++) {
            for (int y = area.north(); y <= area.south(); y++) {
                for (int x = area.west(); x <= area.east(); x++) {
                    int variant = buffer.get(x, y, z);
                    count += variant != VariantBuffer.UNDECIDED && counted.contains(variant) ? 1 : 0;
                }
            }
        }
        return count;
    }

    private Stream<Cell> pinned(VariantSet counted) {
        List<CellPin> pins = resolved.request.cellPins();
        return pins.stream()
                .filter(pin -> !resolved.biome
                        .selectIndices(variant -> counted.contains(variant)
                                && pin.admits(resolved.biome.variants().get(variant)))
                        .isEmpty())
                .map(CellPin::cell)
                .distinct();
    }

    Effort effort() {
        return solver.effort();
    }
}
