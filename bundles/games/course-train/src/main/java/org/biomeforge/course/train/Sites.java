package org.biomeforge.course.train;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Obstacle;
import org.biomeforge.course.Point;
import org.biomeforge.course.Site;

/** Draws the goals and the obstacles that a Generator trains on. */
final class Sites {
    private static final double OVERHEAD_SHARE = 0.15;
    private static final double OBSTRUCTED_SHARE = 0.4;
    private static final int MOST_OBSTACLES = 4;

    private Sites() {}

    static Site draw(CourseGame game, RandomGenerator random) {
        if (random.nextDouble() < OVERHEAD_SHARE) {
            return overhead(game, random);
        }
        Site open = Site.draw(game, random);
        return random.nextDouble() < OBSTRUCTED_SHARE ? obstructed(game, open.goal(), random) : open;
    }

    /** Mostly above, and sometimes below. */
    static Site overhead(CourseGame game, RandomGenerator random) {
        double aside = random.nextBoolean() ? 0 : 2 * game.stride();
        Point goal = new Point(
                aside * random.nextDouble(-1, 1),
                game.steepest() * random.nextDouble(3, 12) * (random.nextDouble() < 0.75 ? 1 : -1),
                aside * random.nextDouble(-1, 1));
        return new Site(Point.ORIGIN, goal, List.of());
    }

    /** With obstacles near the straight way to the goal. */
    static Site obstructed(CourseGame game, Point goal, RandomGenerator random) {
        double stride = game.stride();
        double room = game == CourseGame.PLATFORM ? stride : 2 * stride;
        List<Obstacle> obstacles = new ArrayList<>();
        for (int count = random.nextInt(1, MOST_OBSTACLES + 1); count > 0; count--) {
            double share = random.nextDouble(0.25, 0.75);
            Obstacle obstacle = new Obstacle(
                    goal.x() * share + stride * random.nextDouble(-2, 2),
                    goal.z() * share + stride * random.nextDouble(-2, 2),
                    stride * random.nextDouble(0.5, 3),
                    stride * random.nextDouble(0.5, 3));
            if (!obstacle.covers(0, 0, room) && !obstacle.covers(goal.x(), goal.z(), room)) {
                obstacles.add(obstacle);
            }
        }
        return new Site(Point.ORIGIN, goal, obstacles);
    }
}
