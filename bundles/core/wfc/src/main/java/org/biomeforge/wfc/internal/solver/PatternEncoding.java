package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/** Restates a problem of tiles as one of overlapping patterns, and reads the tiles back from its solution. */
final class PatternEncoding {
    private static final int NOT_SHOWN = -1;
    private static final Requirement FROZEN_CELLS = Requirement.pin("no pattern of the samples fits");
    private static final Requirement GROUND = Requirement.inherent("the ground is at the bottom");

    /** Variants that are wished for at one place of a window. */
    private record WishedPlace(VariantSet variants, int place) {}

    final TilingProblem encoded;
    private final TilingProblem tiles;
    private final PatternTable patterns;
    final WindowGrid windows;
    private @Nullable TileWave wave;

    /** Whether the window that the rules are being shown has lost a tile from any of its cells. */
    private boolean windowLostTile;

    /** Unknown cells are solved like any other: a window over them must still be a pattern. */
    PatternEncoding(TilingProblem tiles, PatternTable patterns) {
        this.tiles = tiles;
        this.patterns = patterns;
        windows = new WindowGrid(tiles.grid, patterns.size);
        encoded = new TilingProblem(patterns.table, windows.grid, tiles.seed);
        encoded.backtracks = tiles.backtracks;
        if (!tiles.propagatesFully) {
            encoded.mostOptionsToSpread = OptionalInt.of(patterns.mostToSpread);
        }
        for (int window = 0; window < windows.grid.size(); window++) {
            if (!tiles.frozen.isEmpty()) {
                holdFrozenCells(window);
            }
            if (tiles.grounded && patterns.hasGround) {
                boolean bottom = windows.grid.y(window) == windows.grid.height() - 1;
                encoded.add(new TilingProblem.Limit(window, bottom ? patterns.onGround : patterns.aloft, GROUND));
            }
        }
        tiles.limits.stream()
                .filter(limit -> !tiles.frozen.containsKey(limit.cell()) && !tiles.grid.isBlank(limit.cell()))
                .forEach(limit -> encoded.add(new TilingProblem.Limit(
                        windows.owner(limit.cell()),
                        patterns.with(limit.variants(), windows.place(limit.cell())),
                        limit.requirement())));
        tiles.wishes.forEach(this::encode);
        if (!tiles.rules.isEmpty()) {
            encoded.add(new TilingProblem.OwnedConstraint(Requirement.inherent(""), "the solver", tileLossFilter()));
        }
        tiles.rules.forEach(rule -> encoded.add(
                new TilingProblem.OwnedConstraint(rule.requirement(), rule.owner(), encode(rule.constraint()))));
        tiles.preferences.forEach(preference -> encoded.add(new TilingProblem.OwnedWeigher(
                preference.owner(), new WindowWeigher(patterns, windows, preference, this::wave))));
        tiles.sought.forEach(sought -> encoded.add(
                new TilingProblem.SoughtVariants(patterns.withAnywhere(sought.variants()), sought.wanted())));
        tiles.minimums.forEach(minimum -> encoded.add(new TilingProblem.Minimum(
                minimum.requirement(), patterns.with(minimum.variants(), 0), minimum.isShort())));
        tiles.pairings.forEach(other -> encoded.pair(window -> encode(other, window)));
    }

    private void encode(TilingProblem.Wish wish) {
        Map<WishedPlace, BitSet> owners = new LinkedHashMap<>();
        wish.cells().stream()
                .filter(cell -> !tiles.frozen.containsKey(cell) && !tiles.grid.isBlank(cell))
                .forEach(cell -> owners.computeIfAbsent(
                                new WishedPlace(wish.variantsAt().apply(cell), windows.place(cell)),
                                unseen -> new BitSet())
                        .set(windows.owner(cell)));
        owners.forEach((wished, cells) -> {
            VariantSet fitting = patterns.with(wished.variants, wished.place);
            encoded.add(new TilingProblem.Wish(cells, window -> fitting));
        });
    }

    /** A window with no free cell is left as it is, be it a pattern or not. */
    private void holdFrozenCells(int window) {
        List<TilingProblem.Limit> held = new ArrayList<>();
        boolean anyFree = false;
        for (int place = 0; place < patterns.size * patterns.size; place++) {
            int cell = windows.cellAt(window, place);
            Integer variant = tiles.frozen.get(cell);
            anyFree |= cell != Grid.OUTSIDE && variant == null;
            if (variant != null) {
                held.add(new TilingProblem.Limit(window, patterns.showing[place][variant], FROZEN_CELLS));
            }
        }
        if (anyFree) {
            held.forEach(encoded::add);
        } else {
            encoded.freeze(window, 0);
        }
    }

    /** A window loses patterns many times for each tile that it loses. This goes first, and spares the rules the rest. */
    private Constraint tileLossFilter() {
        int[] shown = new int[tiles.grid.size()];
        Arrays.fill(shown, NOT_SHOWN);
        IntConsumer compare = cell -> {
            int options = shown[cell] == 1 ? 1 : wave().options(cell);
            windowLostTile |= options != shown[cell];
            shown[cell] = options;
        };
        IntConsumer forget = cell -> shown[cell] = NOT_SHOWN;
        return new Constraint() {
            @Override
            public void narrowed(Wave windowWave, int window) {
                windowLostTile = false;
                windows.forOwned(window, compare);
            }

            @Override
            public void widened(WaveView windowWave, int window) {
                windows.forOwned(window, forget);
            }
        };
    }

    private Constraint encode(Constraint constraint) {
        return new Constraint() {
            private final IntConsumer narrowed = cell -> constraint.narrowed(wave(), cell);
            private final IntConsumer widened = cell -> constraint.widened(wave(), cell);

            @Override
            public void narrowed(Wave windowWave, int window) {
                if (windowLostTile) {
                    windows.forOwned(window, narrowed);
                }
            }

            @Override
            public void widened(WaveView windowWave, int window) {
                windows.forOwned(window, widened);
            }
        };
    }

    /** Windows are paired by their middles. */
    private int encode(IntUnaryOperator other, int window) {
        int half = patterns.size / 2;
        Grid cells = tiles.grid;
        int twin = other.applyAsInt(cells.cell(
                Math.min(cells.width() - 1, windows.grid.x(window) + half),
                Math.min(cells.height() - 1, windows.grid.y(window) + half)));
        return windows.nearest(cells.x(twin) - half, cells.y(twin) - half);
    }

    void attach(WaveState windowWave) {
        wave = new TileWave(patterns, windows, tiles.frozen, windowWave);
    }

    TileWave wave() {
        return Objects.requireNonNull(wave);
    }
}
