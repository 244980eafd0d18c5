package org.biomeforge.bench.steer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.train.steer.Targets;

/**
 * For one biome and size, targets that plain draws meet under 1% of the time.
 *
 * @param plain a request for one draw by plain weights
 */
record HardTargets(Request plain, List<Target> targets) {
    /** In the order in which drawing again checks them, the cheapest first. */
    static final List<String> MEASURES = List.of("passable", "deadEnds", "open", "route");

    private static final double MOST_PLAIN_SHARE = 0.01;
    private static final int CANDIDATES_A_TARGET = 15;

    /** @param plainDraws how many plain draws it takes to meet it: those that were made, over one more than the hits */
    record Target(Map<String, Range> goals, double plainDraws) {
        boolean isMetBy(TileMap map) {
            return isMetBy(Measures.of(map)::get);
        }

        boolean isMetBy(ToDoubleFunction<String> measures) {
            return MEASURES.stream()
                    .allMatch(name -> goals.getOrDefault(name, Range.ANY).contains(measures.applyAsDouble(name)));
        }
    }

    static Request plainRequest(Biome biome, int side, String seed) {
        return Request.of(biome)
                .size(side, side)
                .generator(Biome.USUAL_GENERATOR)
                .policy(Biome.USUAL_POLICY)
                .seed(seed)
                .attempts(1)
                .build();
    }

    /** The seeds start with that of the request. It finds fewer targets than are wanted if hard ones are rare. */
    static HardTargets find(Engine engine, Request plain, int wanted, int plainDraws) {
        List<Map<String, Double>> drawn = IntStream.range(0, plainDraws)
                .mapToObj(draw -> Targets.draw(engine, plain.toBuilder().seed(plain.seed() + " plain " + draw)))
                .flatMap(Optional::stream)
                .map(Measures::of)
                .map(map -> MEASURES.stream().collect(Collectors.toMap(name -> name, map::get)))
                .toList();
        List<Target> targets = new ArrayList<>();
        for (int tried = 0; tried < CANDIDATES_A_TARGET * wanted && targets.size() < wanted; tried++) {
            Request seeded =
                    plain.toBuilder().seed(plain.seed() + " target " + tried).build();
            Targets.drawSkewed(engine, seeded, 1)
                    .map(Measures::of)
                    .map(Targets::around)
                    .ifPresent(goals -> {
                        Target candidate = new Target(goals, 0);
                        long hits = drawn.stream()
                                .filter(values -> candidate.isMetBy(name -> values.getOrDefault(name, 0.0)))
                                .count();
                        if (hits < MOST_PLAIN_SHARE * plainDraws) {
                            targets.add(new Target(goals, plainDraws / (hits + 1.0)));
                        }
                    });
        }
        return new HardTargets(plain, targets);
    }

    /** The request of one try at a target, which is not bound to it yet. */
    Request.Builder request(int target, int attempt) {
        return plain.toBuilder().seed(plain.seed() + " try " + target + " " + attempt);
    }

    /** The same try as a user would make it: with the goals binding, and the engine's own repair, attempts and budget. */
    Request.Builder bound(int target, int attempt, String policy) {
        return request(target, attempt)
                .policy(policy)
                .goals(targets.get(target).goals())
                .budget(0)
                .attempts(0);
    }

    String name() {
        return plain.biome().name() + " | " + plain.extent();
    }
}
