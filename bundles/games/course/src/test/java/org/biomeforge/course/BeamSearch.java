package org.biomeforge.course;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A player that learns nothing and may take back any move, to find what the physics allows. */
final class BeamSearch {
    private BeamSearch() {}

    /** Keeps the run that has come farthest for each rough place and speed, so that careful runs survive too. */
    static boolean finishes(Course course, List<float[]> moves, int stepsPerMove, double grain) {
        List<Run> beam = List.of(course.newRun());
        while (!beam.isEmpty()) {
            List<Branch> branches = new ArrayList<>();
            for (Run run : beam) {
                for (float[] move : moves) {
                    Run next = run.copy();
                    for (int step = 0; step < stepsPerMove && next.status() == Run.Status.RUNNING; step++) {
                        next.step(move);
                    }
                    if (next.status() == Run.Status.FINISHED) {
                        return true;
                    }
                    if (next.status() == Run.Status.RUNNING) {
                        branches.add(new Branch(next, cell(run.pose(), next.pose(), grain)));
                    }
                }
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

    private record Branch(Run run, List<Long> cell) {}

    private static List<Long> cell(Pose before, Pose after, double grain) {
        return List.of(
                Math.round(after.position().x() / grain / 4),
                Math.round(after.position().z() / grain / 4),
                Math.round((after.position().x() - before.position().x()) / grain),
                Math.round((after.position().z() - before.position().z()) / grain));
    }
}
