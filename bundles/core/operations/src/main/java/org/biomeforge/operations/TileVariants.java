package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Turn;

/** The ways in which one tile of a biome can stand. */
public final class TileVariants {
    private final Biome biome;
    private final String name;

    /** The variants' numbers, by turn and then by their cell of the upright tile. */
    private final Map<Turn, Map<Cell, Integer>> numbers = new LinkedHashMap<>();

    /** @throws InputException naming the nearest tile, if there is none of that name */
    public TileVariants(Biome biome, String tile) {
        this.biome = biome;
        name = biome.tile(tile).name();
        for (int number = 0; number < biome.variants().size(); number++) {
            Variant variant = biome.variants().get(number);
            if (variant.tile().name().equals(name)) {
                numbers.computeIfAbsent(variant.turn(), unseen -> new LinkedHashMap<>())
                        .putIfAbsent(variant.footprint().upright(variant.part()).cell(), number);
            }
        }
    }

    public List<Turn> turns() {
        return List.copyOf(numbers.keySet());
    }

    /** The cells of the upright tile. */
    public List<Cell> parts() {
        return List.copyOf(numbers.values().iterator().next().keySet());
    }

    /** A pose outlives a change to its biome, so a turn or a cell that the tile lacks is replaced, with a note. */
    TilePose nearest(TilePose wanted, Consumer<String> notes) {
        TilePose pose = wanted;
        if (!numbers.containsKey(pose.turn())) {
            pose = pose.withTurn(turns().get(0));
            notes.accept("The biome does not have " + name + "@" + wanted.turn() + ", so " + name + "@" + pose.turn()
                    + " takes its place.");
        }
        if (!parts().contains(pose.part())) {
            pose = pose.withPart(parts().get(0));
            notes.accept("The tile " + name + " has no cell " + wanted.part() + ", so its first is lined up.");
        }
        return pose;
    }

    /** The poses at a turn that line up each cell of the side in a direction, after the one that keeps the given cell. */
    List<TilePose> posesFacing(TilePose given, Turn turn, int direction) {
        List<TilePose> poses = new ArrayList<>(List.of(given.withTurn(turn)));
        for (Cell part : parts()) {
            if (!variant(turn, part).joins(direction)) {
                poses.add(new TilePose(name, turn, part));
            }
        }
        return poses;
    }

    /**
     * The variant on each cell that the tile covers, in a grid with no rim.
     *
     * @param at where its last cell stands, going in that direction from the pose's own
     */
    Map<Cell, Integer> place(TilePose pose, int direction, Cell at) {
        Variant start = variant(pose.turn(), pose.part());
        Part last = start.part();
        while (start.footprint().beyond(last, direction).isPresent()) {
            last = start.footprint().beyond(last, direction).get();
        }
        Map<Cell, Integer> placed = new LinkedHashMap<>();
        start.footprint()
                .cells(last, at)
                .forEach((part, cell) -> placed.put(
                        cell,
                        number(pose.turn(), start.footprint().upright(part).cell())));
        return placed;
    }

    private Variant variant(Turn turn, Cell part) {
        return biome.variants().get(number(turn, part));
    }

    private int number(Turn turn, Cell part) {
        Integer number = Objects.requireNonNull(numbers.get(turn)).get(part);
        if (number == null) {
            throw new InputException("the biome has no variant for cell " + part + " of " + name + "@" + turn);
        }
        return number;
    }
}
