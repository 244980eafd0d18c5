package org.biomeforge.wfc.internal.goals;

import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.solve.Measure;

/** A range for one measure. Every call to the measure goes through here, so that its faults are blamed on it. */
final class Goal {
    /** A repair aims this share of the range's width inside it, so that it does not creep up to the edge. */
    private static final double MARGIN = 0.25;

    final String id;
    final Range range;
    final boolean isCheap;

    private final Measure measure;
    private final String owner;
    private final Range aim;
    private final double unit;

    /** @param owner who answers for the measure's faults */
    Goal(String id, String owner, Measure measure, Range range) {
        this.id = id;
        this.measure = measure;
        this.range = range;
        this.owner = owner;
        isCheap = PluginException.guard(owner, measure::isCheap);
        Range span = PluginException.guard(owner, measure::span);
        double length = span.max() - span.min();
        unit = length > 0 && Double.isFinite(length) ? length : 1;
        aim = PluginException.guard(owner, measure::isCount) ? range : inside(range, span);
    }

    /** An end that lies at the span's own is no edge to keep away from. */
    private Range inside(Range outer, Range span) {
        double margin = MARGIN * Math.min(outer.max() - outer.min(), unit / 16);
        return new Range(
                outer.min() + (outer.min() > span.min() ? margin : 0),
                outer.max() - (outer.max() < span.max() ? margin : 0));
    }

    double valueOf(Measures map) {
        double value = PluginException.guard(owner, () -> measure.of(map));
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new PluginException(owner, "gave " + value + "; a measure is finite and not negative");
        }
        return value;
    }

    /** It is squared, so that a large miss of one goal is traded for small misses of others. */
    double miss(double value) {
        double distance = aim.distanceTo(value) / unit;
        return distance * distance;
    }

    int[] weakCells(Measures map, double value) {
        int[] cells = PluginException.guard(owner, () -> measure.weakCells(map, value < range.min()));
        for (int cell : cells) {
            if (cell < 0 || cell >= map.grid().size()) {
                throw new PluginException(owner, "named the cell " + cell + ", which is outside the map");
            }
        }
        return cells;
    }
}
