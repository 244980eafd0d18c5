package org.biomeforge.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.tiledfile.Sprite;

/** Gives tiles their edges from their pictures, and decides whether they are meant to be turned. */
final class PixelEdges {
    /** Two kinds of edge that are nearer than this multiple of the tolerance might be meant as one. */
    private static final double DOUBTFUL_DISTANCE = 1.25;

    private static final double TURNED_LIKENESS = 0.4;
    private static final int MOST_KINDS_COMPARED = 256;

    private final Topology topology;
    private final Doubts doubts;
    private final List<ImportedTile> tiles;
    private final List<Sprite> pictures;
    private final List<EdgeProfile> profiles;
    private final EdgeClusters clusters;
    private final EdgeNames names = new EdgeNames();
    private final Map<EdgeClusters.Cluster, List<String>> labels = new LinkedHashMap<>();

    /** @param pictures one for each tile, all of one size */
    PixelEdges(ImportedBiome biome, List<ImportedTile> tiles, List<Sprite> pictures) {
        if (tiles.isEmpty()) {
            throw new InputException("the art has no tile that can be seen");
        }
        topology = biome.topology();
        doubts = biome.doubts();
        this.tiles = tiles;
        this.pictures = pictures;
        profiles = EdgeProfile.allOf(pictures, topology);
        clusters = new EdgeClusters(profiles);
    }

    static Topology checkFlat(Topology topology) {
        if (topology.hasLevels()) {
            throw new InputException(
                    "pictures show no tops or bottoms, so they suit a square or a hex grid, not " + topology);
        }
        return topology;
    }

    /** @param asked whether tiles may be turned; if empty, the edges decide */
    void infer(Optional<Boolean> asked) {
        boolean rotate = asked.orElseGet(this::seemsMeantToTurn);
        if (rotate && asked.isEmpty()) {
            doubts.add(
                    "the tiles seem to be drawn in one facing only, so they may be turned; --no-rotate keeps them upright");
        }
        Set<String> matchedLoosely = new LinkedHashSet<>();
        for (int axis = 0; axis < (rotate ? 1 : topology.sides() / 2); axis++) {
            clusters.matchLoners(
                            rotate ? allEdges() : edgesOn(axis), rotate ? allEdges() : edgesOn(topology.opposite(axis)))
                    .forEach(edge -> matchedLoosely.add(
                            tiles.get(edge / topology.sides()).name()));
        }
        doubts.add("a side of these tiles matches no other, and was given the nearest that would fit", matchedLoosely);
        Set<List<EdgeClusters.Reading>> drawn = drawnOutlines();
        for (int tile = 0; tile < tiles.size(); tile++) {
            List<EdgeClusters.Reading> outline = outline(tile, Turn.NONE);
            boolean differsTurned = !outline.equals(outline(tile, oneStep())) || !looksSameTurned(pictures.get(tile));
            tiles.get(tile)
                    .setUnless(false, "rotate", rotate && differsTurned)
                    .setUnless(false, "mirror", rotate && lacksMirrorImage(tile, drawn))
                    .setEdges(outline.stream().map(this::labelsOf).toList());
        }
        doubtLookalikes();
    }

    private List<Integer> allEdges() {
        return IntStream.range(0, tiles.size() * topology.sides()).boxed().toList();
    }

    private List<Integer> edgesOn(int side) {
        return allEdges().stream()
                .filter(edge -> edge % topology.sides() == side)
                .toList();
    }

    private Turn oneStep() {
        return new Turn(topology.turnDegrees(), false);
    }

    /** A tile's edges by side, after a turn. */
    private List<EdgeClusters.Reading> outline(int tile, Turn turn) {
        EdgeClusters.Reading[] outline = new EdgeClusters.Reading[topology.sides()];
        for (int side = 0; side < outline.length; side++) {
            EdgeClusters.Reading edge = clusters.of(tile * outline.length + side);
            outline[topology.move(side, turn)] = turn.mirrored() ? edge.reversed() : edge;
        }
        return List.of(outline);
    }

    private Set<List<EdgeClusters.Reading>> drawnOutlines() {
        return IntStream.range(0, tiles.size())
                .mapToObj(tile -> outline(tile, Turn.NONE))
                .collect(Collectors.toSet());
    }

