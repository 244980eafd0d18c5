package org.biomeforge.bench.steer;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.train.steer.Targets;

/** The CPU time that each way of meeting goals takes for an accepted map. The ways take turns, target by target. */
final class Costs {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int PLAIN_DRAWS_A_REQUEST = 2;

    private final long[] nanos;
    private final int[] accepted;
    private int requests;
    private long plainNanos;
    private double plainDrawsNeeded;

    private Costs(int policies) {
        nanos = new long[policies];
        accepted = new int[policies];
    }

    static Costs of(Engine engine, HardTargets hard, List<String> policies, int firstTry, int tries) {
        Costs costs = new Costs(policies.size());
        for (int attempt = firstTry; attempt < firstTry + tries; attempt++) {
            for (int target = 0; target < hard.targets().size(); target++) {
                costs.requests++;
                costs.timePlainDraws(engine, hard, target, attempt);
                for (int policy = 0; policy < policies.size(); policy++) {
                    HardTargets.Target wanted = hard.targets().get(target);
                    long start = THREADS.getCurrentThreadCpuTime();
                    Optional<TileMap> map = Targets.draw(engine, hard.bound(target, attempt, policies.get(policy)));
                    costs.nanos[policy] += THREADS.getCurrentThreadCpuTime() - start;
                    costs.accepted[policy] += map.filter(wanted::isMetBy).isPresent() ? 1 : 0;
                }
            }
        }
        return costs;
    }

    private void timePlainDraws(Engine engine, HardTargets hard, int target, int attempt) {
        HardTargets.Target wanted = hard.targets().get(target);
        long start = THREADS.getCurrentThreadCpuTime();
        for (int draw = 0; draw < PLAIN_DRAWS_A_REQUEST; draw++) {
            Targets.draw(engine, hard.request(target, attempt * PLAIN_DRAWS_A_REQUEST + draw))
                    .ifPresent(wanted::isMetBy);
        }
        plainNanos += (THREADS.getCurrentThreadCpuTime() - start) / PLAIN_DRAWS_A_REQUEST;
        plainDrawsNeeded += wanted.plainDraws();
    }

    int requests() {
        return requests;
    }

    int accepted(int policy) {
        return accepted[policy];
    }

    /** The time of the requests that failed counts too. */
    double millis(int policy) {
        return nanos[policy] / 1e6 / Math.max(1, accepted[policy]);
    }

    double millisOfPlainDraw() {
        return plainNanos / 1e6 / requests;
    }

    /** A lower bound, as most targets were met by none of the plain draws that were made. */
    double millisOfDrawingAgain() {
        return millisOfPlainDraw() * plainDrawsNeeded / requests;
    }
}
