package org.biomeforge.rules.internal;

import java.util.BitSet;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;

/**
 * Makes each cell the mirror image of its twin across one axis. A variant's twin is its best image wherever that may
 * stand. Where it may not, as on the axis or opposite a pin, any equivalent of the image will do, so no map is lost.
 */
final class MirrorConstraint implements Constraint {
    private final Biome biome;
    private final Grid grid;
    private final MirrorImages images;
    private final int across;
    private final BitSet keptInFirst = new BitSet();
    private final BitSet keptInSecond = new BitSet();

    MirrorConstraint(Biome biome, Grid grid, MirrorImages images) {
        this.biome = biome;
        this.grid = grid;
        this.images = images;
        across = images.flip().across(grid.topology());
    }

    /** The cell that this one decides: its twin, or itself if it has none. */
    int partnerOf(int cell) {
        int twin = twinOf(cell);
        return twin == Grid.OUTSIDE ? cell : twin;
    }

    private int twinOf(int cell) {
        return grid.find(images.flip().twin(grid.extent(), grid.extent().cell(cell)));
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        int twin = twinOf(cell);
        if (twin == Grid.OUTSIDE || grid.isBlank(cell)) {
            return;
        }
        int first = Math.min(cell, twin);
        int second = Math.max(cell, twin);
        keptInFirst.clear();
        keptInSecond.clear();
        for (MirrorImages.Match match : images.matches()) {
            if (!keepPairs(wave, first, second, match.best())) {
                keepPairs(wave, first, second, match.others());
            }
        }
        wave.restrict(first, biome.selectIndices(keptInFirst::get));
        wave.restrict(second, biome.selectIndices(keptInSecond::get));
        wave.spend(biome.variants().size() / Byte.SIZE);
    }

    /** Returns whether any of the pairs may stand in the two cells. */
    private boolean keepPairs(Wave wave, int first, int second, List<MirrorImages.Pair> pairs) {
        boolean any = false;
        for (MirrorImages.Pair pair : pairs) {
            if (wave.mayBe(first, pair.variant())
                    && wave.mayBe(second, pair.image())
                    && canStandTogether(wave, first, second, pair)) {
                keptInFirst.set(pair.variant());
                keptInSecond.set(pair.image());
                any = true;
            }
        }
        return any;
    }

    private boolean canStandTogether(Wave wave, int first, int second, MirrorImages.Pair pair) {
        if (first == second) {
            return pair.variant() == pair.image();
        }
        if (wave.isForced(first) || wave.isForced(second)) {
            return true;
        }
        if (across >= 0 && grid.neighbor(first, across) == second) {
            return biome.allows(pair.variant(), across, pair.image());
        }
        Variant variant = biome.variants().get(pair.variant());
        boolean isOneTile = !variant.part().isWhole()
                && images.covers(
                        pair.variant(), Cell.of(grid.x(second) - grid.x(first), grid.y(second) - grid.y(first)));
        return !isOneTile
                || variant.turn().equals(biome.variants().get(pair.image()).turn());
    }
}
