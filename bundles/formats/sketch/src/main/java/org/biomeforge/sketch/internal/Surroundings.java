package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.review.Flood;

/**
 * The places round a cell, numbered outward from 0 for the cell itself, and what a tile there needs of them. If sand must lie
 * between grass and sea, then grass leaves room for sea two steps away, but not one.
 */
final class Surroundings {
    private static final int MOST_STEPS = 6;

    private record Neighbor(VariantSet variants, int direction) {}

    private final Biome biome;
    private final Map<Neighbor, VariantSet> fitting = new HashMap<>();
    private final Grid sample;
    private final Flood fromMiddle;

    /** By place: its cell in the sample, the place a step nearer to the middle, and the direction of that step. */
    private final int[] cells;

    private final int[] nearer;
    private final int[] inward;

    /** By the sample's cell. */
    private final int[] places;

    Surroundings(Biome biome) {
        this.biome = biome;
        int across = 2 * MOST_STEPS + 1;
        int levels = biome.topology().hasLevels() ? across : 1;
        sample = new Grid(new Extent(biome.topology(), across, across, levels), Wrap.NONE);
        places = new int[sample.size()];
        fromMiddle = new Flood(sample).run(IntStream.of(sample.find(MOST_STEPS, MOST_STEPS, levels / 2)), cell -> true);
        cells = fromMiddle
                .cells()
                .filter(cell -> fromMiddle.stepsTo(cell) <= MOST_STEPS)
                .toArray();
        nearer = new int[cells.length];
        inward = new int[cells.length];
        for (int place = 1; place < cells.length; place++) {
            int before = fromMiddle.before(cells[place]);
            places[cells[place]] = place;
            nearer[place] = places[before];
            while (sample.neighbor(cells[place], inward[place]) != before) {
                inward[place]++;
            }
        }
    }

    /** By place, the variants that leave room for one of a goal in the middle. It ends after the last that rules any out. */
    List<VariantSet> leavingRoomFor(VariantSet goal) {
        List<VariantSet> byPlace = new ArrayList<>(List.of(goal));
        int needed = 1;
        for (int place = 1; place < cells.length; place++) {

            VariantSet leavingRoom = fittingNearerPlaces(cells[place], byPlace);
            byPlace.add(leavingRoom);
            needed = leavingRoom.complement().isEmpty() ? needed : place + 1;
        }
        return List.copyOf(byPlace.subList(0, needed));
    }

    private VariantSet fittingNearerPlaces(int cell, List<VariantSet> byPlace) {
        List<VariantSet> demands = new ArrayList<>();
        for (int direction = 0; direction < sample.directions(); direction++) {
            int beside = sample.neighbor(cell, direction);
            if (beside != Grid.OUTSIDE && fromMiddle.stepsTo(beside) < fromMiddle.stepsTo(cell)) {
                demands.add(fitting(byPlace.get(places[beside]), direction));
            }
        }
        return biome.selectIndices(variant -> demands.stream().allMatch(demand -> demand.contains(variant)));
    }

    /** The variants that allow one of a set in a direction. Few different sets are ever asked about. */
    private VariantSet fitting(VariantSet beside, int direction) {
        return fitting.computeIfAbsent(new Neighbor(beside, direction), unseen -> {
            int[] others = IntStream.range(0, biome.variants().size())
                    .filter(beside::contains)
                    .toArray();
            return biome.selectIndices(
                    variant -> IntStream.of(others).anyMatch(other -> biome.allows(variant, direction, other)));
        });
    }

    /** Fills in, by place, the cell of a map that has the given one at that place, or {@link Grid#OUTSIDE}. */
    void findMiddles(Grid grid, int cell, int[] middles) {
        middles[0] = cell;
        for (int place = 1; place < middles.length; place++) {
            int from = middles[nearer[place]];
            middles[place] = from == Grid.OUTSIDE ? from : grid.neighbor(from, inward[place]);
        }
    }
}
