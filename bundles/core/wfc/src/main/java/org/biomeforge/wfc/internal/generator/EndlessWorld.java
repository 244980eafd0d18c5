package org.biomeforge.wfc.internal.generator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.ZoneFrame;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.map.Zoning;
import org.biomeforge.wfc.internal.solver.BlockHalves;

/**
 * Starts from a small map that wraps, repeated for ever, and redraws it in four layers of blocks that between them
 * cover every cell (after Merrell's model synthesis in blocks). The blocks of a layer are too far apart to bear on each
 * other, so a cell depends on a few blocks only. And as each starts from cells that fit, none can fail: at worst it
 * stays as it was.
 */
public final class EndlessWorld implements World {
    private static final int PERIOD = 64;

    /** How far a strip reaches into the blocks on either side of the seam that it covers. */
    private static final int OVERLAP = 6;

    /** A block that needs a backtrack for every so many columns is a hard one. */
    private static final int COLUMNS_FOR_A_BACKTRACK = 16;

    private static final int STEPS_A_CELL = 150;
    private static final int LEAST_SIDE_TO_SPLIT = 12;

    /** Enough for three rows of blocks across the widest map. */
    private static final int MOST_BLOCKS_KEPT = 1024;

    /** Blocks of many levels are large, so fewer are kept; but enough for all that one chunk needs. */
    private static final int LEAST_BLOCKS_KEPT = 128;

    private record Key(int layer, int column, int row) {}

    private final ResolvedRequest resolved;
    private final Topology topology;
    private final int levels;
    private final BlockSolver solver;
    private final VariantBuffer background;

    /** Each layer's block in column and row 0. */
    private final List<Area> layers;

