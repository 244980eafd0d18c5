package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** Explains why two tiles fit or do not, in each direction, by the same rules that the solver keeps. */
public final class TileFit {
    /** How both tiles are held. */
    public record Poses(TilePose first, TilePose second) {}

    private static final Cell ORIGIN = Cell.of(0, 0);

    private final Biome biome;
    private final Topology topology;
    private final TileVariants firstTile;
    private final TileVariants secondTile;
    private final Poses poses;
    private final Set<String> notes = new LinkedHashSet<>();

    /** @throws InputException naming the nearest tile, if the biome lacks one */
    public TileFit(Biome biome, TilePose first, TilePose second) {
        this.biome = biome;
        topology = biome.topology();
        firstTile = new TileVariants(biome, first.tile());
        secondTile = new TileVariants(biome, second.tile());
        poses = new Poses(firstTile.nearest(first, notes::add), secondTile.nearest(second, notes::add));
        biome.patterns()
                .ifPresent(patterns -> notes.add("This biome's maps are made of its samples' " + patterns.size() + "x"
                        + patterns.size() + " patterns, so the cells round a pair that fits can still rule it out."));
    }

    /** Those that were asked for, unless a note says otherwise. */
    public Poses poses() {
        return poses;
    }

    /** Whole sentences on what holds in every direction. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public Arrangement alone(TilePose pose) {
        return new Arrangement(biome, new TileVariants(biome, pose.tile()).place(pose, 0, ORIGIN), Map.of());
    }

    /** The second tile in that direction from the first. Large tiles touch with their poses' cells in line. */
    public Arrangement toward(int direction) {
        return arrange(poses, direction);
    }

    private Arrangement arrange(Poses held, int direction) {
        return new Arrangement(
                biome,
                firstTile.place(held.first(), direction, ORIGIN),
                secondTile.place(held.second(), topology.opposite(direction), topology.neighbor(ORIGIN, direction)));
    }

    /**
     * The other poses that fit in a direction: each turn of the second tile that does, and then each of the first. A large
     * tile is slid along the other if that helps. If nothing else fits, it is one way to turn both.
     */
    public List<Poses> alternatives(int direction) {
        Stream<Poses> ofSecond = secondTile.turns().stream()
                .flatMap(turn -> firstThatFits(
                        secondTile.posesFacing(poses.second(), turn, topology.opposite(direction)).stream()
                                .map(pose -> new Poses(poses.first(), pose)),
                        direction));
        Stream<Poses> ofFirst = firstTile.turns().stream()
                .flatMap(turn -> firstThatFits(
                        firstTile.posesFacing(poses.first(), turn, direction).stream()
                                .map(pose -> new Poses(pose, poses.second())),
                        direction));
        List<Poses> found = Stream.concat(ofSecond, ofFirst).collect(Collectors.toCollection(ArrayList::new));
        if (found.isEmpty()) {
            firstThatFits(bothTurned().stream(), direction).forEach(found::add);
        }
        found.removeIf(poses::equals);
        return found;
    }

    private List<Poses> bothTurned() {
        List<Poses> all = new ArrayList<>();
        firstTile.turns().forEach(firstTurn -> secondTile
                .turns()
                .forEach(secondTurn -> all.add(new Poses(
                        poses.first().withTurn(firstTurn), poses.second().withTurn(secondTurn)))));
        return all;
    }

    private Stream<Poses> firstThatFits(Stream<Poses> candidates, int direction) {
        return candidates.filter(held -> arrange(held, direction).fits()).limit(1);
    }
}
