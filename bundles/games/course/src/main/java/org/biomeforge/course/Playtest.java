package org.biomeforge.course;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.biomeforge.api.map.Seeds;

/**
 * Many runs of a Solver over one course. After a failure the Solver is set down past that segment and goes on, so one
 * bad segment does not hide those behind it. Such a run does not count as finished.
 */
public final class Playtest {
    /** A segment where runs fail, with how many did so in each way. */
    public record Trouble(int segment, Map<Run.Status, Integer> failures) {
        public int count() {
            return failures.values().stream().mapToInt(count -> count).sum();
        }
    }

    private final Course course;
    private final Agents agents;
    private final int runs;
    private final SortedMap<Integer, Trouble> troubles = new TreeMap<>();
    private int finished;
    private long bestSeed;
    private double bestProgress = Double.NEGATIVE_INFINITY;

    public Playtest(Course course, Agents agents, int runs, String seed) {
        this.course = course;
        this.agents = agents;
        this.runs = runs;
        for (int index = 0; index < runs; index++) {
            play(Seeds.at(Seeds.of(seed), index));
        }
    }

    private UnaryOperator<float[]> player(long seed) {
        return agents.solver().newPlayer(new Random(seed));
    }

    private void play(long seed) {
        UnaryOperator<float[]> player = player(seed);
        Run run = course.newRun();
        boolean clean = run.playOut(player) == Run.Status.FINISHED;
        finished += clean ? 1 : 0;
        double progress = clean ? Double.POSITIVE_INFINITY : run.progress();
        if (progress > bestProgress) {
            bestProgress = progress;
            bestSeed = seed;
        }
        while (run.status().isFailure()) {
            troubles.computeIfAbsent(run.segment(), segment -> new Trouble(segment, new EnumMap<>(Run.Status.class)))
                    .failures()
                    .merge(run.status(), 1, Integer::sum);
            if (run.segment() + 1 == course.size()) {
                break;
            }
            run = course.newRunAfter(run.segment());
            run.playOut(player);
        }
    }

    public Course course() {
        return course;
    }

    public int runs() {
        return runs;
    }

    /** How many runs went from the start to the end without a failure. */
    public int finished() {
        return finished;
    }

    /** In the course's order. */
    public List<Trouble> troubles() {
        return List.copyOf(troubles.values());
    }

    /** With the first run that finished, or else that which came farthest. */
    public PlayedCourse best() {
        Map<Integer, Double> rates = new TreeMap<>();
        troubles.forEach((segment, trouble) -> rates.put(segment, (double) trouble.count() / runs));
        return new PlayedCourse(
                course,
                Replay.record(course.newRun(), player(bestSeed)),
                "the Solver finished " + finished + " of " + runs + " runs",
                Map.of("policy", agents.id()),
                rates);
    }
}
