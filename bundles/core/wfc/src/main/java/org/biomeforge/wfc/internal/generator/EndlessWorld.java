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
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Search;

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

    /** Between them these are multiples of every period up to 8. Larger ones are tried first, as they vary more. */
    private static final int[] BACKGROUND_SIDES = {30, 28, 24, 12, 10, 8, 7, 6, 4, 2, 1};

    private static final long STEPS_FOR_A_BACKGROUND = 2_000_000;
    private static final int STEPS_A_CELL = 150;
    private static final int LEAST_SIDE_TO_SPLIT = 12;

    /** Enough for three rows of blocks across the widest map. */
    private static final int MOST_BLOCKS_KEPT = 1024;

    private record Key(int layer, int column, int row) {}

    private final Rulebook book;
    private final BlockSolver solver;
    private final Canvas background;

    /** Each layer's block in column and row 0. */
    private final List<Area> layers;

    private final Map<Key, Canvas> recent = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Key, Canvas> eldest) {
            return size() > MOST_BLOCKS_KEPT;
        }
    });

    public EndlessWorld(Request request, Catalog catalog) {
        book = new Rulebook(request, catalog);
        refuseWhatCannotHold();
        solver = new BlockSolver(book);
        background = findBackground();
        int gap = book.reach();
        int seamEnd = gap - 1 + OVERLAP;
        int half = PERIOD / 2;
        layers = List.of(
                new Area(gap, gap, PERIOD - 1, PERIOD - 1),
                new Area(-OVERLAP, gap, seamEnd, PERIOD - 1),
                new Area(half + gap, -OVERLAP, half + PERIOD - 1, seamEnd),
                new Area(half - OVERLAP, -OVERLAP, half + seamEnd, seamEnd));
    }

    private void refuseWhatCannotHold() {
        List<String> refused = book.wholeMapDemands();
        if (!book.request.pins().isEmpty()) {
            refused.add("pins");
        }
        if (!book.request.generator().equals(WfcGenerator.ID)) {
            refused.add(Kind.GENERATOR.describe(book.request.generator()));
        }
        if (!book.request.options().isEmpty()) {
            refused.add("options");
        }
        if (!refused.isEmpty()) {
            throw new InputException("an endless world keeps only rules that reach up to " + Rulebook.MOST_REACH
                    + " cells, so it cannot have: " + String.join("; ", refused));
        }
    }

    private Canvas findBackground() {
        for (int side : BACKGROUND_SIDES) {
            Canvas canvas = new Canvas(new Area(0, 0, side - 1, side - 1));
            Grid grid = new Grid(side, side, true);
            Planner plan = Planner.forPlane(book, grid);
            Search search = new Search(
                    plan.puzzle(List.of(), canvas.area), new Budget(STEPS_FOR_A_BACKGROUND, book.request::isCancelled));
            if (search.run() == Search.Outcome.SOLVED) {
                int[] variants = search.variants();
                for (int cell = 0; cell < variants.length; cell++) {
                    canvas.set(grid.x(cell), grid.y(cell), variants[cell]);
                }
                return canvas;
            }
        }
        throw new NoMapException(
                false,
                "",
                "no endless world was found: it starts from a map that wraps, and " + book.biome.id()
                        + " gave none up to 30x30");
    }

    @Override
    public TileMap chunk(int column, int row) {
        Request size = book.request;
        return area((long) column * size.width(), (long) row * size.height(), size.width(), size.height());
    }

    @Override
    public TileMap area(long x, long y, int width, int height) {
        Grid.checkSize(width, height);
        if (Math.min(x, y) < -MOST_COORDINATE || x > MOST_COORDINATE - width || y > MOST_COORDINATE - height) {
            throw new InputException("a world's cells lie up to " + MOST_COORDINATE
                    + " from 0,0, and this area starts at " + x + "," + y);
        }
        Canvas canvas = new Canvas(new Area((int) x, (int) y, (int) x + width - 1, (int) y + height - 1));
        Crew crew = new Crew(book.request);
        // Each thread takes a wide band, since threads side by side would both solve the blocks between them.
        int bands = Math.min(book.request.threads(), Math.max(1, height / (4 * PERIOD)));
        AtomicInteger rowsDone = new AtomicInteger();
        crew.run(bands, band -> {
            int end = height * (band + 1) / bands;
            for (int row = height * band / bands; row < end; row += PERIOD) {
                Area strip =
                        new Area((int) x, (int) y + row, canvas.area.east(), (int) y + Math.min(end, row + PERIOD) - 1);
                paint(canvas, strip, layers.size(), crew);
                book.request.progressListener().accept((double) rowsDone.addAndGet(strip.height()) / height);
            }
        });
        return book.toMap(width, height, canvas::get).origin((int) x, (int) y).build();
    }

    /** Fills part of a canvas as it is under so many layers. */
    private void paint(Canvas canvas, Area part, int depth, Crew crew) {
        int side = background.area.width();
        for (int y = part.north(); y <= part.south(); y++) {
            for (int x = part.west(); x <= part.east(); x++) {
                canvas.set(x, y, background.get(Math.floorMod(x, side), Math.floorMod(y, side)));
            }
        }
        for (int layer = 0; layer < depth; layer++) {
            Area first = layers.get(layer);
            int lastRow = Math.floorDiv(part.south() - first.north(), PERIOD);
            int lastColumn = Math.floorDiv(part.east() - first.west(), PERIOD);
            for (int row = -Math.floorDiv(first.south() - part.north(), PERIOD); row <= lastRow; row++) {
                for (int column = -Math.floorDiv(first.east() - part.west(), PERIOD); column <= lastColumn; column++) {
                    Key key = new Key(layer, column, row);
                    canvas.copy(block(key, crew), areaOf(key).within(part));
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

    private Canvas block(Key key, Crew crew) {
        Canvas canvas = recent.get(key);
        if (canvas == null) {
            canvas = new Canvas(areaOf(key).grown(solver.margin()));
            paint(canvas, canvas.area, key.layer, crew);
            redraw(canvas, areaOf(key), Seeds.at(Seeds.at(Seeds.at(book.seed, key.layer), key.column), key.row), crew);
            recent.put(key, canvas);
        }
        return canvas;
    }

    /** A block that is too hard is tried as two halves that overlap. */
    private void redraw(Canvas canvas, Area block, long seed, Crew crew) {
        int longer = Math.max(block.width(), block.height());
        if (solver.solve(canvas, block, seed, STEPS_A_CELL, crew::isStopping) || longer < LEAST_SIDE_TO_SPLIT) {
            return;
        }
        int cut = longer * 2 / 5;
        int x = block.width() == longer ? cut : 0;
        int y = cut - x;
        redraw(
                canvas,
                new Area(block.west(), block.north(), block.east() - x, block.south() - y),
                Seeds.at(seed, 0),
                crew);
        redraw(
                canvas,
                new Area(block.west() + x, block.north() + y, block.east(), block.south()),
                Seeds.at(seed, 1),
                crew);
    }
}
