package org.biomeforge.course.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.course.Course;
import org.biomeforge.course.Obstacle;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;

/** All of a played course that stands still, by name. The picture and the model both show it. */
final class Stage {
    private static final int MOST_TRAIL_POINTS = 6000;

    final GameLook look;
    final Map<String, Faces> segments = new LinkedHashMap<>();
    final Map<String, Faces> surroundings = new LinkedHashMap<>();

    /** @param trailWidth in the look's units */
    Stage(PlayedCourse played, double trailWidth) {
        Course course = played.course();
        look = GameLook.of(course);
        for (int index = 0; index < course.size(); index++) {
            segments.put(
                    "segment " + course.numberOf(index),
                    look.segment(index, played.failureRates().getOrDefault(index, 0.0)));
        }
        Landscape landscape = new Landscape(look, course.site());
        List<Obstacle> obstacles = course.site().obstacles();
        for (int index = 0; index < obstacles.size(); index++) {
            surroundings.put("obstacle " + (index + 1), landscape.tower(obstacles.get(index)));
        }
        surroundings.put("fittings", look.fittings(landscape.level()));
        surroundings.put("ground", landscape.ground());
        surroundings.put("scenery", landscape.scenery());
        surroundings.put("trail", trail(played.replay().poses(), trailWidth * look.unit() / 2));
    }

    /** A thin tube along the run, which changes colour in the air. */
    private static Faces trail(List<Pose> poses, double radius) {
        Faces faces = new Faces();
        List<Point> cut = List.of(
                new Point(radius, 0, 0), new Point(0, -radius, 0), new Point(-radius, 0, 0), new Point(0, radius, 0));
        List<Point> before = List.of();
        int every = 1 + poses.size() / MOST_TRAIL_POINTS;
        for (int index = 0; index < poses.size(); index += every) {
            Pose pose = poses.get(index);
            Point way = poses.get(Math.min(index + 1, poses.size() - 1))
                    .position()
                    .minus(poses.get(Math.max(0, index - 1)).position());
            Rotation rotation = Rotation.of(pose.heading(), StrictMath.atan2(way.y(), way.levelLength()), 0);
            List<Point> here = cut.stream()
                    .map(corner -> rotation.apply(corner).plus(pose.position().raised(radius)))
                    .toList();
            if (index > 0) {
                boolean flying = pose.airborne() || poses.get(index - every).airborne();
                faces.walls(before, here, flying ? Palette.TRAIL_IN_AIR : Palette.TRAIL_ON_GROUND);
            }
            before = here;
        }
        return faces;
    }
}
