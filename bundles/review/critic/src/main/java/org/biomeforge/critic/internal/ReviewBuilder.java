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
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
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
        List<Area> areas = Arrays.stream(cells).distinct().mapToObj(this::area).collect(Collectors.toList());
        findings.add(new Finding(
                severity, topic, Character.toUpperCase(message.charAt(0)) + message.substring(1), areas, edits));
    }

    private Area area(int cell) {
        return Area.of(level.grid.x(cell), level.grid.y(cell));
    }

    /** The edit that puts an object on the first of the cells that is free; none if none is. */
    List<String> place(String kind, IntStream cells) {
        OptionalInt free =
                cells.filter(cell -> level.isEmpty(cell) && !claimed.get(cell)).findFirst();
        free.ifPresent(claimed::set);
        return free.isPresent() ? List.of("place " + kind + " " + area(free.getAsInt())) : List.of();
    }

    /** None if another finding has asked for that already. */
    List<String> remove(int cell) {
        boolean asked = claimed.get(cell);
        claimed.set(cell);
        return asked ? List.of() : List.of("remove " + area(cell));
    }

    /** The edits that clear the impassable cells of a way, a straight run at a time. */
    List<String> clear(int[] way) {
        List<Area> runs = new ArrayList<>();
        int last = Grid.OUTSIDE;
        for (int cell :
                Arrays.stream(way).filter(step -> !level.ground.get(step)).toArray()) {
            Area next = area(cell);
            if (last != Grid.OUTSIDE && continues(runs.get(runs.size() - 1), area(last), next)) {
                Area run = runs.remove(runs.size() - 1);
                next = new Area(
                        Math.min(run.west(), next.west()),
                        Math.min(run.north(), next.north()),
                        Math.max(run.east(), next.east()),
                        Math.max(run.south(), next.south()));
            }
            runs.add(next);
            last = cell;
        }
        return runs.stream().map(run -> "clear " + run).collect(Collectors.toList());
    }

    private static boolean continues(Area run, Area last, Area next) {
        boolean touches = Math.abs(next.west() - last.west()) + Math.abs(next.north() - last.north()) == 1;
        return touches && (next.north() == last.north() ? run.north() == run.south() : run.west() == run.east());
    }
}
