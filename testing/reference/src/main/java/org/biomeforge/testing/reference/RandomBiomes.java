package org.biomeforge.testing.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** Biomes of random tiles on any grid. Their tiles are named t0, t1 and so on, and some edges carry {@link #WIRE}. */
public final class RandomBiomes {
    public static final String WIRE = "wire";

    private static final String PLAIN = "plain";
    private static final int MOST_PATTERNS = 600;

    private final Random random;
    private final Topology topology;

    public RandomBiomes(Random random, Topology topology) {
        this.random = random;
        this.topology = topology;
    }

    /**
     * Tiles with random edges, of which the last may be large.
     *
     * @param density the odds that a pair of tiles may touch in a direction
     */
    public Biome.Builder ofPairs(int tiles, double density) {
        return ofPairs(tiles, density, () -> edges(direction -> label()));
    }

    /** Likewise, but each tile has one label all round, and so is its own mirror image. */
    public Biome.Builder ofEvenTiles(int tiles, double density) {
        return ofPairs(tiles, density, this::evenEdges);
    }

    private Biome.Builder ofPairs(int tiles, double density, Supplier<List<List<String>>> edges) {
        List<Variant> variants = new ArrayList<>();
        for (int index = 0; index < tiles; index++) {
            if (index == tiles - 1 && index > 0 && random.nextBoolean()) {
                variants.addAll(largeTile(tile(index).frontage(false).build()));
            } else {
                variants.add(variant(tile(index).build(), Turn.NONE, Part.WHOLE, edges.get()));
            }
        }
        BitSet pairs = new BitSet();
        int directions = topology.directions();
        IntStream.range(0, tiles * tiles * directions).forEach(pair -> pairs.set(pair, random.nextDouble() < density));
        return Biome.gridBuilder("random", variants, (one, direction, other) -> {
            int pair = Math.min(one, tiles - 1) * tiles + Math.min(other, tiles - 1);
            return direction > topology.opposite(direction) || pairs.get(pair * directions + direction);
        });
    }

    private List<Variant> largeTile(Tile tile) {
        int longAxis = random.nextInt(topology.hasLevels() ? 3 : 2);
        List<Turn> turns = topology.turns(true, true);
        Turn turn = turns.get(random.nextInt(turns.size()));
        List<List<String>> edges = evenEdges();
        return new Footprint(topology, turn)
                .parts(longAxis == 0 ? 2 : 1, longAxis == 1 ? 2 : 1, longAxis == 2 ? 2 : 1).stream()
                        .map(part -> variant(tile, turn, part, edges))
                        .toList();
    }

    /** A plain tile, and one that stands at every turn, however many of those look alike. Facing edges must be the same. */
    public Biome.Builder ofTurningTile() {
        List<Variant> variants = new ArrayList<>();
        variants.add(variant(tile(0).build(), Turn.NONE, Part.WHOLE, evenEdges()));
        Tile turning = tile(1).build();
        List<List<String>> drawn = edges(direction -> label());
        Turn flip = new Turn(0, true);
        List<List<String>> upright = edges(direction ->
                drawn.get(Math.min(direction, topology.move(direction, flip))).get(0));
        for (Turn turn : topology.turns(true, false)) {
            variants.add(variant(
                    turning, turn, Part.WHOLE, edges(direction -> upright.get(topology.move(direction, turn.inverse()))
                            .get(0))));
        }
        return Biome.gridBuilder("turning", variants, (one, direction, other) -> variants.get(one)
                .edge(direction)
                .equals(variants.get(other).edge(topology.opposite(direction))));
    }

    /** Has a square biome's maps made of patterns, each possible one of which it gets with these odds. */
    public Biome.Builder withPatterns(Biome plain, int size, double odds, boolean hasGround) {
        int variants = plain.variants().size();
        List<Patterns.Window> windows = new ArrayList<>();
        for (int code = 0; code < StrictMath.pow(variants, size * size) && windows.size() < MOST_PATTERNS; code++) {
            List<Integer> cells = IntStream.iterate(code, left -> left / variants)
                    .limit((long) size * size)
                    .mapToObj(left -> left % variants)
                    .toList();
            if (fitsWithin(plain, cells, size) && (windows.isEmpty() || random.nextDouble() < odds)) {
                boolean onGround = !hasGround || random.nextBoolean();
                boolean aloft = !hasGround || !onGround || random.nextBoolean();
                windows.add(new Patterns.Window(cells, 1 + random.nextInt(5), onGround, aloft));
            }
        }
        return Biome.builder("learned", plain.variants(), (one, side, other) -> true)
                .patterns(new Patterns(size, windows));
    }

    private static boolean fitsWithin(Biome biome, List<Integer> cells, int size) {
        return IntStream.range(0, size * size)
                .allMatch(cell ->
                        (cell % size == size - 1 || biome.allows(cells.get(cell), Side.EAST, cells.get(cell + 1)))
                                && (cell / size == size - 1
                                        || biome.allows(cells.get(cell), Side.SOUTH, cells.get(cell + size))));
    }

    /** Adds a random mixture of the biome's own keys that speak of the whole map. */
    public Biome withGlobalRules(Biome.Builder builder) {
        int tiles = builder.build().tiles().size();
        return builder.paths(random.nextInt(3) == 0 ? "continuous" : "none")
                .connected(random.nextInt(3) == 0 ? List.of(WIRE) : List.of())
                .border(random.nextInt(6) == 0 ? twoTiles(tiles) : List.of())
                .bottom(topology.hasLevels() && random.nextInt(4) == 0 ? twoTiles(tiles) : List.of())
                .top(topology.hasLevels() && random.nextInt(4) == 0 ? twoTiles(tiles) : List.of())
                .build();
    }

    private List<String> twoTiles(int tiles) {
        return List.of("t" + random.nextInt(tiles), "t" + random.nextInt(tiles));
    }

    private Tile.Builder tile(int index) {
        return Tile.builder("t" + index)
                .passable(random.nextInt(5) < 3)
                .climbable(topology.hasLevels() && random.nextBoolean())
                .frontage(random.nextInt(5) == 0);
    }

    private Variant variant(Tile tile, Turn turn, Part part, List<List<String>> edges) {
        return new Variant(
                tile, new Footprint(topology, turn), part, random.nextInt(8), Look.plain(tile.name(), true), edges);
    }

    private String label() {
        return random.nextInt(5) < 2 ? WIRE : PLAIN;
    }

    private List<List<String>> evenEdges() {
        String label = label();
        return edges(direction -> label);
    }

    private List<List<String>> edges(IntFunction<String> labels) {
        return IntStream.range(0, topology.directions())
                .mapToObj(labels)
                .map(List::of)
                .toList();
    }
}
