package org.biomeforge.course.train;

import org.biomeforge.course.Actor;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Run;
import org.biomeforge.train.ppo.Agent;

/** The Solver's task: it earns for progress and for finishing, and pays for time and for failing. */
final class SolverEpisode {
    private static final double PER_SEGMENT = 0.3;
    /** About what going on would have been worth, as the Solver cannot see how far off the finish is. */
    private static final double FINISHING = 1;

    /** Without a cost for each step, a runner that cannot jump yet learns to stand still, and a driver never races. */
    private record Costs(double step, double failing) {}

    private static final Costs PLATFORM = new Costs(0.008, 0.6);
    private static final Costs RACING = new Costs(0.014, 0.35);

    private SolverEpisode() {}

    static void play(Course course, Agent agent) {
        CourseGame game = course.physics().game();
        Costs costs = game == CourseGame.PLATFORM ? PLATFORM : RACING;
        float[] controls = new float[game.solver().actions()];
        Run run = course.newRun();
        while (run.status() == Run.Status.RUNNING) {
            double before = run.progress();
            run.step(Actor.scale(agent.act(run.observe()), controls));
            agent.reward(PER_SEGMENT * (run.progress() - before) - costs.step);
        }
        boolean finished = run.status() == Run.Status.FINISHED;
        agent.reward(finished ? FINISHING : -costs.failing);
        agent.endEpisode(false, finished);
    }
}
