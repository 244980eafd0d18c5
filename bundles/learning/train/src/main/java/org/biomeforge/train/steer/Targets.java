package org.biomeforge.train.steer;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.steer.Effect;
import org.biomeforge.learned.steer.Steering;

/** Goals that a biome is known to be able to meet: the measures of a map that was drawn with its tiles' weights scaled at random. */
public final class Targets {
    private static final double SHARE_TOLERANCE = 0.03;
    private static final double OPEN_TOLERANCE = 0.04;
    private static final double ROUTE_TOLERANCE = 0.15;
    private static final double SPREAD_OF_EFFECTS = 0.5;

    private Targets() {}

    /**
     * Draws a map with each tile's weight multiplied by e to the power of a normal deviate.
     *
     * @param request for plain weights; its seed gives the factors too
     * @param spread the deviates' standard deviation
     */
    public static Optional<TileMap> drawSkewed(Engine engine, Request request, double spread) {
        Biome biome = request.biome();
        Random random = new Random(Seeds.of("factors " + request.seed()));
        Map<String, Double> byTile = new HashMap<>();
        double[] factors = biome.variants().stream()
                .mapToDouble(variant -> byTile.computeIfAbsent(
                        variant.tile().name(), name -> StrictMath.exp(spread * random.nextGaussian())))
                .toArray();
        return draw(
                engine,
                request.toBuilder()
                        .extraRules(plan -> plan.prefer(choice -> {
                            for (int option = 0; option < choice.options(); option++) {
                                choice.setWeight(option, choice.weight(option) * factors[choice.variant(option)]);
                            }
                        })));
    }

    /** Draws a map with a random worth for each effect, which gives shapes that no weights would, such as mazes on open ground. */
    static Optional<TileMap> drawSteered(Engine engine, Request request, Random random) {
        float[] coefficients = new float[Effect.COUNT];
        for (int effect = 0; effect < coefficients.length; effect++) {
            coefficients[effect] = (float) (SPREAD_OF_EFFECTS * random.nextGaussian());
        }
        Map<String, Range> anyRoute = Map.of("route", Range.ANY);
        return draw(
                engine,
                request.toBuilder()
                        .extraRules(plan -> plan.prefer(new Steering(plan, anyRoute, gaps -> coefficients))));
    }

    /** Empty if no map is found. */
    public static Optional<TileMap> draw(Engine engine, Request.Builder request) {
        try {
            return Optional.of(engine.generate(request.explainFailure(false).build()));
        } catch (NoMapException none) {
            return Optional.empty();
        }
    }

    /** Asks for a map's passable and deadEnds within 0.03, its open within 0.04, and its route within 15%. */
    public static Map<String, Range> around(Measures map) {
        return around(map, 1);
    }

    private static Map<String, Range> around(Measures map, double looseness) {
        Map<String, Range> goals = new TreeMap<>();
        goals.put("passable", within(map.get("passable"), looseness * SHARE_TOLERANCE));
        goals.put("deadEnds", within(map.get("deadEnds"), looseness * SHARE_TOLERANCE));
        goals.put("open", within(map.get("open"), looseness * OPEN_TOLERANCE));
        double route = map.get("route");
        goals.put("route", within(route, looseness * ROUTE_TOLERANCE * route));
        return goals;
    }

    private static Range within(double value, double tolerance) {
        return new Range(Math.max(0, value - tolerance), value + tolerance);
    }

    /**
     * Goals as an author sets them for a biome: wide, and near enough to its plain maps that many of those meet them. They call
     * for a light hand.
     *
     * @param plain at least one map
     */
    public static Map<String, Range> wishes(List<Measures> plain, Random random) {
        Map<String, Range> goals = new TreeMap<>();
        for (String measure : List.of("passable", "deadEnds", "open", "route")) {
            DoubleSummaryStatistics values =
                    plain.stream().mapToDouble(map -> map.get(measure)).summaryStatistics();
            double spread = Math.max(SHARE_TOLERANCE, values.getMax() - values.getMin());
            double min = Math.max(0, values.getAverage() - spread * random.nextDouble());
            double max = Math.max(values.getAverage(), min + spread) + spread * random.nextDouble() / 2;
            if (random.nextInt(4) > 0) {
                goals.put(
                        measure, withSomeEnds(new Range(min, max), random.nextInt(measure.equals("passable") ? 6 : 3)));
            }
        }
        if (goals.isEmpty() || random.nextBoolean()) {
            int fewest = plain.stream().mapToInt(Measures::regions).min().orElseThrow();
            goals.put("regions", new Range(0, Math.max(1, fewest)));
        }
        return goals;
    }

    /** A roll of 0 drops the lower end, and one of 1 the upper. */
    private static Range withSomeEnds(Range range, int roll) {
        return new Range(roll == 0 ? 0 : range.min(), roll == 1 ? Double.POSITIVE_INFINITY : range.max());
    }

    /** Goals as users set them: on only some measures, wider or narrower, or with one end. */
    static Map<String, Range> loosely(Measures map, Random random) {
        Map<String, Range> goals = around(map, 0.5 + 2 * random.nextDouble() * random.nextDouble());
        goals.replaceAll((measure, range) -> withSomeEnds(range, random.nextInt(5)));
        goals.keySet().removeIf(measure -> random.nextInt(3) == 0);
        int regions = map.regions();
        if (goals.isEmpty() || random.nextInt(3) > 0) {
            // The map's own count is easy to keep to, and the usual wish is for fewer.
            boolean wantsMany = random.nextInt(8) == 0;
            int fewer = 1 + (int) (regions * random.nextDouble() * random.nextDouble());
            goals.put("regions", wantsMany ? new Range(regions, Double.POSITIVE_INFINITY) : new Range(0, fewer));
        }
        return goals;
    }
}
