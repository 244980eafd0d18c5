package org.biomeforge.bench;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.wfc.Biomeforge;

/** The cost of a hex against that of a square, on biomes with the same rule and as many variants. */
final class HexSuite {
    private static final int SIDE = 48;
    private static final List<Topology> GRIDS = List.of(Topology.SQUARE, Topology.HEX, Topology.HEX_FLAT);

    private HexSuite() {}

    static void run() {
        Bench.row("| Tiles | Variants | ns a square | ns a hex | Ratio | ns a flat hex | Ratio |");
        Bench.row("|---|--:|--:|--:|--:|--:|--:|");
        for (int variants : new int[] {8, 64, 128, 256}) {
            compare("Heights", variants, topology -> (one, direction, other) -> Math.abs(one - other) <= variants / 8);
        }
        for (int variants : new int[] {64, 128, 256}) {
            compare(
                    "Roads",
                    variants,
                    topology -> (one, direction, other) ->
                            hasRoad(one, direction) == hasRoad(other, topology.opposite(direction)));
        }
    }

    /** A tile's number has a bit for each side. */
    private static boolean hasRoad(int variant, int side) {
        return (variant & (1 << side)) != 0;
    }

    private static void compare(String name, int variants, Function<Topology, GridAdjacency> rule) {
        Engine engine = Biomeforge.load();
        double[] micros = AlternatingTimer.micros(GRIDS.stream()
                .map(topology -> biome(topology, variants, rule.apply(topology)))
                .map(biome -> new MapJob(engine, Request.of(biome).size(SIDE, SIDE)))
                .toList());
        double[] nanos =
                Arrays.stream(micros).map(map -> map * 1000 / (SIDE * SIDE)).toArray();
        Bench.row(
                "| %s | %d | %,.0f | %,.0f | %.2f | %,.0f | %.2f |",
                name, variants, nanos[0], nanos[1], nanos[1] / nanos[0], nanos[2], nanos[2] / nanos[0]);
    }

    private static Biome biome(Topology topology, int count, GridAdjacency adjacency) {
        Footprint upright = new Footprint(topology, Turn.NONE);
        List<List<String>> edges = Collections.nCopies(topology.directions(), List.of());
        List<Variant> variants = IntStream.range(0, count)
                .mapToObj(index -> Tile.builder("tile" + index).build())
                .map(tile -> new Variant(tile, upright, Part.WHOLE, 1, Look.plain(tile.name(), true), edges))
                .toList();
        return Biome.gridBuilder("bench", variants, adjacency).build();
    }
}
