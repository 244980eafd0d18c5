package org.biomeforge.android.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biomeforge.api.biome.Range;
import org.biomeforge.operations.Choices.MeasureChoice;
import org.biomeforge.operations.GoalSpec;

/** Turns the steps of a measure's two dials into a goal, and back. A dial at its end asks for nothing. */
public record GoalDial(MeasureChoice measure) {
    private static final int STEPS = 100;

    /** Enough for every step, and few enough to drop the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(6);

    public int steps() {
        return measure.isCount() ? (int) Math.max(1, length()) : STEPS;
    }

    private double length() {
        return measure.span().max() - measure.span().min();
    }

    public int stepOf(double value) {
        return (int)
                Math.max(0, Math.min(steps(), Math.round((value - measure.span().min()) / length() * steps())));
    }

    private double valueOf(int step) {
        return new BigDecimal(measure.span().min() + length() * step / steps(), DIGITS).doubleValue();
    }

    /** The goals with this measure's set anew. */
    public GoalSpec set(GoalSpec goals, int leastStep, int mostStep) {
        Map<String, Range> ranges = new LinkedHashMap<>(goals.ranges());
        ranges.put(
                measure.id(),
                new Range(
                        leastStep == 0 ? Range.ANY.min() : valueOf(leastStep),
                        mostStep == steps() ? Range.ANY.max() : valueOf(mostStep)));
        ranges.remove(measure.id(), Range.ANY);
        return new GoalSpec(goals.all(), ranges);
    }
}
