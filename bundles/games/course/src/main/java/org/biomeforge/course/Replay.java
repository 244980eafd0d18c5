package org.biomeforge.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One unbroken run, as a pose for every {@link Run#STEP} seconds.
 *
 * @param rewinds how often the Solver was taken back a few segments, to try again from there
 */
public record Replay(List<Pose> poses, Run.Status status, double airTime, int rewinds) {
    /** After so many failures with no new ground gained, the course counts as impossible. */
    private static final int MOST_FRUITLESS_REWINDS = 30;

    private static final int REWINDS_FOR_EACH_SEGMENT_BACK = 4;

    private record Checkpoint(Run run, int poses) {}

    public double seconds() {
        return (poses.size() - 1) * Run.STEP;
    }

    public double airShare() {
        return airTime / seconds();
    }

    /** Lets a player play a run to its end. */
    static Replay record(Run run, UnaryOperator<float[]> player) {
        List<Pose> poses = new ArrayList<>(List.of(run.pose()));
        while (run.status() == Run.Status.RUNNING) {
            run.step(player.apply(run.observe()));
            poses.add(run.pose());
        }
        return new Replay(poses, run.status(), run.airTime(), 0);
    }

    /** A player that fails one segment in twenty will never get through hundreds, unless it may go back a little. */
    static Optional<Replay> recordWithRewinds(Course course, UnaryOperator<float[]> player) {
        Run run = course.newRun();
        List<Pose> poses = new ArrayList<>(List.of(run.pose()));
        List<Checkpoint> checkpoints = new ArrayList<>(List.of(new Checkpoint(run.copy(), 1)));
        int rewinds = 0;
        int fruitless = 0;
        int farthest = 0;
        while (run.status() != Run.Status.FINISHED && fruitless < MOST_FRUITLESS_REWINDS) {
            int segment = run.segment();
            run.step(player.apply(run.observe()));
            poses.add(run.pose());
            if (run.status().isFailure()) {
                int kept = Math.max(1, checkpoints.size() - fruitless++ / REWINDS_FOR_EACH_SEGMENT_BACK);
                checkpoints.subList(kept, checkpoints.size()).clear();
                run = checkpoints.get(kept - 1).run.copy();
                poses.subList(checkpoints.get(kept - 1).poses, poses.size()).clear();
                rewinds++;
            } else if (run.segment() > segment) {
                checkpoints.add(new Checkpoint(run.copy(), poses.size()));
                fruitless = run.segment() > farthest ? 0 : fruitless;
                farthest = Math.max(farthest, run.segment());
            }
        }
        return run.status() == Run.Status.FINISHED
                ? Optional.of(new Replay(poses, run.status(), run.airTime(), rewinds))
                : Optional.empty();
    }
}
