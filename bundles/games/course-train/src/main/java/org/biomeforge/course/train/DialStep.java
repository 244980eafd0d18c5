package org.biomeforge.course.train;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseMaker;
import org.biomeforge.course.CourseRequest;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Style;

/** The courses that users get at one difficulty, for a run of seeds: the rows of the paper's tables III and IV. */
public record DialStep(Agents agents, double difficulty, double lambda, List<PlayedCourse> made) {
    public static final List<Double> DIFFICULTIES = List.of(0.0, 0.25, 0.5, 0.75, 1.0);

    /** A seed that gives no course is left out. */
    public static DialStep of(Agents agents, double difficulty, Style style, List<String> seeds) {
        CourseMaker maker = new CourseMaker(agents);
        List<PlayedCourse> made = new ArrayList<>();
        for (String seed : seeds) {
            try {
                made.add(maker.make(CourseRequest.of(seed, difficulty, style)));
            } catch (NoMapException missed) {
                // The row's number of courses shows it.
            }
        }
        return new DialStep(agents, difficulty, maker.dial().lambdaAt(difficulty), made);
    }

    /** On runs of their own, and not on that which got the course written. */
    public Score playedBy(Agents player, int runs) {
        return Score.of(made.stream().map(PlayedCourse::course).toList(), player, runs);
    }

    /** The Solver's success on what the Generator lays over open ground, before any course is given up. */
    public double successAsLaid(String seed) {
        return DialCalibration.success(
                agents.physics(), agents.generator().orElseThrow(), agents.solver(), lambda, Seeds.of(seed));
    }

    /** The mean of one of {@link Course#measures} over all segments. */
    public double mean(String measure) {
        return made.stream()
                .flatMap(played -> played.course().measures().stream())
                .mapToDouble(measures -> measures.getOrDefault(measure, Double.NaN))
                .average()
                .orElse(Double.NaN);
    }

    /** The share of its time that the Solver spends in the air. */
    public double airShare() {
        return made.stream()
                .mapToDouble(played -> played.replay().airShare())
                .average()
                .orElse(0);
    }
}
