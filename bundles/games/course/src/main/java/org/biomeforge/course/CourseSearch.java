package org.biomeforge.course;

import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.biomeforge.api.error.NoMapException;

/** Lays courses on one site, and has the Solver try them. */
final class CourseSearch {
    /** A course, with a run that finishes it. */
    record Found(Course course, Replay replay) {}

    private static final int MOST_ATTEMPTS = 300;
    private static final int MOST_COURSES_PLAYED = 40;
    private static final int RUNS_A_COURSE = 8;
    private static final int MOST_CLOSE_CALL_ATTEMPTS = 50;
    /** The Generator's courses for one goal are much alike, so a search that misses draws ever more widely. */
    private static final double WARMING = 0.15;

    private static final double HIGHEST_TEMPERATURE = 3;
    /** The search for a close call also moves λ by this: down after a course that was finished at once, and up after a hopeless one. */
    private static final double STAIRCASE_STEP = 0.1;

    private static final int AIRBORNE_ATTEMPTS = 24;
    private static final int RUNS_AFTER_A_FAILURE = 3;
    /** The Solver must finish a course of up to this many segments in one go. */
    private static final int LONGEST_WITHOUT_REWINDS = 40;
    /** Some goals allow no course that is both hard and possible, so λ rises by this with each that is given up. */
    private static final double EASING = 0.05;

    private final Physics physics;
    private final Site site;
    private final Style style;
    private final Actor generator;
    private final Random random;
    private final UnaryOperator<float[]> player;

    CourseSearch(Agents agents, Actor generator, Site site, Style style, Random random) {
        physics = agents.physics();
        this.site = site;
        this.style = style;
        this.generator = generator;
        this.random = random;
        player = agents.solver().newPlayer(random);
    }

    private Optional<Course> lay(double lambda, double temperature) {
        CourseBuilder builder = physics.game().newBuilder(physics, site);
        Generation.layAll(builder, generator.newPlayer(random, temperature), lambda, style);
        return builder.isComplete() ? Optional.of(builder.course()) : Optional.empty();
    }

    private static double temperatureAfter(int misses) {
        return Math.min(HIGHEST_TEMPERATURE, 1 + WARMING * misses);
    }

    /** A course that the Solver fails at its first try, and finishes soon after. A long one needs no such search. */
    Optional<Found> closeCall(double lambda) {
        boolean isLong = physics.game().newBuilder(physics, site).segmentsLeft() > LONGEST_WITHOUT_REWINDS / 2.0;
        double tried = lambda;
        for (int attempt = 0; attempt < MOST_CLOSE_CALL_ATTEMPTS && !isLong; attempt++) {
            Optional<Course> failed = lay(tried, temperatureAfter(attempt))
                    .filter(course -> course.newRun().playOut(player).isFailure());
            Optional<Found> found = failed.flatMap(course -> finish(course, RUNS_AFTER_A_FAILURE));
            if (found.isPresent()) {
                return found;
            }
            tried = Span.UNIT.clamp(tried + (failed.isPresent() ? STAIRCASE_STEP : -STAIRCASE_STEP));
        }
        return Optional.empty();
    }

    /** Of several finished courses, that on which the Solver spent the largest share of its time in the air. */
    Found mostAirborne(double lambda) {
        Found best = anyFinished(lambda);
        for (int attempt = 1; attempt < AIRBORNE_ATTEMPTS; attempt++) {
            Found other = lay(lambda, temperatureAfter(attempt / 2))
                    .flatMap(course -> finish(course, 1))
                    .orElse(best);
            best = other.replay().airShare() > best.replay().airShare() ? other : best;
        }
        return best;
    }

    /** @throws NoMapException if none reaches the goal, or the Solver finishes none that does */
    Found anyFinished(double lambda) {
        int played = 0;
        for (int attempt = 0; attempt < MOST_ATTEMPTS && played < MOST_COURSES_PLAYED; attempt++) {
            Optional<Course> course =
                    lay(Math.min(1, lambda + EASING * played), temperatureAfter((attempt - played) / 5));
            played += course.isPresent() ? 1 : 0;
            Optional<Found> found = course.flatMap(laid -> finish(laid, RUNS_A_COURSE));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new NoMapException(
                false,
                "course",
                played == 0
                        ? "the Generator did not reach the goal in " + MOST_ATTEMPTS
                                + " attempts; move the goal, or leave more room between the obstacles"
                        : "the Solver finished none of " + played + " courses; move the goal, or lower the difficulty");
    }

    private Optional<Found> finish(Course course, int runs) {
        if (course.size() > LONGEST_WITHOUT_REWINDS) {
            return Replay.recordWithRewinds(course, player).map(replay -> new Found(course, replay));
        }
        for (int run = 0; run < runs; run++) {
            Replay replay = Replay.record(course.newRun(), player);
            if (replay.status() == Run.Status.FINISHED) {
                return Optional.of(new Found(course, replay));
            }
        }
        return Optional.empty();
    }
}
