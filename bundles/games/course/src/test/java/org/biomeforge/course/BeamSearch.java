package org.biomeforge.course;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A driver that learns nothing and may take back any move, to find what the physics allows. */
final class BeamSearch {
    private static final int STEPS_A_MOVE = 4;
    private static final float[] THROTTLES = {-1, 0, 1};
    private static final float[] STEERINGS = {-1, 0, 0.5f, 1};

    private record Branch(Run run, List<Long> cell) {}

    private BeamSearch() {}

    /**
     * Keeps the run that has come farthest for each rough place and speed, so that careful runs survive too.
     *
     * @param grain in metres; a finer one finds more, and takes far longer
     */
    static boolean finishes(Course course, double grain) {
        List<Run> beam = List.of(course.newRun());
        while (!beam.isEmpty()) {
            List<Branch> branches = new ArrayList<>();
            beam.forEach(run -> branch(run, grain, branches));
            if (branches.stream().anyMatch(branch -> branch.run.status() == Run.Status.FINISHED)) {
                return true;
            }
            Set<List<Long>> taken = new HashSet<>();
            beam = branches.stream()
                    .sorted(Comparator.comparingDouble(branch -> -branch.run.progress()))
                    .filter(branch -> taken.add(branch.cell))
                    .map(Branch::run)
                    .toList();
        }
        return false;
    }

    private static void branch(Run run, double grain, List<Branch> branches) {
        Point before = run.pose().position();
        for (float throttle : THROTTLES) {
            for (float steering : STEERINGS) {
                Run next = run.copy();
                for (int step = 0; step < STEPS_A_MOVE && next.status() == Run.Status.RUNNING; step++) {
                    next.step(new float[] {throttle, steering});
                }
                if (!next.status().isFailure()) {
                    Point place = next.pose().position().times(1 / grain / 4);
                    Point move = next.pose().position().minus(before).times(1 / grain);
                    branches.add(new Branch(
                            next,
                            List.of(
                                    Math.round(place.x()),
                                    Math.round(place.z()),
                                    Math.round(move.x()),
                                    Math.round(move.z()))));
                }
            }
        }
    }
}
