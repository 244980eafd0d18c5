package org.biomeforge.critic.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Flood;

/** Judges whether there is ground off the route, and whether going there pays. */
final class ExplorationCheck {
    private static final double FAIR_SIDE_GROUND = 0.3;
    private static final double FAIR_SIDE_REWARDS = 0.5;
    private static final int BARREN_STEPS = 15;

    private ExplorationCheck() {}

    /** From 0 to 1. */
    static double judge(WalkedLevel level, ReviewBuilder report) {
        IntPredicate isAside = cell -> level.fromRoute.stepsTo(cell) > WalkedLevel.NEAR;
        int[] rewards = level.rewards().stream().mapToInt(level::cellOf).toArray();
        double ground = report.measure(
                "sideGround", (double) level.walk.cells().filter(isAside).count() / level.reached);
        double paid = report.measure(
                "sideRewards", (double) Arrays.stream(rewards).filter(isAside).count() / Math.max(1, rewards.length));
        Flood fromInterest = Flood.walking(level.map)
                .run(IntStream.concat(Arrays.stream(rewards), Arrays.stream(level.route)), level::reaches);
        long barren = fromInterest
                .cells()
                .filter(cell -> fromInterest.stepsTo(cell) > BARREN_STEPS)
                .count();
        int remotest = fromInterest.furthest();
        if (barren > 0 || paid == 0 && fromInterest.stepsTo(remotest) > WalkedLevel.NEAR) {
            report.add(
                    Finding.Severity.IDEA,
                    "unrewarded",
                    "this is " + fromInterest.stepsTo(remotest)
                            + " steps from the route and from any reward, so exploring it does not pay.",
                    report.place(MapObject.CHEST, IntStream.of(remotest, fromInterest.before(remotest))),
                    remotest);
        }
        double rewarded = 1 - report.measure("barren", (double) barren / level.reached);
        return (ReviewBuilder.ramp(ground, 0, FAIR_SIDE_GROUND)
                        + ReviewBuilder.ramp(paid, 0, FAIR_SIDE_REWARDS)
                        + rewarded)
                / 3;
    }
}
