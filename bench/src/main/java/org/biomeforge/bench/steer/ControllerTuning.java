package org.biomeforge.bench.steer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.biomeforge.api.Engine;
import org.biomeforge.learned.steer.Steering;

/** Tunes the gains of the {@link FeedbackController} for first draws that meet all goals, by an evolution strategy on their logarithms. */
final class ControllerTuning {
    private static final int PAIRS_A_ROUND = 8;
    private static final int SETS_A_PAIR = 12;
    private static final double NOISE = 0.5;
    private static final double RATE = 3;
    /** Larger maps cost more and tell less. */
    private static final int MOST_SIDE = 24;

    private ControllerTuning() {}

    static void run(Engine engine, List<HardTargets> validation, int rounds) {
        List<HardTargets> small = validation.stream()
                .filter(hard -> hard.plain().width() <= MOST_SIDE)
                .toList();
        double[] gains = FeedbackController.tunedGains();
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            double[] step = new double[gains.length];
            double success = 0;
            for (int pair = 0; pair < PAIRS_A_ROUND; pair++) {
                double[] noise = random.doubles(gains.length)
                        .map(any -> random.nextGaussian())
                        .toArray();
                List<HardTargets> sample = new ArrayList<>();
                random.ints(SETS_A_PAIR, 0, small.size()).forEach(index -> sample.add(small.get(index)));
                int attempt = round * PAIRS_A_ROUND + pair;
                double more = success(engine, sample, scaled(gains, noise, NOISE), attempt);
                double less = success(engine, sample, scaled(gains, noise, -NOISE), attempt);
                Arrays.setAll(step, index -> step[index] + noise[index] * (more - less) / PAIRS_A_ROUND);
                success += (more + less) / 2 / PAIRS_A_ROUND;
            }
            gains = scaled(gains, step, RATE * (1.2 - (double) round / rounds));
            System.out.printf(Locale.ROOT, "%.3f", success);
            for (FeedbackController.Gain gain : FeedbackController.Gain.values()) {
                System.out.printf(Locale.ROOT, " %s=%.2f", gain, gains[gain.ordinal()]);
            }
            System.out.println();
        }
    }

    private static double[] scaled(double[] gains, double[] direction, double length) {
        double[] moved = new double[gains.length];
        Arrays.setAll(moved, index -> gains[index] * Math.exp(length * direction[index]));
        return moved;
    }

    private static double success(Engine engine, List<HardTargets> sample, double[] gains, int attempt) {
        FeedbackController controller = new FeedbackController(gains);
        FirstDraws.Steerer steerer = (setting, goals) -> new Steering(setting, goals, controller::control);
        return sample.stream()
                .mapToDouble(
                        hard -> FirstDraws.of(engine, hard, steerer, attempt, 1).success())
                .average()
                .orElse(0);
    }
}
