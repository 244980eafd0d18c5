package org.biomeforge.course;

import java.util.Locale;
import java.util.Map;

/**
 * A course with a run of its Solver, as it is written out.
 *
 * @param caption one line on how it came about
 * @param origin what made it, under the names in the file; the values are text or numbers
 * @param failureRates for each segment where runs of a play-test fail, the share of them that do
 */
public record PlayedCourse(
        Course course, Replay replay, String caption, Map<String, Object> origin, Map<Integer, Double> failureRates) {
    /** One line on the course and the run. */
    public String summary() {
        return String.format(
                        Locale.ROOT,
                        "%d segments to %s; the Solver %s after %.1f s, with %.1f s in the air",
                        course.numberOf(course.size() - 1),
                        course.site().goal(),
                        replay.status().text(),
                        replay.seconds(),
                        replay.airTime())
                + (replay.rewinds() > 0 ? " (rewinds: " + replay.rewinds() + ")" : "");
    }
}
