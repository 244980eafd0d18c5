package org.biomeforge.course;

import java.util.List;
import java.util.random.RandomGenerator;

/** Where a course begins and ends, and what stands in its way. */
public record Site(Point start, Point goal, List<Obstacle> obstacles) {
    public static final Span COORDINATES = new Span(-20_000, 20_000);

    private static final Span OBSTACLE_COUNTS = new Span(0, 200);

    /** @throws org.biomeforge.api.error.InputException if there are too many obstacles */
    public Site {
        OBSTACLE_COUNTS.check("the number of obstacles", obstacles.size());
        obstacles = List.copyOf(obstacles);
    }

    /** Open ground, with a goal in any direction, 7 to 13 middling segments from the origin. */
    public static Site draw(CourseGame game, RandomGenerator random) {
        double segments = 7 + 6 * random.nextDouble();
        double heading = 2 * Math.PI * random.nextDouble();
        double rise = game.steepest() * segments * (0.6 * random.nextDouble() - 0.25);
        double distance = game.stride() * segments;
        Point goal = new Point(
                Math.round(distance * Headings.x(heading)),
                Math.round(rise),
                Math.round(distance * Headings.z(heading)));
        return new Site(Point.ORIGIN, goal, List.of());
    }

    /** Whether a point is inside an obstacle, or within a margin of one. */
    public boolean isBlocked(double x, double z, double margin) {
        for (int i = 0; i < obstacles.size(); i++) {
            if (obstacles.get(i).covers(x, z, margin)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a straight step ends in an obstacle or within a margin of one, or passes through one that is thinner. */
    public boolean isCrossed(double fromX, double fromZ, double toX, double toZ, double margin) {
        double length = Headings.length(toX - fromX, toZ - fromZ);
        if (obstacles.isEmpty() || length == 0) {
            return isBlocked(toX, toZ, margin);
        }
        Ray step = new Ray();
        step.aim(fromX, fromZ, (toX - fromX) / length, (toZ - fromZ) / length);
        return clearance(step, margin) < length;
    }

    /** How far a ray goes before it is within a margin of an obstacle. */
    public double clearance(Ray ray, double margin) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Obstacle obstacle : obstacles) {
            nearest = Math.min(
                    nearest,
                    ray.entry(
                            obstacle.x(), obstacle.z(), obstacle.width() / 2 + margin, obstacle.depth() / 2 + margin));
        }
        return nearest;
    }
}
