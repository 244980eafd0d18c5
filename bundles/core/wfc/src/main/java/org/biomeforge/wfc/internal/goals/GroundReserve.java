package org.biomeforge.wfc.internal.goals;

import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;

/**
 * The passable ground that the repairs of one request may not use up. The quickest way to one region, or to a short route, is
 * to fill the map with rock, which nobody means by those goals. The reserve shrinks while the goals cannot be met with it.
 */
public final class GroundReserve {
    private static final String PASSABLE = "passable";

    /** Of the first draw's ground, or of the most that the goals allow. */
    private static final double SHARE_KEPT = 0.7;

    private static final double LEFT_AFTER_IDLE_ROUND = 0.93;
    private static final double UNSET = -1;

    private final double mostGround;
    private double least;

    /** There is none if the goals ask for some ground themselves, or if they are all of plugins and games. */
    public GroundReserve(Goals goals) {
        Range asked = goals.all.stream()
                .filter(goal -> goal.id.equals(PASSABLE))
                .map(goal -> goal.range)
                .findFirst()
                .orElse(Range.ANY);
        mostGround = asked.max();
        boolean isAtRisk = goals.all.stream().anyMatch(goal -> Measures.NAMES.contains(goal.id));
        least = isAtRisk && asked.min() == 0 ? UNSET : 0;
    }

    /** Only the first draw counts, as later ones lean as the repairs did. */
    void noteDraw(Measures map) {
        least = least == UNSET ? SHARE_KEPT * Math.min(map.get(PASSABLE), mostGround) : least;
    }

    boolean isKeptBy(Measures map) {
        return map.get(PASSABLE) >= least;
    }

    public void shrink() {
        least *= LEFT_AFTER_IDLE_ROUND;
    }
}
