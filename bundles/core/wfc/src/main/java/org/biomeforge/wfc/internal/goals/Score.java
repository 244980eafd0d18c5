package org.biomeforge.wfc.internal.goals;

import java.util.List;

/** How a map measures against some goals. */
public final class Score {
    static final Score NO_GOALS = new Score(List.of(), new double[0]);

    private final double[] values;
    private final double miss;
    private final boolean met;

    Score(List<Goal> goals, double[] values) {
        this.values = values;
        double sum = 0;
        boolean metAll = true;
        for (int index = 0; index < values.length; index++) {
            sum += goals.get(index).miss(values[index]);
            metAll &= goals.get(index).range.contains(values[index]);
        }
        miss = sum;
        met = metAll;
    }

    public boolean isMet() {
        return met;
    }

    public boolean isBetterThan(Score other) {
        return met == other.met ? miss < other.miss : met;
    }

    double miss() {
        return miss;
    }

    double value(int goal) {
        return values[goal];
    }
}
