package org.biomeforge.critic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Flood;
import org.biomeforge.api.review.Walk;

/** Finds what is missing from a level, and what players cannot get to. */
final class AccessCheck {
    private static final int SMALLEST_REGION_WORTH_JOINING = 4;

    private final WalkedLevel level;
    private final ReviewBuilder report;
    /** Where players could go if no door were locked. */
    private final Flood unlocked;
    /** From there, through anything. */
    private final Flood tunnels;

    AccessCheck(WalkedLevel level, ReviewBuilder report) {
        this.level = level;
        this.report = report;
        unlocked = Flood.walking(level.map).run(IntStream.of(level.start), level.ground::get);
        tunnels = Flood.walking(level.map).run(unlocked.cells(), cell -> true);
    }

    /** Returns the share of the ground that can be reached, times that of the objects. */
    double judge() {
        findEnds();
        List<MapObject> lost = level.where(object -> !level.reaches(level.cellOf(object)));
        report.measure("unreachableCells", level.ground.cardinality() - level.reached);
        report.measure("unreachableObjects", lost.size());
        findShutDoors();
        BitSet cutOff = (BitSet) level.ground.clone();
        unlocked.cells().forEach(cutOff::clear);
        findWalledIn(lost, cutOff);
        findCutOff(cutOff);
        findSecretWay();
        return (double) level.reached
                / level.ground.cardinality()
                * (1
                        - (double) lost.size()
                                / Math.max(1, level.map.story().objects().size()));
    }

    private void findEnds() {
        if (level.all(MapObject.SPAWN).isEmpty()) {
            suggestEnd(MapObject.SPAWN, "starts", level.start);
        }
        if (level.all(MapObject.EXIT).isEmpty()) {
            suggestEnd(MapObject.EXIT, "ends", level.route[level.steps()]);
        }
    }

    private void suggestEnd(String kind, String verb, int cell) {
        report.add(
                Finding.Severity.WARNING,
                "no-" + kind,
                "there is no " + kind + ", so the route that was judged " + verb + " here.",
                report.place(kind, IntStream.of(cell)),
                cell);
    }

    private void findShutDoors() {
        level.walk.shutDoors().stream().limit(ReviewBuilder.MOST_OF_A_TOPIC).forEach(door -> {
            Optional<MapObject> key =
                    level.where(object -> object.opens(door)).stream().findFirst();
            int cell = level.cellOf(door);
            report.add(
                    level.isUnfinishable() ? Finding.Severity.PROBLEM : Finding.Severity.WARNING,
                    "no-key",
                    door + " can never be opened: "
                            + key.map(lost -> lost + " is out of reach. Move the key, or unlock the door.")
                                    .orElse("there is no key for it. Place one, or unlock the door."),
                    List.of("set " + level.grid.name(cell) + " --open"),
                    cell,
                    key.map(level::cellOf).orElse(cell));
        });
    }

    /** One finding for each region, the spawn's and the exit's first. Takes those regions out of {@code cutOff}. */
    private void findWalledIn(List<MapObject> lost, BitSet cutOff) {
        List<MapObject> byImportance = new ArrayList<>(lost);
        byImportance.sort(Comparator.comparing(object -> !isEnd(object)));
        Flood region = Flood.walking(level.map);
        int found = 0;
        for (MapObject object : byImportance) {
            int cell = level.cellOf(object);
            if ((cutOff.get(cell) || !level.ground.get(cell)) && found++ < ReviewBuilder.MOST_OF_A_TOPIC) {
                String why = level.ground.get(cell) ? "no way leads there." : "its cell is impassable.";
                int[] tunnel = level.ground.get(cell) ? tunnelTo(cell, cutOff, region) : wayTo(cell);
                report.add(
                        Finding.Severity.PROBLEM,
                        "unreachable",
                        object + " cannot be reached: " + why,
                        report.clear(tunnel),
                        cell);
            }
        }
    }

    private static boolean isEnd(MapObject object) {
        return object.kind().equals(MapObject.EXIT) || object.kind().equals(MapObject.SPAWN);
    }

    private void findCutOff(BitSet cutOff) {
        Flood flood = Flood.walking(level.map);
        level.regionsOf(cutOff, flood).stream()
                .filter(region -> region.size() >= SMALLEST_REGION_WORTH_JOINING)
                .limit(ReviewBuilder.MOST_OF_A_TOPIC)
                .forEach(region -> {
                    int[] tunnel = tunnelTo(region.first(), cutOff, flood);
                    report.add(
                            Finding.Severity.WARNING,
                            "cut-off",
                            "a region of " + region.size() + " passable cells is cut off.",
                            report.clear(tunnel),
                            tunnel.length == 0 ? region.first() : tunnel[tunnel.length - 1]);
                });
    }

    /** The shortest to any part of a cell's region, which is then no longer counted as cut off. */
    private int[] tunnelTo(int cell, BitSet cutOff, Flood region) {
        region.run(IntStream.of(cell), cutOff::get).cells().forEach(cutOff::clear);
        return wayTo(region.cells()
                .reduce((best, other) -> tunnels.stepsTo(other) < tunnels.stepsTo(best) ? other : best)
                .getAsInt());
    }

    /** Empty if blank cells part it from the rest of the map. */
    private int[] wayTo(int cell) {
        return tunnels.reaches(cell) ? tunnels.wayTo(cell) : new int[0];
    }

    private void findSecretWay() {
        BitSet secrets = level.cellsOf(
                level.where(object -> object.isHidden() && object.kind().equals(MapObject.PASSAGE)));
        int[] taken = Arrays.stream(level.route).filter(secrets::get).distinct().toArray();
        if (level.exit.isPresent()
                && taken.length > 0
                && !new Walk(level.map, level.start, false).reaches(level.cellOf(level.exit.get()))) {
            report.add(
                    Finding.Severity.WARNING,
                    "secret-way",
                    "the exit can be reached only by a hidden passage, so players who miss it are stuck.",
                    Arrays.stream(taken)
                            .mapToObj(cell -> "reveal " + level.grid.name(cell))
                            .collect(Collectors.toList()),
                    taken);
        }
    }
}
