package org.biomeforge.course.train;

import java.util.List;
import java.util.random.RandomGenerator;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Generation;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Site;
import org.biomeforge.course.platform.BlockBuilder;

/** The baseline: tracks whose every number is drawn evenly from the range that the Generator has. */
final class RuleTracks {
    private static final int SEGMENTS = 12;
    /** Blocks that turn further than this mostly run into the course. */
    private static final double SHARPEST_BLOCK_TURN = 120;

    private RuleTracks() {}

    static Course draw(Physics physics, RandomGenerator random) {
        CourseGame game = physics.game();
        CourseBuilder builder = game.newBuilder(physics, new Site(Point.ORIGIN, Point.ORIGIN, List.of()));
        float[] action = new float[game.generator().actions()];
        boolean laid = true;
        for (int count = 0; laid && count < SEGMENTS; count++) {
            laid = Generation.redraw(() -> {
                for (int i = 0; i < action.length; i++) {
                    action[i] = 2 * random.nextFloat() - 1;
                }
                if (game == CourseGame.PLATFORM) {
                    action[1] *= BlockBuilder.TURN.actionFor(SHARPEST_BLOCK_TURN);
                }
                return builder.add(action);
            });
        }
        return builder.course();
    }
}
