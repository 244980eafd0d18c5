package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.importer.models.EdgeKinds.Edge;

/**
 * Finds tiles that cannot be surrounded, or leave no room for plain ground, by putting each in the middle of a trial map. Slopes do that in a kit
 * that has no tile for the top of a hill: each needs more of them, out to the map's rim.
 */
final class SpreadCheck {
    private static final int WIDTH = 11;
    private static final long STEPS = 20_000;
    private static final int SEEDS = 3;

    /** A tile's weight is multiplied by this for each side that is no ground, so that whatever can end soon does. */
    private static final double DAMPING = 0.02;

    private static final double LEAST_GROUND = 0.3;

    /** A trial's time grows with the square of the number of variants. */
    private static final int MOST_VARIANTS = 600;

    private final Engine engine;
    private final EdgeKinds kinds;
    private final Topology topology;

    /** A tile of the trial for each list of edges, which is named by its number. */
    private final Map<List<Edge>, String> names = new HashMap<>();

    private final Set<String> grounds = new HashSet<>();
    private final Set<EdgeKinds.EdgeKind> groundKinds = new HashSet<>();
    private final List<Variant> variants = new ArrayList<>();
    private final List<List<Edge>> edges = new ArrayList<>();

    SpreadCheck(Engine engine, EdgeKinds kinds, Topology topology) {
        this.engine = engine;
        this.kinds = kinds;
        this.topology = topology;
    }

    List<KitTile> spreading(List<KitTile> tiles, boolean mayTurn) {
        tiles.stream()
                .sorted(Comparator.comparing(tile -> !tile.isPlain()))
                .filter(tile -> !names.containsKey(kinds.of(tile)))
                .forEach(tile -> add(tile, mayTurn));
        if (grounds.isEmpty() || variants.size() > MOST_VARIANTS) {
            return List.of();
        }
        Biome biome = Biome.gridBuilder("trial", variants, this::allows).build();
        Map<String, Boolean> verdicts = new HashMap<>();
        return tiles.stream()
                .filter(tile -> verdicts.computeIfAbsent(names.get(kinds.of(tile)), name -> spreads(biome, name)))
                .toList();
    }

    private void add(KitTile tile, boolean mayTurn) {
        Tile trial = Tile.builder("t" + variants.size()).build();
        if (tile.isPlain()) {
            grounds.add(trial.name());
            groundKinds.add(kinds.of(tile).get(0).kind());
        }
        long busySides = kinds.of(tile).stream()
                .filter(edge -> !groundKinds.contains(edge.kind()))
                .count();
        for (Turn turn : topology.turns(mayTurn, mayTurn)) {
            List<Edge> turned = new ArrayList<>(kinds.of(tile));
            for (int side = 0; side < topology.sides(); side++) {
                Edge edge = kinds.of(tile).get(side);
                turned.set(topology.move(side, turn), turn.mirrored() ? edge.reversed() : edge);
            }
            if (names.putIfAbsent(turned, trial.name()) == null) {
                edges.add(turned);
                variants.add(new Variant(
                        trial,
                        new Footprint(topology, turn),
                        Part.WHOLE,
                        StrictMath.pow(DAMPING, tile.isPlain() ? 0 : 1 + busySides),
                        Look.plain(trial.name(), true),
                        Collections.nCopies(topology.sides(), List.of())));
            }
        }
    }

    private boolean allows(int variant, int side, int other) {
        return edges.get(variant).get(side).reversed().equals(edges.get(other).get(topology.opposite(side)));
    }

    private boolean spreads(Biome biome, String tile) {
        return !grounds.contains(tile) && IntStream.range(0, SEEDS).allMatch(seed -> crowdsOut(biome, tile, seed));
    }

    private boolean crowdsOut(Biome biome, String tile, int seed) {
        try {
            TileMap map = engine.generate(Request.of(biome)
                    .size(WIDTH, WIDTH)
                    .seed(Integer.toString(seed))
                    .cellPins(List.of(new CellPin(Cell.of(WIDTH / 2, WIDTH / 2), tile)))
                    .explainFailure(false)
                    .budget(STEPS)
                    .build());
            long ground = IntStream.range(0, map.extent().size())
                    .filter(cell -> grounds.contains(map.at(cell).tile()))
                    .count();
            return ground < LEAST_GROUND * map.extent().size();
        } catch (NoMapException none) {
            return none.isImpossible();
        }
    }
}
