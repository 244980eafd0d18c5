package org.biomeforge.critic.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Flood;

/** Judges how dangers and rewards are spaced. */
final class PacingCheck {
    private static final int FAIR_LULL = 20;
    private static final int WORST_LULL = 80;
    private static final int SAFE_STEPS = 5;
    private static final int CROWD_REACH = 2;
    private static final int CROWD = 5;
    private static final int FAIR_DANGERS_A_REWARD = 6;
    private static final int WORST_DANGERS_A_REWARD = 18;

    private final WalkedLevel level;
    private final ReviewBuilder report;
    private final List<MapObject> dangers;
    private final List<MapObject> rewards;

    PacingCheck(WalkedLevel level, ReviewBuilder report) {
        this.level = level;
        this.report = report;
        dangers = level.dangers();
        rewards = level.rewards();
    }

    /** From 0 to 1. */
    double judge() {
        report.measure("dangers", dangers.size());
        report.measure("rewards", rewards.size());
        report.measure("dangerSpacing", spacing(dangers));
        report.measure("rewardSpacing", spacing(rewards));
        double lulls = lulls();
        double balance = balance();
        // A level earns nothing for a safe start and an even spread of no dangers at all.
        return (lulls + balance + (dangers.isEmpty() ? 0 : safeStart() + crowding())) / 4;
    }

    private double spacing(List<MapObject> objects) {
        long met = objects.stream()
                .filter(object -> level.fromRoute.stepsTo(level.cellOf(object)) <= WalkedLevel.NEAR)
                .count();
        return level.steps() / (met + 1.0);
    }

    private double lulls() {
        Flood fromEvents = Flood.walking(level.map)
                .run(Stream.concat(dangers.stream(), rewards.stream()).mapToInt(level::cellOf), level::reaches);
        int longest = 0;
        int end = 0;
        int run = 0;
        for (int step = 1; step < level.route.length; step++) {
            int cell = level.route[step];
            run = fromEvents.reaches(cell) && fromEvents.stepsTo(cell) <= WalkedLevel.NEAR ? 0 : run + 1;
            if (run > longest) {
                longest = run;
                end = step;
            }
        }
        if (report.measure("longestLull", longest) > FAIR_LULL) {
            report.add(
                    Finding.Severity.WARNING,
                    "lull",
                    "nothing happens for " + longest + " steps of the route, between these cells.",
                    report.place(MapObject.MONSTER, Arrays.stream(level.route, end - longest / 2, end)),
                    level.route[end - longest + 1],
                    level.route[end]);
        }
        return fromEvents.count() == 0 ? 0 : ReviewBuilder.ramp(longest, WORST_LULL, FAIR_LULL);
    }

    private double balance() {
        int[] secondHalf = Arrays.stream(level.route, level.route.length / 2, level.route.length)
                .filter(cell -> level.fromStart.stepsTo(cell) >= SAFE_STEPS)
                .toArray();
        int middle = level.route[level.route.length / 2];
        if (dangers.isEmpty()) {
            report.add(
                    Finding.Severity.WARNING,
                    "no-dangers",
                    "no trap, monster or boss stands in the players' way.",
                    report.place(MapObject.BOSS, Arrays.stream(secondHalf).skip(secondHalf.length / 2)),
                    middle);
        }
        if (rewards.isEmpty() || dangers.size() > FAIR_DANGERS_A_REWARD * rewards.size()) {
            report.add(
                    Finding.Severity.IDEA,
                    "few-rewards",
                    rewards.isEmpty()
                            ? "there is no chest or key to find."
                            : "the level offers only " + ReviewBuilder.count(rewards.size(), "reward") + " for "
                                    + ReviewBuilder.count(dangers.size(), "danger") + ".",
                    report.place(MapObject.CHEST, Arrays.stream(secondHalf)),
                    middle);
        }
        double ratio = rewards.isEmpty() ? 0 : (double) dangers.size() / rewards.size();
        return Math.min(ratio, ReviewBuilder.ramp(ratio, WORST_DANGERS_A_REWARD, FAIR_DANGERS_A_REWARD));
    }

    private double safeStart() {
        MapObject nearest = Collections.min(dangers, Comparator.comparingInt(this::stepsTo));
        if (report.measure("firstDanger", stepsTo(nearest)) < SAFE_STEPS) {
            report.add(
                    Finding.Severity.WARNING,
                    "early-danger",
                    nearest + " is only " + ReviewBuilder.count(stepsTo(nearest), "step") + " from the start.",
                    report.remove(level.cellOf(nearest)),
                    level.cellOf(nearest));
        }
        return ReviewBuilder.ramp(stepsTo(nearest), 1, SAFE_STEPS);
    }

    private int stepsTo(MapObject object) {
        return level.fromStart.stepsTo(level.cellOf(object));
    }

    private double crowding() {
        BitSet cells = level.cellsOf(dangers);
        Flood near = Flood.walking(level.map);
        List<MapObject> crowded = dangers.stream()
                .filter(danger -> crowdAround(danger, cells, near).length >= CROWD)
                .collect(Collectors.toList());
        crowded.stream()
                .filter(danger -> !danger.kind().equals(MapObject.BOSS))
                .findFirst()
                .ifPresent(danger -> {
                    int[] crowd = crowdAround(danger, cells, near);
                    report.add(
                            Finding.Severity.WARNING,
                            "crowd",
                            crowd.length + " dangers stand together, and will be met at once.",
                            report.remove(level.cellOf(danger)),
                            crowd);
                });
        return 1 - report.measure("crowded", (double) crowded.size() / dangers.size());
    }

    /** The dangers in the box or hexagon round one, itself included, that no wall parts from it. */
    private int[] crowdAround(MapObject danger, BitSet cells, Flood near) {
        Box around = Box.of(danger.position()).grown(CROWD_REACH);
        IntPredicate isClose = cell -> level.grid.topology().isHex()
                ? level.grid.distance(cell, level.cellOf(danger)) <= CROWD_REACH
                : around.contains(level.grid.extent().cell(cell));
        return near.run(IntStream.of(level.cellOf(danger)), isClose.and(level::reaches))
                .cells()
                .filter(cells::get)
                .toArray();
    }
}
