package org.biomeforge.course.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.biomeforge.course.Actor;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Generation;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Run;
import org.biomeforge.course.Site;
import org.biomeforge.course.Span;
import org.biomeforge.course.Style;
import org.biomeforge.train.ppo.Agent;

/**
 * The Generator's task. It does not see the Solver, so it lays its whole course before a frozen Solver plays it, and each
 * failure is then put down to the segment where it happened. A Solver that fails is set down past that segment, so that
 * the Generator learns to reach its goal at every difficulty.
 */
final class GeneratorEpisode {
    /** Rewards count in segments wasted on the way to the goal. PPO's critic learns best from returns near 1. */
    private static final double SCALE = 0.2;

    private static final double ARRIVING = 2;
    private static final double BLOCKED = -2;
    private static final double PER_SECOND_IN_AIR = 3;
    /** Seconds a stretch. Only more than this is a gain, or a road would go round and round for its jumps. */
    private static final double MUCH_AIR_TIME = 0.5;
    /** A good driver fails too seldom to learn from, so a second in the air counts as this part of a failure. */
    private static final double AIR_AS_FAILURE = 0.06;
    /** At the easy end, for a stretch of road twice as long. Short ones steer better, so without it no road would be long and gentle. */
    private static final double LONG_ROAD = 0.8;
    /** Likewise for the largest block against a middling one, as small ones are easier to fit. */
    private static final double LARGE_BLOCK = 0.15;
    /** Times an action's square, which keeps it from the ends of its range unless they pay. */
    private static final double EXTREMES = -0.03;
    /** The guess at the segments left leaps where a road must come round again. */
    private static final Span NEARER = new Span(-4, 2);

    private static final int MOST_BLOCKED = 4;

    /** A segment of the course, with the number of the action that laid it and its length in middling segments. */
    private record Laid(int segment, int action, double length) {}

    private final CourseGame game;
    private final Agent agent;
    private final CourseBuilder builder;
    private final int step;
    private final Style style;
    private final List<Laid> laid = new ArrayList<>();
    private int actions;

    GeneratorEpisode(Physics physics, Curriculum curriculum, Agent agent) {
        game = physics.game();
        this.agent = agent;
        builder = game.newBuilder(physics, Sites.draw(game, agent.random()));
        step = curriculum.drawStep(agent.random());
        style = curriculum.drawStyle(game, agent.random());
    }

    void play(Actor solver, FailureWeights weights) {
        float[] action = new float[game.generator().actions()];
        int mostSegments = Generation.mostSegments(builder);
        int blocked = 0;
        while (!builder.isComplete()
                && blocked < MOST_BLOCKED
                && builder.course().size() < mostSegments) {
            Actor.scale(agent.act(builder.observe(FailureWeights.lambdaAt(step), style)), action);
            blocked = lay(action) ? 0 : blocked + 1;
            actions++;
        }
        if (!laid.isEmpty()) {
            judge(solver.newPlayer(agent.random()), weights);
        }
        agent.reward(builder.isComplete() ? SCALE * ARRIVING : 0);
        agent.endEpisode(false, builder.isComplete());
    }

    private boolean lay(float[] action) {
        for (float value : action) {
            agent.reward(SCALE * EXTREMES * value * value);
        }
        double left = builder.segmentsLeft();
        Point from = builder.end();
        if (!builder.lay(action)) {
            agent.reward(SCALE * BLOCKED);
            return false;
        }
        double length = builder.end().minus(from).levelLength() / game.stride();
        agent.reward(SCALE * (NEARER.clamp((left - builder.segmentsLeft()) / length) - 1));
        double ease = (1 + FailureWeights.lambdaAt(step)) / 2;
        if (game == CourseGame.RACING) {
            agent.reward(SCALE * LONG_ROAD * ease * (length - 1));
        } else {
            agent.reward(SCALE * ease * (LARGE_BLOCK * Span.UNIT.clamp(action[2])));
        }
        laid.add(new Laid(builder.course().size() - 1, actions, length));
        return true;
    }

    private void judge(UnaryOperator<float[]> player, FailureWeights weights) {
        Course course = builder.course();
        boolean[] failed = new boolean[course.size()];
        double[] airTime = new double[course.size()];
        Run run = course.newRun();
        while (run.status() == Run.Status.RUNNING) {
            double before = run.airTime();
            run.step(player.apply(run.observe()));
            airTime[run.segment()] += run.airTime() - before;
            if (run.status().isFailure()) {
                failed[run.segment()] = true;
                run = run.segment() + 1 < course.size() ? course.newRunAfter(run.segment()) : run;
            }
        }
        for (Laid one : laid) {
            double reward = weights.reward(step, style, one.length, failed[one.segment]);
            if (game == CourseGame.RACING) {
                double perSecond = Math.max(0, weights.weight(step, style)) * AIR_AS_FAILURE
                        + (style == Style.AIR ? PER_SECOND_IN_AIR : 0);
                reward += perSecond * (airTime[one.segment] - MUCH_AIR_TIME);
            }
            agent.rewardEarlier(actions - 1 - one.action, SCALE * reward);
            if (isOrdinary(course.site())) {
                weights.count(step, style, one.length, failed[one.segment]);
            }
        }
    }

    /** The dial is set by open ground and a distant goal, and obstacles or a spiral then add to it. */
    private boolean isOrdinary(Site site) {
        return builder.isComplete() && site.obstacles().isEmpty() && site.goal().levelLength() > 3 * game.stride();
    }
}
