package org.biomeforge.critic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.review.Finding;

/** Collects measures and findings. No two of the edits that it is given want the same cell. */
final class ReviewBuilder {
    /** The measures count the rest. */
    static final int MOST_OF_A_TOPIC = 3;

    final Map<String, Double> measures = new LinkedHashMap<>();
    final List<Finding> findings = new ArrayList<>();
    private final WalkedLevel level;
    private final BitSet claimed = new BitSet();

    ReviewBuilder(WalkedLevel level) {
        this.level = level;
    }

    /** 0 at {@code worst} and beyond, 1 at {@code best} and beyond, and a straight line between. */
    static double ramp(double value, double worst, double best) {
        return Math.max(0, Math.min(1, (value - worst) / (best - worst)));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Records a measure, and returns it. */
    double measure(String name, double value) {
        measures.put(name, value);
        return value;
    }

    void add(Finding.Severity severity, String topic, String message, List<String> edits, int... cells) {
        List<Box> boxes = Arrays.stream(cells).distinct().mapToObj(this::boxOf).collect(Collectors.toList());
        findings.add(Finding.inBoxes(
                severity, topic, Character.toUpperCase(message.charAt(0)) + message.substring(1), boxes, edits));
    }

    private Box boxOf(int cell) {
        return Box.of(level.grid.extent().cell(cell));
    }

    /** The edit that puts an object on the first of the cells that is free; none if none is. */
    List<String> place(String kind, IntStream cells) {
        OptionalInt free =
                cells.filter(cell -> level.isEmpty(cell) && !claimed.get(cell)).findFirst();
        free.ifPresent(claimed::set);
        return free.isPresent() ? List.of("place " + kind + " " + level.grid.name(free.getAsInt())) : List.of();
    }

    /** None if another finding has asked for that already. */
    List<String> remove(int cell) {
        boolean asked = claimed.get(cell);
        claimed.set(cell);
        return asked ? List.of() : List.of("remove " + level.grid.name(cell));
    }

    /** The edits that clear the impassable cells of a way, a straight run at a time. */
    List<String> clear(int[] way) {
        List<Box> runs = new ArrayList<>();
        for (int cell :
                Arrays.stream(way).filter(step -> !level.ground.get(step)).toArray()) {
            Box next = boxOf(cell);
            if (!runs.isEmpty() && continues(runs.get(runs.size() - 1), next)) {
                next = runs.remove(runs.size() - 1).including(next);
            }
            runs.add(next);
        }
        return runs.stream().map(run -> "clear " + nameOf(run)).collect(Collectors.toList());
    }

    /** With its level on a stacked map, even if that is the lowest. */
    private String nameOf(Box run) {
        String first = level.grid.name(level.grid.extent().number(run.first()));
        return run.first().equals(run.last())
                ? first
                : first + ":" + level.grid.name(level.grid.extent().number(run.last()));
    }

    /** Whether a run that takes in a cell takes in no other. */
    private boolean continues(Box run, Box next) {
        Extent extent = level.grid.extent();
        return extent.of(run.including(next)).size() == extent.of(run).size() + 1;
    }
}
