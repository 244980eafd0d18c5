package org.biomeforge.course.train;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.biomeforge.course.Actor;
import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.Generation;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Run;
import org.biomeforge.course.Site;
import org.biomeforge.course.Style;
import org.biomeforge.learned.Tensor;

/** Success does not fall evenly with λ. This finds the values of λ at which it does, for a pair that has been trained. */
final class DialCalibration {
    private static final int MEASURED_LAMBDAS = 9;
    private static final int COURSES = 300;
    /** The dial ends where success has fallen to this part of that at the easy end, if it falls so far. */
    private static final double HARDEST = 0.5;

    private DialCalibration() {}

    static Tensor measure(Physics physics, Actor generator, Actor solver, long seed) {
        double[] successes = new double[MEASURED_LAMBDAS];
        for (int index = 0; index < successes.length; index++) {
            successes[index] = success(physics, generator, solver, lambdaAt(index, successes.length), seed);
        }
        return evenSteps(successes);
    }

    private static double lambdaAt(double index, int count) {
        return 1 - 2 * index / (count - 1);
    }

    /** On all courses that reach their goal, as the paper counts it: whether or not they would be written. */
    static double success(Physics physics, Actor generator, Actor solver, double lambda, long seed) {
        Random random = new Random(seed);
        UnaryOperator<float[]> layer = generator.newPlayer(random);
        UnaryOperator<float[]> player = solver.newPlayer(random);
        double played = 0;
        double finished = 0;
        for (int course = 0; course < COURSES; course++) {
            CourseBuilder builder = physics.game().newBuilder(physics, Site.draw(physics.game(), random));
            Generation.layAll(builder, layer, lambda, Style.PLAIN);
            if (builder.isComplete()) {
                played++;
                finished += builder.course().newRun().playOut(player) == Run.Status.FINISHED ? 1 : 0;
            }
        }
        return played == 0 ? 1 : finished / played;
    }

    /**
     * For each step of the dial, the first λ at which success has fallen that step's part of the way to its lowest.
     *
     * @param successes at even steps of λ, from 1 to -1
     */
    static Tensor evenSteps(double... successes) {
        double lowest = Math.max(Arrays.stream(successes).min().orElseThrow(), HARDEST * successes[0]);
        float[] lambdas = new float[FailureWeights.STEPS];
        lambdas[0] = 1;
        for (int step = 1; step < lambdas.length; step++) {
            double wanted = lowest + (successes[0] - lowest) * (lambdas.length - 1 - step) / (lambdas.length - 1);
            int past = 1;
            while (past < successes.length - 1 && successes[past] > wanted) {
                past++;
            }
            double fall = successes[past - 1] - successes[past];
            lambdas[step] = (float)
                    (lowest < successes[0]
                            ? lambdaAt(past - (wanted - successes[past]) / fall, successes.length)
                            : FailureWeights.lambdaAt(step));
        }
        return Tensor.of(lambdas);
    }
}
