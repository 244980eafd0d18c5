package org.biomeforge.testing.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** The least that the solver needs, and biomes made in code. */
public final class Fixtures {
    public record Paths(String id, Consumer<Plan> rules) implements PathStrategy {
        @Override
        public boolean supports(Topology topology) {
            return true;
        }

        @Override
        public void apply(Plan plan) {
            rules.accept(plan);
        }

        @Override
        public OptionalInt reach() {
            return id.equals("none") ? OptionalInt.of(0) : OptionalInt.empty();
        }

        @Override
        public boolean holdsInBlocks() {
            return id.equals("none") || id.equals("continuous");
        }
    }

    public record Weighing(String id, Weigher weigher) implements Policy {
        @Override
        public boolean supports(Topology topology) {
            return true;
        }

        @Override
        public Weigher begin(Setting setting) {
            return weigher;
        }
    }

    private Fixtures() {}

    public static Extension[] extensions(Extension... more) {
        List<Extension> all = new ArrayList<>(List.of(more));

        all.add(new Weighing("weights", choice -> {}));
        all.add(new Paths("none", plan -> {}));
        all.add(new Paths(
                "continuous",
                plan -> plan.requireOneRegion(
                        "one region", plan.biome().select(v -> v.tile().isPassable()))));
        return all.toArray(Extension[]::new);
    }

    public static Variant variant(Tile tile, double weight, Map<Side, List<String>> edges) {
        return new Variant(tile, Orientation.UPRIGHT, weight, Look.plain(tile.name(), true), edges);
    }

    public static Biome.Builder biome(Adjacency adjacency, String... names) {
        return biome(Topology.SQUARE, GridAdjacency.of(adjacency), names);
    }

    /** Upright tiles of equal weight with no edges, on any grid. */
    public static Biome.Builder biome(Topology topology, GridAdjacency adjacency, String... names) {
        Footprint upright = new Footprint(topology, Turn.NONE);
        List<List<String>> edges = Collections.nCopies(topology.directions(), List.of());
        return Biome.gridBuilder(
                "test",
                Stream.of(names)
                        .map(name -> new Variant(
                                Tile.builder(name).build(), upright, Part.WHOLE, 1, Look.plain(name, true), edges))
                        .toList(),
                adjacency);
    }

    /** Black and white alternate, so an odd side cannot wrap. */
    public static Biome chess() {
        return biome((one, side, other) -> one != other, "black", "white").build();
    }

    /** Contour lines of a landscape: they can never end, so fenced-in regions are often impossible to fill. */
    public static Biome cliffs() {
        List<Variant> variants = new ArrayList<>();
        List<int[]> corners = new ArrayList<>();
        for (int raised : new int[] {0, 1, 2, 4, 8, 3, 6, 12, 9, 7, 14, 13, 11}) {
            corners.add(
                    IntStream.range(0, 4).map(corner -> raised >> corner & 1).toArray());
            variants.add(variant(Tile.builder("raised " + raised).build(), 1, Map.of()));
        }
        Adjacency slopesMatch = (one, side, other) -> {
            int[] a = corners.get(one);
            int[] b = corners.get(other);
            int s = side.ordinal();
            return a[s] - a[(s + 1) % 4] == b[(s + 3) % 4] - b[(s + 2) % 4];
        };
        return Biome.builder("cliffs", variants, slopesMatch).build();
    }

    /** Floors on columns of rock, which rare stairs join. The edges that can be walked through carry the label "walk". */
    public static Biome.Builder terraces() {
        List<Variant> variants = List.of(
                layer(Tile.builder("rock").passable(false), 3, "solid", "solid"),
                layer(Tile.builder("floor"), 3, "open", "solid"),
                layer(Tile.builder("wall").passable(false), 0.5, "open", "capped"),
                layer(Tile.builder("base").passable(false), 0.5, "capped", "solid"),
                layer(Tile.builder("stair").climbable(true), 0.1, "walk", "solid"),
                layer(Tile.builder("landing"), 1, "open", "walk"),
                layer(Tile.builder("air").passable(false), 1, "open", "open"));
        GridAdjacency facesMatch = (one, direction, other) -> Topology.STACKED.isSide(direction)
                || variants.get(one)
                        .edge(direction)
                        .equals(variants.get(other).edge(Topology.STACKED.opposite(direction)));
        return Biome.gridBuilder("terraces", variants, facesMatch)
                .bottom(List.of("rock"))
                .top(List.of("air"))
                .size(18, 18, 6);
    }

    private static Variant layer(Tile.Builder builder, double weight, String up, String down) {
        Tile tile = builder.build();
        String side = tile.isPassable() ? "walk" : "side";
        List<List<String>> edges =
                Stream.of(side, side, side, side, up, down).map(List::of).toList();
        return new Variant(
                tile,
                new Footprint(Topology.STACKED, Turn.NONE),
                Part.WHOLE,
                weight,
                Look.plain(tile.name(), true),
                edges);
    }

    /** Each cell's index in the biome's variants, or -1 if it is blank. */
    public static int[] cells(Biome biome, TileMap map) {
        List<Piece> pieces = biome.variants().stream().map(Variant::toPiece).toList();
        int[] indices = map.palette().stream().mapToInt(pieces::indexOf).toArray();
        return IntStream.range(0, map.extent().size())
                .map(cell -> indices[map.paletteIndex(cell)])
                .toArray();
    }
}
