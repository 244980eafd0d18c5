package org.biomeforge.wfc.internal.zones;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.biome.Zone;

/** What a list of zones asks, wherever they lie. It is thread-safe, and does not refer to the biome, so it can be cached. */
public final class CompiledZones {
    /**
     * What is asked of a cell over which some of the zones lie.
     *
     * @param lastToBar the number of the last of those zones that bars any tile, or -1
     */
    record Overlap(TileOdds odds, int lastToBar) {}

    final List<Zone> zones;

    private final int variants;
    private final Map<Integer, Overlap> overlaps = new ConcurrentHashMap<>();

    /** By zone, if it has an edge: for each set of sides, as bits, the variants that carry its label on all of them. */
    private final VariantSet[][] carrying;

    public CompiledZones(Biome biome, List<Zone> zones) {
        this.zones = zones;
        variants = biome.variants().size();
        carrying = zones.stream()
                .map(zone -> carrying(biome, ZoneMap.edgeOf(zone)))
                .toArray(VariantSet[][]::new);
    }

    private VariantSet[] carrying(Biome biome, String label) {
        int sides = biome.topology().sides();
        int[] carried = biome.variants().stream()
                .mapToInt(variant -> IntStream.range(0, sides)
                        .map(side -> variant.edge(side).contains(label) ? 1 << side : 0)
                        .sum())
                .toArray();
        return IntStream.range(0, label.isEmpty() ? 0 : 1 << sides)
                .mapToObj(wanted -> VariantSet.of(variants, variant -> (carried[variant] & wanted) == wanted))
                .toArray(VariantSet[]::new);
    }

    boolean hasEdge(int zone) {
        return carrying[zone].length > 0;
    }

    VariantSet carrying(int zone, int sideBits) {
        return carrying[zone][sideBits];
    }

    /** @param zoneBits a bit for each zone, and at least one */
    Overlap overlap(int zoneBits) {
        return overlaps.computeIfAbsent(zoneBits, this::combine);
    }

    private Overlap combine(int zoneBits) {
        int first = Integer.numberOfTrailingZeros(zoneBits);
        TileOdds odds = zones.get(first).odds();
        int lastToBar = -1;
        for (int zone = first; zone < zones.size(); zone++) {
            if ((zoneBits & (1 << zone)) != 0) {
                odds = zones.get(zone).odds().over(odds);
                lastToBar = zones.get(zone).odds().barsAny() ? zone : lastToBar;
            }
        }
        return new Overlap(odds, lastToBar);
    }
}
