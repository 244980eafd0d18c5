package org.biomeforge.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;

/** How often default settings meet a biome's own goals, and what that costs beside a single draw. */
final class GoalSuite {
    private static final int[] SIDES = {10, 15, 24, 48};
    private static final int MAPS = 100;
    private static final int WARM_UP_MAPS = 20;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Operations operations;

    /** The maps of one setting that were as their biome wishes, and the processor time of all. */
    private static final class Tally {
        int good;
        long nanos;
    }

    GoalSuite(Engine engine) {
        operations = new Operations(engine, HostLimits.NONE);
    }

    void run(List<String> biomes) {
        Bench.row("| Biome | Size | One draw, %% | Default, %% | One draw, ms | Default, ms | Ratio |");
        Bench.row("|---|---|--:|--:|--:|--:|--:|");
        for (String id : biomes) {
            Request.Builder request = Request.of(operations.biome(id));
            for (int map = 0; map < WARM_UP_MAPS; map++) {
                draw(request.size(SIDES[map % SIDES.length], SIDES[1]).seed("warm " + map), new Tally());
            }
            for (int side : SIDES) {
                Tally once = new Tally();
                Tally usual = new Tally();
                for (int seed = 1; seed <= MAPS; seed++) {
                    request.size(side, side).seed(Integer.toString(seed));
                    draw(request.attempts(1), once);
                    draw(request.attempts(0), usual);
                }
                Bench.row(
                        "| %s | %d×%d | %d | %d | %.1f | %.1f | %.1f |",
                        operations.biome(id).name(),
                        side,
                        side,
                        100 * once.good / MAPS,
                        100 * usual.good / MAPS,
                        once.nanos / 1e6 / MAPS,
                        usual.nanos / 1e6 / MAPS,
                        (double) usual.nanos / once.nanos);
            }
        }
    }

    private void draw(Request.Builder builder, Tally tally) {
        Request request = builder.build();
        long start = THREADS.getCurrentThreadCpuTime();
        TileMap map = operations.generate(request).map();
        tally.nanos += THREADS.getCurrentThreadCpuTime() - start;
        tally.good += isAsWished(map, request.biome()) ? 1 : 0;
    }

    private boolean isAsWished(TileMap map, Biome biome) {
        Map<String, Double> values = operations.measure(map);
        return operations.engine().judge(map, biome).map(Verdict::isPlayable).orElse(true)
                && biome.goals().entrySet().stream()
                        .allMatch(goal -> goal.getValue().contains(values.getOrDefault(goal.getKey(), Double.NaN)));
    }
}
