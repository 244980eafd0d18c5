package org.biomeforge.bench;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Extent;

/** What a cell of each shipped biome costs, as a user gets it. All cases take turns in one JVM, as they would at a table. */
final class CellSuite {
    /** So large that a biome's own goals are not repaired for. */
    private static final int LARGE_SIDE = 96;

    private static final int POLICY_SIDE = 48;

    private final Engine engine;

    CellSuite(Engine engine) {
        this.engine = engine;
    }

    /** @param ids the biomes to time, or none for all */
    void timeBiomes(List<String> ids) {
        List<Request.Builder> requests = new ArrayList<>();
        for (String id : ids.isEmpty() ? engine.catalog().ids(Kind.BIOME) : ids) {
            Biome biome = engine.biome(id);
            requests.add(Request.of(biome));
            if (biome.game().isEmpty()) {
                requests.add(Request.of(biome).size(LARGE_SIDE, LARGE_SIDE));
            }
        }
        double[] micros = time(requests);
        Bench.row("| Biome | Made by | Size | ns a cell |%n|---|---|---|--:|");
        for (int index = 0; index < micros.length; index++) {
            Request request = requests.get(index).build();
            Extent extent = request.extent();
            Bench.row(
                    "| %s | %s | %s | %,.0f |",
                    request.biome().name(), makerOf(request), extent, micros[index] * 1000 / extent.size());
        }
    }

    private static String makerOf(Request request) {
        String generator = request.biome().plainGenerator().orElse(request.generator());
        return generator.equals("wfc") ? "`wfc` with `" + request.policy() + "`" : "`" + generator + "`";
    }

    /** One draw with each biome's trained policy, against one with the heuristic. */
    void timePolicies(List<String> ids) {
        List<Request.Builder> requests = new ArrayList<>();
        for (String id : ids) {
            for (String policy : List.of("heuristic", "rl-" + id)) {
                requests.add(Request.of(engine.biome(id))
                        .size(POLICY_SIDE, POLICY_SIDE)
                        .policy(policy)
                        .attempts(1));
            }
        }
        double[] micros = time(requests);
        Bench.row("| Biome | `heuristic`, ns a cell | Its `rl` policy | Ratio |%n|---|--:|--:|--:|");
        for (int index = 0; index < ids.size(); index++) {
            double heuristic = micros[2 * index] * 1000 / (POLICY_SIDE * POLICY_SIDE);
            double learned = micros[2 * index + 1] * 1000 / (POLICY_SIDE * POLICY_SIDE);
            Bench.row("| %s | %,.0f | %,.0f | %.2f |", ids.get(index), heuristic, learned, learned / heuristic);
        }
    }

    private double[] time(List<Request.Builder> requests) {
        return AlternatingTimer.micros(
                requests.stream().map(request -> new MapJob(engine, request)).toList());
    }
}
