package org.biomeforge.course.train;

import java.util.Collection;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Course;
import org.biomeforge.course.Run;

/**
 * How a Solver does on some courses.
 *
 * @param success the share of runs that it finishes
 * @param solved the share of courses that it finishes at least once
 */
public record Score(double success, double solved) {
    public static Score of(Collection<Course> courses, Agents agents, int runs) {
        UnaryOperator<float[]> player = agents.solver().newPlayer(new Random(Seeds.of("score")));
        double finished = 0;
        double solved = 0;
        for (Course course : courses) {
            double before = finished;
            for (int run = 0; run < runs; run++) {
                finished += course.newRun().playOut(player) == Run.Status.FINISHED ? 1 : 0;
            }
            solved += finished > before ? 1 : 0;
        }
        int count = Math.max(1, courses.size());
        return new Score(finished / runs / count, solved / count);
    }
}
