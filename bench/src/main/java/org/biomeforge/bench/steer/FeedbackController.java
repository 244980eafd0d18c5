package org.biomeforge.bench.steer;

import java.util.Arrays;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.learned.steer.Effect;
import org.biomeforge.learned.steer.GoalGaps;
import org.biomeforge.learned.steer.ShareGap;
import org.biomeforge.learned.steer.Steering;

/**
 * The hand-written baseline: a PID loop for each share, and a proportional one for the route. It reads the same gaps and scores
 * the same effects as {@code steer}, so the two differ only in what was learned.
 */
final class FeedbackController implements Policy {
    static final String ID = "controller";

    /** What can be tuned, with the values that {@link ControllerTuning} found on the validation biomes. */
    enum Gain {
        PASSABLE(0.62),
        DEAD_ENDS(0.25),
        OPEN(0.59),
        /** Of the integrated error, and of the recent one, relative to the correction that is needed. */
        INTEGRAL(7.84),
        RECENT(0.12),
        /** Of the cells further on, relative to those beside. */
        AHEAD(0.52),
        CLUMPS_FOR_OPEN(0.38),
        ROUTE(0.2),
        JOINS_FOR_ROUTE(0.68),
        SHORTCUTS_FOR_ROUTE(1.38),
        OVERSHOOT(1.25),
        KEEPS_OPEN_FOR_ROUTE(0.2),
        WALLS_FOR_ROUTE(0.79),
        OPENS_ENCLOSURES(0.37),
        MOST_PUSH(11.7);

        final double tuned;

        Gain(double tuned) {
            this.tuned = tuned;
        }
    }

    private final double[] gains;

    /** @param gains in the order of {@link Gain} */
    FeedbackController(double[] gains) {
        this.gains = gains.clone();
    }

    static double[] tunedGains() {
        return Arrays.stream(Gain.values()).mapToDouble(gain -> gain.tuned).toArray();
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Weigher begin(Setting setting) {
        return new Steering(setting, setting.goals(), this::control);
    }

    float[] control(GoalGaps gaps) {
        float[] coefficients = new float[Effect.COUNT];
        double passable = push(gaps.passable(), Gain.PASSABLE);
        set(coefficients, Effect.PASSABLE, passable);
        set(coefficients, Effect.PASSABLE_BESIDE, passable);
        set(coefficients, Effect.PASSABLE_AHEAD, passable * gain(Gain.AHEAD));
        double deadEnds = push(gaps.deadEnds(), Gain.DEAD_ENDS);
        set(coefficients, Effect.DEAD_END, deadEnds);
        set(coefficients, Effect.DEAD_ENDS_BESIDE, deadEnds);
        set(coefficients, Effect.DEAD_ENDS_AHEAD, deadEnds * gain(Gain.AHEAD));
        double open = push(gaps.open(), Gain.OPEN);
        set(coefficients, Effect.OPEN_BESIDE, open);
        set(coefficients, Effect.OPEN_AHEAD, open * gain(Gain.AHEAD));
        set(coefficients, Effect.CLUMPS, open * gain(Gain.CLUMPS_FOR_OPEN));
        double route = limit(-gain(Gain.ROUTE) * gaps.regions().forecastError());
        set(coefficients, Effect.LENGTHENS_ROUTE, route);
        set(coefficients, Effect.JOINS_REGIONS, route * gain(Gain.JOINS_FOR_ROUTE));
        set(coefficients, Effect.KEEPS_REGION_OPEN, route * gain(Gain.KEEPS_OPEN_FOR_ROUTE));
        set(coefficients, Effect.SHORTCUT, -route * gain(Gain.SHORTCUTS_FOR_ROUTE));
        set(coefficients, Effect.OVERSHOOTS_ROUTE, -gain(Gain.OVERSHOOT));
        set(coefficients, Effect.PARTS_WALLS, -route * gain(Gain.WALLS_FOR_ROUTE));
        set(coefficients, Effect.OPENS_ENCLOSURE, gain(Gain.OPENS_ENCLOSURES));
        return coefficients;
    }

    private double push(ShareGap gap, Gain gain) {
        return limit(-gain(gain)
                * (gap.correction() + gain(Gain.INTEGRAL) * gap.pastError() + gain(Gain.RECENT) * gap.recentError()));
    }

    private double limit(double push) {
        return Math.max(-gain(Gain.MOST_PUSH), Math.min(gain(Gain.MOST_PUSH), push));
    }

    private double gain(Gain gain) {
        return gains[gain.ordinal()];
    }

    private static void set(float[] coefficients, Effect effect, double value) {
        coefficients[effect.ordinal()] = (float) value;
    }
}