    /**
     * Tiles are meant to turn if few are also drawn turned, and their edges would fit when turned. Art that is lit from one
     * side, or seen from the side, fails the second test.
     */
    private boolean seemsMeantToTurn() {
        List<Integer> directed = IntStream.range(0, tiles.size())
                .filter(tile -> !outline(tile, Turn.NONE).equals(outline(tile, oneStep())))
                .boxed()
                .toList();
        List<Set<EdgeClusters.Cluster>> kinds =
                IntStream.range(0, topology.sides()).mapToObj(this::kindsAcross).toList();
        long fitTurned = directed.stream()
                .map(tile -> outline(tile, oneStep()))
                .filter(turned -> IntStream.range(0, turned.size()).allMatch(side -> kinds.get(side)
                        .contains(turned.get(side).cluster())))
                .count();
        return 2 * fitTurned >= directed.size()
                && 2 * directed.stream().filter(this::isDrawnTurned).count() < directed.size();
    }

    /** Each facing of painted art is a little different, so it is enough that some tile is far more like it than it is itself. */
    private boolean isDrawnTurned(int tile) {
        double near = distanceWhenTurned(tile, tile) * TURNED_LIKENESS;
        return IntStream.range(0, tiles.size()).anyMatch(other -> distanceWhenTurned(tile, other) < near);
    }

    private double distanceWhenTurned(int tile, int other) {
        int sides = topology.sides();
        return IntStream.range(0, sides)
                .mapToDouble(side -> profiles.get(tile * sides + side)
                        .meanDistance(profiles.get(other * sides + topology.clockwise(side, 1))))
                .max()
                .orElseThrow();
    }

    private Set<EdgeClusters.Cluster> kindsAcross(int side) {
        return Stream.concat(edgesOn(side).stream(), edgesOn(topology.opposite(side)).stream())
                .map(edge -> clusters.of(edge).cluster())
                .collect(Collectors.toSet());
    }

    private boolean lacksMirrorImage(int tile, Set<List<EdgeClusters.Reading>> drawn) {
        return topology.turns(true, true).stream()
                .filter(Turn::mirrored)
                .noneMatch(turn -> drawn.contains(outline(tile, turn)));
    }

    /** A hex's pixels cannot be turned exactly, so its edges alone decide. */
    private boolean looksSameTurned(Sprite picture) {
        int side = picture.width();
        return topology.isHex()
                || side == picture.height()
                        && IntStream.range(0, side * side)
                                .allMatch(at -> picture.pixels()[at]
                                        == picture.pixels()[at % side * side + side - 1 - at / side]);
    }

    private List<String> labelsOf(EdgeClusters.Reading edge) {
        EdgeProfile mean = edge.cluster().mean();
        List<String> forward = labels.computeIfAbsent(
                edge.cluster(),
                cluster -> cluster.isSymmetric()
                        ? names.symmetric(mean.colorAt(0), mean.colorAt(0.5))
                        : names.directed(mean.colorAt(0.1), mean.colorAt(0.5), mean.colorAt(0.9)));
        return edge.backward() ? Variant.reversed(forward) : forward;
    }

    private void doubtLookalikes() {
        List<EdgeClusters.Cluster> kinds =
                labels.keySet().stream().limit(MOST_KINDS_COMPARED).toList();
        List<String> pairs = new ArrayList<>();
        for (int first = 0; first < kinds.size(); first++) {
            EdgeClusters.Reading one = new EdgeClusters.Reading(kinds.get(first), false);
            for (EdgeClusters.Cluster kind : kinds.subList(0, first)) {
                Stream.of(new EdgeClusters.Reading(kind, false), new EdgeClusters.Reading(kind, true))
                        .filter(other ->
                                other.profile().distance(one.profile(), DOUBTFUL_DISTANCE) <= DOUBTFUL_DISTANCE)
                        .findFirst()
                        .ifPresent(other -> pairs.add(labelsOf(one) + " like " + labelsOf(other)));
            }
        }
        if (!pairs.isEmpty()) {
            doubts.add("these edges look nearly alike but were kept apart; to join two, give them the same labels: "
                    + Doubts.some(pairs));
        }
    }
}