    private final Map<Key, VariantBuffer> recent = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Key, VariantBuffer> eldest) {
            return size() > Math.max(LEAST_BLOCKS_KEPT, MOST_BLOCKS_KEPT / levels);
        }
    });

    public EndlessWorld(Request request, Catalog catalog) {
        Zoning zoning = new Zoning(request.seed(), request.zoneFrame().zoning().preset(), true);
        resolved = new ResolvedRequest(
                request, catalog, new ZoneFrame(zoning, request.extent(), Wrap.NONE, Cell.of(0, 0)));
        topology = request.extent().topology();
        levels = request.extent().levels();
        refuseWhatCannotHold();
        solver = new BlockSolver(resolved);

        int gap = resolved.reach();
        int seamEnd = gap - 1 + OVERLAP;
        int half = PERIOD / 2;
        layers = List.of(
                new Area(gap, gap, PERIOD - 1, PERIOD - 1),
                new Area(-OVERLAP, gap, seamEnd, PERIOD - 1),
                new Area(half + gap, -OVERLAP, half + PERIOD - 1, seamEnd),
                new Area(half - OVERLAP, -OVERLAP, half + seamEnd, seamEnd));
        background = findBackground();
    }

    private void refuseWhatCannotHold() {
        List<String> refused = resolved.wholeMapDemands();
        if (!resolved.request.cellPins().isEmpty()) {
            refused.add("pins");
        }
        if (!resolved.request.generator().equals(WfcGenerator.ID)) {
            refused.add(Kind.GENERATOR.describe(resolved.request.generator()));
        }
        if (!resolved.request.options().isEmpty()) {
            refused.add("options");
        }
        if (!refused.isEmpty()) {
            throw new InputException("an endless world keeps only rules that reach up to " + ResolvedRequest.MOST_REACH
                    + " cells, so it cannot have: " + String.join("; ", refused));
        }
    }

    /**
     * Lines that never end, such as cliffs, must meet those of the background at a block's edge. That can make every block
     * hard, so if the first one is, a flat background is taken instead.
     */
    private VariantBuffer findBackground() {
        WorldBackgrounds backgrounds = new WorldBackgrounds(resolved);
        VariantBuffer varied = backgrounds.varied();
        Key first = new Key(0, 0, 0);
        Area block = areaOf(first);
        VariantBuffer buffer = new VariantBuffer(block.grown(solver.margin()), levels);
        buffer.repeat(varied, buffer.area);
        boolean isSolved = solver.solve(buffer, block, seedOf(first), STEPS_A_CELL, resolved.request::isCancelled);
        if (isSolved && solver.effort().backtracks() * COLUMNS_FOR_A_BACKTRACK < block.width() * block.height()) {
            recent.put(first, buffer);
            return varied;
        }
        return backgrounds.flat(varied).orElse(varied);
    }

    private long seedOf(Key key) {
        return Seeds.at(Seeds.at(Seeds.at(resolved.seed, key.layer), key.column), key.row);
    }

    @Override
    public TileMap chunk(int column, int row) {
        Request size = resolved.request;
        return area((long) column * size.width(), (long) row * size.height(), size.width(), size.height());
    }

    @Override
    public TileMap area(long x, long y, int width, int height) {
        Extent extent = new Extent(topology, width, height, levels);
        if (Math.min(x, y) < -MOST_COORDINATE || x > MOST_COORDINATE - width || y > MOST_COORDINATE - height) {
            throw new InputException("a world's cells lie up to " + MOST_COORDINATE
                    + " from 0,0, and this area starts at " + x + "," + y);
        }
        if (topology.isShifted((int) x, (int) y)) {
            throw new InputException(
                    "a " + topology + " map starts at an even " + (topology == Topology.HEX ? "row" : "column")
                            + " of its world, and this one would start at " + x + "," + y + "; give chunks an even "
                            + (topology == Topology.HEX ? "height" : "width"));
        }
        VariantBuffer buffer =
                new VariantBuffer(new Area((int) x, (int) y, (int) x + width - 1, (int) y + height - 1), levels);
        ParallelTasks tasks = new ParallelTasks(resolved.request);
        // Each thread takes a wide band, since threads side by side would both solve the blocks between them.
        int bands = Math.min(resolved.request.threads(), Math.max(1, height / (4 * PERIOD)));
        AtomicInteger rowsDone = new AtomicInteger();
        tasks.run(bands, band -> {
            int end = height * (band + 1) / bands;
            for (int row = height * band / bands; row < end; row += PERIOD) {
                Area strip =
                        new Area((int) x, (int) y + row, buffer.area.east(), (int) y + Math.min(end, row + PERIOD) - 1);
                paint(buffer, strip, layers.size(), tasks);
                resolved.request.progressListener().accept((double) rowsDone.addAndGet(strip.height()) / height);
            }
        });
        return resolved.toMap(extent, buffer::get).origin((int) x, (int) y).build();
    }

    /** Fills part of a buffer as it is under so many layers. */
    private void paint(VariantBuffer buffer, Area part, int depth, ParallelTasks tasks) {
        buffer.repeat(background, part);
        for (int layer = 0; layer < depth; layer++) {
            Area first = layers.get(layer);
            int lastRow = Math.floorDiv(part.south() - first.north(), PERIOD);
            int lastColumn = Math.floorDiv(part.east() - first.west(), PERIOD);
            for (int row = -Math.floorDiv(first.south() - part.north(), PERIOD); row <= lastRow; row++) {
                for (int column = -Math.floorDiv(first.east() - part.west(), PERIOD); column <= lastColumn; column++) {
                    Key key = new Key(layer, column, row);
                    buffer.copy(block(key, tasks), areaOf(key).within(part));
                }
            }
        }
    }

    private Area areaOf(Key key) {
        Area first = layers.get(key.layer);
        int x = key.column * PERIOD;
        int y = key.row * PERIOD;
        return new Area(first.west() + x, first.north() + y, first.east() + x, first.south() + y);
    }

    private VariantBuffer block(Key key, ParallelTasks tasks) {
        VariantBuffer buffer = recent.get(key);
        if (buffer == null) {
            buffer = new VariantBuffer(areaOf(key).grown(solver.margin()), levels);
            paint(buffer, buffer.area, key.layer, tasks);
            redraw(buffer, areaOf(key), seedOf(key), tasks);
            recent.put(key, buffer);
        }
        return buffer;
    }

    /** A block that is too hard is tried as two halves that overlap. */
    private void redraw(VariantBuffer buffer, Area block, long seed, ParallelTasks tasks) {
        int longer = Math.max(block.width(), block.height());
        if (solver.solve(buffer, block, seed, STEPS_A_CELL, tasks::isStopping) || longer < LEAST_SIDE_TO_SPLIT) {
            return;
        }
        List<Area> halves = BlockHalves.of(block);
        for (int half = 0; half < halves.size(); half++) {
            redraw(buffer, halves.get(half), Seeds.at(seed, half), tasks);
        }
    }
}
