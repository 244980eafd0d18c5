package org.biomeforge.train.steer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/**
 * The tiles of a generated biome. A side reads corner, middle, corner: the corners say which patch of terrain they lie in, and the
 * middle which line crosses it. A tile's family is its name up to the first dash.
 */
final class GeneratedTiles {
    static final String PLAIN = "plain";
    static final String SOLID = "solid";
    static final String SKY = "sky";
    /** An upright side that fits any other. */
    private static final List<String> ANY_SIDE = List.of();

    private final Topology topology;
    private final List<Variant> variants = new ArrayList<>();
    private final Map<String, Set<String>> keptApart = new HashMap<>();

    GeneratedTiles(Topology topology) {
        this.topology = topology;
    }

    /** Adds a tile with plain corners and no line. */
    void addPlain(Tile.Builder tile, double weight) {
        add(tile, weight, corner -> PLAIN, side -> PLAIN);
    }

    /** Adds a tile at each turn that differs. On a stacked grid it stands on solid ground, under the sky. */
    void add(Tile.Builder tile, double weight, IntFunction<String> corners, IntFunction<String> middles) {
        int sides = topology.sides();
        Set<List<List<String>>> turned = new LinkedHashSet<>();
        for (int steps = 0; steps < sides; steps++) {
            List<List<String>> edges = new ArrayList<>();
            for (int side = 0; side < sides; side++) {
                int upright = topology.clockwise(side, sides - steps);
                edges.add(List.of(
                        corners.apply(upright), middles.apply(upright), corners.apply(topology.clockwise(upright, 1))));
            }
            turned.add(edges);
        }
        Tile built = tile.build();
        int degrees = 0;
        for (List<List<String>> edges : turned) {
            addVariant(built, new Turn(degrees, false), weight / turned.size(), edges, SKY, SOLID);
            degrees += topology.turnDegrees();
        }
    }

    /** Adds a stacked tile that may stand beside any other. */
    void addBlock(Tile.Builder tile, double weight, String up, String down) {
        List<List<String>> sides =
                IntStream.range(0, topology.sides()).mapToObj(side -> ANY_SIDE).toList();
        addVariant(tile.build(), Turn.NONE, weight, sides, up, down);
    }

    private void addVariant(Tile tile, Turn turn, double weight, List<List<String>> sides, String up, String down) {
        List<List<String>> edges = new ArrayList<>(sides);
        if (topology.hasLevels()) {
            edges.addAll(List.of(List.of(up), List.of(down)));
        }
        Look look = Look.plain(tile.name(), tile.isPassable());
        variants.add(new Variant(tile, new Footprint(topology, turn), Part.WHOLE, weight, look, edges));
    }

    /** Tiles of these families may touch only where a line or a patch joins them. */
    void keepApart(String family, String other) {
        keptApart.computeIfAbsent(family, any -> new HashSet<>()).add(other);
    }

    /** The names of the tiles that do not have a label in a direction. */
    List<String> without(String label, int direction) {
        return variants.stream()
                .filter(variant -> !variant.edge(direction).contains(label))
                .map(variant -> variant.tile().name())
                .distinct()
                .toList();
    }

    /** A label where a test holds, and else {@link #PLAIN}. */
    static IntFunction<String> where(IntPredicate test, String label) {
        return place -> test.test(place) ? label : PLAIN;
    }

    static String familyOf(Tile tile) {
        return tile.name().split("-", 2)[0];
    }

    Biome.Builder toBiome(String id) {
        List<String> families =
                variants.stream().map(variant -> familyOf(variant.tile())).toList();
        List<Set<String>> shunned = families.stream()
                .map(family -> keptApart.getOrDefault(family, Set.of()))
                .toList();
        return Biome.gridBuilder(id, variants, (one, direction, other) -> {
            List<String> edge = variants.get(one).edge(direction);
            List<String> facing = variants.get(other).edge(topology.opposite(direction));
            boolean isJoined = false;
            for (int place = 0; place < Math.min(edge.size(), facing.size()); place++) {
                if (!edge.get(place).equals(facing.get(facing.size() - 1 - place))) {
                    return false;
                }
                isJoined |= !edge.get(place).equals(PLAIN);
            }
            return isJoined || !shunned.get(one).contains(families.get(other));
        });
    }
}
