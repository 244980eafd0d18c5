package org.biomeforge.course.view;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.course.Course;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Point;

/** Chooses where a picture's viewer stands, in degrees clockwise from north. */
final class Viewpoint {
    /** So that the course runs across the picture at a slant. */
    private static final double OFF_BROADSIDE = 24;
    /** So that two sides of each block show. */
    private static final double OFF_SQUARE = 18;
    /** The sine and the cosine of the angle at which a picture looks down. */
    private static final double DOWNWARD = 0.54;

    private static final double UPRIGHT = 0.84;

    private Viewpoint() {}

    static double bearing(Course course, GameLook look) {
        Point way = course.endOf(course.size() - 1).minus(course.site().start());
        if (way.levelLength() > 2 * course.physics().game().stride()) {
            return offSquare(beside(course, way, look.outline()));
        }
        // A spiral has no side, so it is seen from where it hides the least of itself.
        return IntStream.range(0, 24)
                .mapToObj(step -> offSquare(15 * step))
                .min(Comparator.comparingDouble(bearing -> overlap(course, bearing, 1.5 * look.unit())))
                .orElseThrow();
    }

    /** On the side where fewer obstacles hide the course, or else where it runs to the right. */
    private static double beside(Course course, Point way, List<Point> outline) {
        double right = Headings.of(way.x(), way.z()) + Math.PI / 2;
        double inFront = course.site().obstacles().stream()
                .map(obstacle -> new Point(obstacle.x(), 0, obstacle.z()))
                .map(middle -> outline.stream()
                        .map(middle::minus)
                        .min(Comparator.comparingDouble(Point::levelLength))
                        .orElseThrow())
                .mapToDouble(step -> Math.signum(step.x() * Headings.x(right) + step.z() * Headings.z(right)))
                .sum();
        return Math.toDegrees(right) + (inFront > 0 ? 180 : 0) + OFF_BROADSIDE;
    }

    private static double offSquare(double degrees) {
        double fromCompass = degrees - 90 * Math.rint(degrees / 90);
        return degrees - fromCompass + Math.copySign(Math.max(OFF_SQUARE, Math.abs(fromCompass)), fromCompass);
    }

    private static double overlap(Course course, double bearing, double reach) {
        double towardX = Headings.x(Math.toRadians(bearing));
        double towardZ = Headings.z(Math.toRadians(bearing));
        double overlap = 0;
        for (int one = 0; one < course.size(); one++) {
            for (int other = 0; other < one; other++) {
                Point apart = course.endOf(one).minus(course.endOf(other));
                double across = apart.x() * towardZ - apart.z() * towardX;
                double down = DOWNWARD * (apart.x() * towardX + apart.z() * towardZ) - UPRIGHT * apart.y();
                overlap += Math.max(0, reach - Headings.length(across, down));
            }
        }
        return overlap;
    }
}
