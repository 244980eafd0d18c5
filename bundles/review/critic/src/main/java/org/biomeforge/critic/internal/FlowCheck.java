package org.biomeforge.critic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.review.Finding;

/** Judges the way through a level: its length, its loops, its dead ends and how much of it is walked twice. */
final class FlowCheck {
    private static final double GOOD_LENGTH = 0.75;
    private static final double SHORT_LENGTH = 0.4;
    private static final double CELLS_A_LOOP = 400;
    private static final int SHORTEST_DEAD_END = 3;
    private static final double WORST_DEAD_END_SHARE = 0.2;
    private static final double FAIR_RETRACING = 0.2;
    private static final double MUCH_RETRACING = 0.35;
    private static final double WORST_RETRACING = 0.6;

    private record DeadEnd(int tip, int length) {}

    private final WalkedLevel level;
    private final ReviewBuilder report;

    FlowCheck(WalkedLevel level, ReviewBuilder report) {
        this.level = level;
        this.report = report;
    }

    /** From 0 to 1. */
    double judge() {
        double mean = (length() + retracing() + loops() + deadEnds()) / 4;
        return level.isUnfinishable() || level.steps() == 0 ? 0 : mean;
    }

    private double length() {
        report.measure("routeSteps", level.steps());
        double length =
                report.measure("routeLength", (double) level.steps() / (level.grid.width() + level.grid.height()));
        int furthest = level.fromStart.furthest();
        if (level.exit.isPresent()
                && length < SHORT_LENGTH
                && level.fromStart.stepsTo(furthest) > 1.5 * level.steps()) {
            int exit = level.cellOf(level.exit.get());
            List<String> edits = new ArrayList<>(report.place(MapObject.EXIT, IntStream.of(furthest)));
            edits.addAll(edits.isEmpty() ? List.of() : report.remove(exit));
            report.add(
                    Finding.Severity.WARNING,
                    "short-route",
                    "the exit is only " + ReviewBuilder.count(level.steps(), "step") + " from the start, and could be "
                            + level.fromStart.stepsTo(furthest) + ".",
                    edits,
                    exit,
                    furthest);
        }
        return ReviewBuilder.ramp(length, 0, GOOD_LENGTH);
    }

    private double retracing() {
        BitSet trodden = new BitSet();
        Arrays.stream(level.route).forEach(trodden::set);
        double share = report.measure(
                "retraced", (double) (level.route.length - trodden.cardinality()) / Math.max(1, level.steps()));
        if (share > MUCH_RETRACING) {
            report.add(
                    Finding.Severity.IDEA,
                    "retracing",
                    "fetching the keys makes players tread " + Math.round(share * 100)
                            + "% of the route again. Move a key nearer to its door, or open a second way back.",
                    List.of(),
                    level.keys.stream()
                            .limit(ReviewBuilder.MOST_OF_A_TOPIC)
                            .mapToInt(level::cellOf)
                            .toArray());
        }
        return ReviewBuilder.ramp(share, WORST_RETRACING, FAIR_RETRACING);
    }

    private double loops() {
        Loops loops = new Loops(level);
        int count = (int) report.measure("loops", loops.count());
        double wanted = Math.max(1, Math.floor(level.reached / CELLS_A_LOOP));
        if (count < wanted) {
            loops.bestShortcut()
                    .ifPresent(shortcut -> report.add(
                            Finding.Severity.IDEA,
                            "few-loops",
                            "with " + ReviewBuilder.count(count, "loop")
                                    + ", players come back the way they went. An opening here saves "
                                    + shortcut.saving() + " steps, and gets round no lock.",
                            report.clear(shortcut.cells()),
                            shortcut.cells()));
        }
        return ReviewBuilder.ramp(count, 0, wanted);
    }

    private double deadEnds() {
        List<DeadEnd> empty = level.walk
                .cells()
                .filter(cell -> level.waysFrom(cell) == 1 && level.fromRoute.stepsTo(cell) > 0)
                .mapToObj(tip -> new DeadEnd(tip, emptyLengthFrom(tip)))
                .filter(end -> end.length >= SHORTEST_DEAD_END)
                .sorted(Comparator.comparingInt(end -> -end.length))
                .collect(Collectors.toList());
        report.measure("deadEnds", empty.size());
        empty.stream()
                .limit(ReviewBuilder.MOST_OF_A_TOPIC)
                .forEach(end -> report.add(
                        Finding.Severity.IDEA,
                        "dead-end",
                        "a dead end of " + end.length + " cells has nothing in it.",
                        report.place(MapObject.CHEST, IntStream.of(end.tip)),
                        end.tip));
        double share = empty.stream().mapToDouble(DeadEnd::length).sum() / level.reached;
        return ReviewBuilder.ramp(report.measure("deadEndShare", share), WORST_DEAD_END_SHARE, 0);
    }

    /** The cells from a tip back to a fork, the route or an object. */
    private int emptyLengthFrom(int tip) {
        int length = 0;
        int cell = tip;
        while (level.waysFrom(cell) <= 2 && level.fromRoute.stepsTo(cell) > 0 && level.isEmpty(cell)) {
            length++;
            cell = level.fromRoute.before(cell);
        }
        return length;
    }
}
