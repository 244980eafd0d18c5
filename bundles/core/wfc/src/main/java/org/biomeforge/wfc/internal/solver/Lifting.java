package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/** Restates a puzzle of tiles as one of overlapping patterns, and reads the tiles back from its solution. */
final class Lifting {
    private static final int NOT_SHOWN = -1;
    private static final String NO_PATTERN = "no pattern of the samples fits";

    final Puzzle lifted;
    private final Puzzle tiles;
    private final PatternTable patterns;
    private final Windows windows;
    private @Nullable TileWave wave;

    /** Whether the window that the rules are being shown has lost a tile from any of its cells. */
    private boolean isNews;

    /** Unknown cells are solved like any other: a window over them must still be a pattern. */
    Lifting(Puzzle tiles, PatternTable patterns) {
        this.tiles = tiles;
        this.patterns = patterns;
        windows = new Windows(tiles.grid, patterns.size);
        lifted = new Puzzle(patterns.table, windows.grid, tiles.seed);
        lifted.backtracks = tiles.backtracks;
        lifted.thorough = tiles.thorough;
        for (int window = 0; window < windows.grid.size(); window++) {
            if (!tiles.frozen.isEmpty()) {
                holdFrozenCells(window);
            }
            if (tiles.grounded && patterns.hasGround) {
                boolean bottom = windows.grid.y(window) == windows.grid.height() - 1;
                lifted.add(new Puzzle.Limit(
                        window, bottom ? patterns.onGround : patterns.aloft, "the ground is at the bottom", false));
            }
        }
        tiles.limits.stream()
                .filter(limit -> !tiles.frozen.containsKey(limit.cell()) && !tiles.grid.isBlank(limit.cell()))
                .forEach(limit -> lifted.add(new Puzzle.Limit(
                        windows.owner(limit.cell()),
                        patterns.with(limit.variants(), windows.place(limit.cell())),
                        limit.reason(),
                        limit.pinned())));
        if (!tiles.rules.isEmpty()) {
            lifted.add(new Puzzle.Rule("", "the solver", sieve()));
        }
        tiles.rules.forEach(rule -> lifted.add(new Puzzle.Rule(rule.name(), rule.owner(), lift(rule.constraint()))));
        tiles.leanings.forEach(leaning -> lifted.add(
                new Puzzle.Leaning(leaning.owner(), new WindowWeigher(patterns, windows, leaning, this::wave))));
        tiles.sought.forEach(
                sought -> lifted.add(new Puzzle.Sought(patterns.withAnywhere(sought.variants()), sought.wanted())));
        tiles.pairings.forEach(other -> lifted.pair(window -> lift(other, window)));
    }

    /** A window with no free cell is left as it is, be it a pattern or not. */
    private void holdFrozenCells(int window) {
        List<Puzzle.Limit> held = new ArrayList<>();
        boolean anyFree = false;
        for (int place = 0; place < patterns.size * patterns.size; place++) {
            int cell = windows.cellAt(window, place);
            Integer variant = tiles.frozen.get(cell);
            anyFree |= cell != Grid.OUTSIDE && variant == null;
            if (variant != null) {
                held.add(new Puzzle.Limit(window, patterns.showing[place][variant], NO_PATTERN, true));
            }
        }
        if (anyFree) {
            held.forEach(lifted::add);
        } else {
            lifted.freeze(window, 0);
        }
    }

    /** A window loses patterns many times for each tile that it loses. This goes first, and spares the rules the rest. */
    private Constraint sieve() {
        int[] shown = new int[tiles.grid.size()];
        Arrays.fill(shown, NOT_SHOWN);
        IntConsumer compare = cell -> {
            int options = shown[cell] == 1 ? 1 : wave().options(cell);
            isNews |= options != shown[cell];
            shown[cell] = options;
        };
        IntConsumer forget = cell -> shown[cell] = NOT_SHOWN;
        return new Constraint() {
            @Override
            public void narrowed(Wave board, int window) {
                isNews = false;
                windows.forOwned(window, compare);
            }

            @Override
            public void widened(WaveView board, int window) {
                windows.forOwned(window, forget);
            }
        };
    }

    private Constraint lift(Constraint constraint) {
        return new Constraint() {
            private final IntConsumer narrowed = cell -> constraint.narrowed(wave(), cell);
            private final IntConsumer widened = cell -> constraint.widened(wave(), cell);

            @Override
            public void narrowed(Wave board, int window) {
                if (isNews) {
                    windows.forOwned(window, narrowed);
                }
            }

            @Override
            public void widened(WaveView board, int window) {
                windows.forOwned(window, widened);
            }
        };
    }

    /** Windows are paired by their middles. */
    private int lift(IntUnaryOperator other, int window) {
        int half = patterns.size / 2;
        Grid cells = tiles.grid;
        int twin = other.applyAsInt(cells.cell(
                Math.min(cells.width() - 1, windows.grid.x(window) + half),
                Math.min(cells.height() - 1, windows.grid.y(window) + half)));
        return windows.nearest(cells.x(twin) - half, cells.y(twin) - half);
    }

    void attach(Board board) {
        wave = new TileWave(patterns, windows, tiles.frozen, board);
    }

    TileWave wave() {
        return Objects.requireNonNull(wave);
    }
}
