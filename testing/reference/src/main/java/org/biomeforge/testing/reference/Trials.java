package org.biomeforge.testing.reference;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;

/** Seeded random trials of an engine, with a count of what they met, so that a test can demand that it proved something. */
public final class Trials {
    public static final String SOLVED = "solved";
    public static final String IMPOSSIBLE = "impossible";
    public static final String UNSOLVED = "unsolved";
    public static final String REPAIRED = "repaired";

    private static final int THOROUGH_FACTOR = Boolean.getBoolean("test.thorough") ? 8 : 1;

    private final Engine engine;
    private final Map<String, Integer> counts = new TreeMap<>();

    public Trials(Engine engine) {
        this.engine = engine;
    }

    /** Runs so many trials, or eight times as many in the thorough profile. A failure names the trial's number. */
    public void run(int trials, Consumer<Random> trial) {
        for (int number = 0; number < trials * THOROUGH_FACTOR; number++) {
            try {
                trial.accept(new Random(Seeds.at(1, number)));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("trial " + number + ": " + failure, failure);
            }
        }
    }

    /** Demands a valid map if exhaustive search finds one, and else "impossible". Returns which it was. */
    public String compareWithReference(Request request) {
        boolean exists = !ReferenceSolver.solutions(request, 1).isEmpty();
        String outcome = check(request);
        if (!outcome.equals(exists ? SOLVED : IMPOSSIBLE)) {
            throw new AssertionError(
                    describe(request) + " is " + outcome + ", but " + (exists ? "a" : "no") + " map exists");
        }
        return outcome;
    }

    /** Demands that the map is valid if one is found, and counts the outcome under each of the request's traits. */
    public String check(Request request) {
        String outcome = SOLVED;
        try {
            List<String> violations = new Checker(request).violations(engine.generate(request));
            if (!violations.isEmpty()) {
                throw new AssertionError(describe(request) + " breaks " + violations);
            }
        } catch (NoMapException failure) {
            outcome = failure.isImpossible() ? IMPOSSIBLE : UNSOLVED;
        }
        count(outcome);
        for (String trait : traitsOf(request)) {
            count(trait + " " + outcome);
        }
        return outcome;
    }

    /** Asks for a share of passable cells that the first draw misses, and demands that a map that meets it is valid. */
    public void checkRepair(Request request) {
        try {
            double drawn = Measures.of(engine.generate(request)).get("passable");
            Range goal = drawn < 0.5 ? new Range(drawn + 0.05, 1) : new Range(0, drawn - 0.05);
            Request bound = request.toBuilder()
                    .goals(Map.of("passable", goal))
                    .attempts(4)
                    .build();
            TileMap map = engine.generate(bound);
            List<String> violations = new Checker(request).violations(map);
            if (!violations.isEmpty() || !goal.contains(Measures.of(map).get("passable"))) {
                throw new AssertionError(describe(request) + " misses " + goal + " or breaks " + violations);
            }
            count(REPAIRED);
        } catch (NoMapException none) {
            count(UNSOLVED);
        }
    }

    public void count(String event) {
        counts.merge(event, 1, Integer::sum);
    }

    /** Demands that each of these events was counted so many times. */
    public void expect(int least, String... events) {
        for (String event : events) {
            if (counts.getOrDefault(event, 0) < least) {
                throw new AssertionError("the trials met '" + event + "' under " + least + " times: " + counts);
            }
        }
    }

    /** Demands that requests with each of these traits were both solved and proven impossible so many times. */
    public void expectBothOutcomes(int least, List<String> traits) {
        traits.forEach(trait -> expect(least, trait + " " + SOLVED, trait + " " + IMPOSSIBLE));
    }

    private static List<String> traitsOf(Request request) {
        Biome biome = request.biome();
        Map<String, Boolean> traits = new TreeMap<>();
        traits.put("wrapping", request.wraps());
        traits.put("outline", !request.blank().isEmpty());
        traits.put("pins", !request.cellPins().isEmpty());
        traits.put("border", !biome.border().isEmpty());
        traits.put("bottom", !biome.bottom().isEmpty());
        traits.put("top", !biome.top().isEmpty());
        traits.put("connected", !biome.connected().isEmpty());
        traits.put("continuous", biome.paths().equals("continuous"));
        traits.put("frontage", biome.tiles().stream().anyMatch(Tile::needsFrontage));
        traits.put("large tiles", biome.variants().stream().anyMatch(variant -> !variant.part()
                .isWhole()));
        traits.put("ground", biome.patterns().filter(Patterns::hasGround).isPresent());
        traits.put(
                "wrapped ground",
                request.wrap() == Wrap.EAST_WEST
                        && biome.patterns().filter(Patterns::hasGround).isPresent());
        request.rules().forEach(clause -> traits.put(clause.rule(), true));
        traits.values().removeIf(has -> !has);
        return List.copyOf(traits.keySet());
    }

    private static String describe(Request request) {
        return "the " + request.extent() + " request with " + traitsOf(request) + ", " + request.rules() + " and "
                + request.cellPins() + " for " + request.biome().variants();
    }
}
