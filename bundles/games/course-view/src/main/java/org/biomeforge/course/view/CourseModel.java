package org.biomeforge.course.view;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biomeforge.course.Headings;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;
import org.biomeforge.course.Run;
import org.biomeforge.gltf.GlbAnimation;

/** A course as a .glb in metres, where the Solver's run is an animation and a camera follows it. */
final class CourseModel {
    private static final double TRAIL_WIDTH = 0.014;
    /** A longer run gets no frames between its steps. */
    private static final int MOST_STEPS_SMOOTHED = 6000;
    /** The camera follows the mean of the player's places over this long, before and after. */
    private static final double CAMERA_LAG_SECONDS = 0.7;

    private final PlayedCourse played;
    private final Stage stage;
    private final int framesAStep;
    private final List<Pose> frames = new ArrayList<>();
    private final GlbAnimation file;

    CourseModel(PlayedCourse played) {
        this.played = played;
        stage = new Stage(played, TRAIL_WIDTH);
        List<Pose> poses = played.replay().poses();
        framesAStep = poses.size() > MOST_STEPS_SMOOTHED ? 1 : 3;
        for (int frame = 0; frame < (poses.size() - 1) * framesAStep; frame++) {
            frames.add(between(poses, frame / framesAStep, (double) (frame % framesAStep) / framesAStep));
        }
        frames.add(poses.get(poses.size() - 1));
        file = new GlbAnimation(frames.size(), Run.STEP / framesAStep);
    }

    /** On a Catmull-Rom curve, which must not dip into the ground at a landing. */
    private static Pose between(List<Pose> poses, int step, double share) {
        Pose from = poses.get(step);
        Pose to = poses.get(step + 1);
        Point chord = to.position().minus(from.position());
        Point leaving =
                to.position().minus(poses.get(Math.max(0, step - 1)).position()).times(0.5);
        Point arriving = poses.get(Math.min(poses.size() - 1, step + 2))
                .position()
                .minus(from.position())
                .times(0.5);
        Point at = from.position()
                .plus(chord.times(share * share * (3 - 2 * share)))
                .plus(leaving.times(share * (1 - share) * (1 - share)))
                .minus(arriving.times(share * share * (1 - share)));
        return new Pose(
                new Point(
                        at.x(),
                        Math.max(
                                at.y(),
                                Math.min(from.position().y(), to.position().y())),
                        at.z()),
                from.heading() + share * (to.heading() - from.heading()),
                from.pitch() + share * (to.pitch() - from.pitch()),
                from.roll() + share * (to.roll() - from.roll()),
                (share < 0.5 ? from : to).airborne());
    }

    void writeTo(OutputStream out) throws IOException {
        List<Integer> roots = List.of(
                group("segments", stage.segments), group("surroundings", stage.surroundings), solver(), camera());
        file.write(played.course().physics().game().id() + " course", "run", roots, out);
    }

    private int group(String name, Map<String, Faces> parts) {
        List<Integer> children = new ArrayList<>();
        parts.forEach(
                (part, faces) -> children.add(file.add(part, faces.toMeshes(1), GlbAnimation.Motion.NONE, List.of())));
        return file.add(name, List.of(), GlbAnimation.Motion.NONE, children);
    }

    private int solver() {
        List<Integer> limbs = new ArrayList<>();
        for (GameLook.Limb limb : stage.look.limbs()) {
            List<Rotation> swings = new ArrayList<>();
            double distance = 0;
            Point before = frames.get(0).position();
            for (Pose pose : frames) {
                distance += pose.position().minus(before).levelLength();
                before = pose.position();
                swings.add(Rotation.of(0, limb.swing().applyAsDouble(pose, distance), 0));
            }
            limbs.add(
                    file.add(limb.name(), limb.faces().toMeshes(1), motion(List.of(limb.pivot()), swings), List.of()));
        }
        GlbAnimation.Motion run = motion(
                frames.stream().map(Pose::position).toList(),
                frames.stream().map(Rotation::of).toList());
        return file.add("solver", stage.look.body().toMeshes(1), run, limbs);
    }

    private int camera() {
        int lag = (int) (CAMERA_LAG_SECONDS / Run.STEP * framesAStep);
        double unit = Math.sqrt(stage.look.unit());
        List<Point> places = new ArrayList<>();
        List<Rotation> aims = new ArrayList<>();
        for (int frame = 0; frame < frames.size(); frame++) {
            List<Pose> near = frames.subList(Math.max(0, frame - lag), Math.min(frames.size(), frame + lag + 1));
            double heading = near.stream().mapToDouble(Pose::heading).average().orElse(0);
            double height = near.stream()
                    .mapToDouble(pose -> pose.position().y())
                    .average()
                    .orElse(0);
            Point player = frames.get(frame).position();
            Point back = new Point(Headings.x(heading), 0, Headings.z(heading)).times(-3.6 * unit);
            places.add(new Point(player.x(), height + 1.9 * unit, player.z()).plus(back));
            aims.add(Rotation.of(heading, Math.toRadians(-18), 0));
        }
        return file.addCamera("chase", 55, 500 * stage.look.unit(), motion(places, aims));
    }

    private static GlbAnimation.Motion motion(List<Point> places, List<Rotation> rotations) {
        FloatBuffer translations = FloatBuffer.allocate(3 * places.size());
        places.forEach(place -> Faces.put(translations, place));
        FloatBuffer quaternions = FloatBuffer.allocate(4 * rotations.size());
        for (Rotation rotation : rotations) {
            Faces.put(quaternions, new Point(rotation.x(), rotation.y(), rotation.z()));
            quaternions.put((float) rotation.w());
        }
        return new GlbAnimation.Motion(translations.array(), quaternions.array());
    }
}
