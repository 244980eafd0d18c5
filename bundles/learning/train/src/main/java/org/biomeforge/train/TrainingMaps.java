package org.biomeforge.train;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** The maps that a policy learns on. It is immutable. */
public final class TrainingMaps {
    private static final long STEPS_FOR_ANY_MAP = 100_000;
    private static final long STEPS_A_CELL = 1_000;

    private final Engine engine;
    private final Request request;
    private final Extent smallest;
    private final double collapsed;

    private TrainingMaps(Engine engine, Request request, Extent smallest, double collapsed) {
        this.engine = engine;
        this.request = request;
        this.smallest = smallest;
        this.collapsed = collapsed;
    }

    public static TrainingMaps of(Engine engine, Biome biome, Extent size) {
        Request request = Request.of(biome)
                .size(size.width(), size.height(), size.levels())
                .generator(Biome.USUAL_GENERATOR)
                .policy(Biome.USUAL_POLICY)
                .budget(STEPS_FOR_ANY_MAP + STEPS_A_CELL * size.size())
                .build();
        return new TrainingMaps(engine, request, size, 0);
    }

    /** For wcrl: has plain weights decide up to this fraction of each level before the learner takes over. */
    public TrainingMaps collapsed(double most) {
        if (!(most >= 0 && most < 1)) {
            throw new InputException("--collapsed is a fraction from 0 to below 1, not " + most);
        }
        return new TrainingMaps(engine, request, smallest, most);
    }

    /** Mixes in maps of every size down to this one. */
    public TrainingMaps downTo(Extent least) {
        if (!request.extent().contains(least.box().last())) {
            throw new InputException("the smallest size cannot be larger than the size");
        }
        return new TrainingMaps(engine, request, least, collapsed);
    }

    public Engine engine() {
        return engine;
    }

    public Biome biome() {
        return request.biome();
    }

    /** The largest map, by plain WFC. */
    public Request request() {
        return request;
    }

    double collapsed() {
        return collapsed;
    }

    public boolean mixesSizes() {
        return !smallest.equals(request.extent());
    }

    /** Training seeds start with a word, so that no numbered seed has been seen. Half the maps have an extreme size. */
    public Request.Builder map(long seed) {
        double part = Math.max(0, Math.min(1, 2 * Seeds.fraction(Seeds.at(seed, 0)) - 0.5));
        return request.toBuilder()
                .seed("train " + seed)
                .size(
                        between(smallest.width(), request.width(), part),
                        between(smallest.height(), request.height(), part),
                        between(smallest.levels(), request.extent().levels(), part));
    }

    private static int between(int least, int most, double part) {
        return least + (int) (part * (most - least));
    }

    /** Makes the map of a seed under a policy that is still learning. */
    public MapOutcome attempt(long seed, Function<Setting, Weigher> policy) {
        return MapOutcome.of(engine, map(seed).extraRules(plan -> plan.prefer(policy.apply(plan))));
    }

    /** What shapes the result beyond the request, for the policy's file and to tell one run's checkpoint from another's. */
    SortedMap<String, Object> settings() {
        SortedMap<String, Object> settings = new TreeMap<>();
        if (collapsed > 0) {
            settings.put("collapsed", collapsed);
        }
        if (mixesSizes()) {
            settings.put("smallest", smallest.toString());
        }
        return settings;
    }

    /** For a method that learns from the biome's goals. */
    Optional<String> lackOfGoals() {
        return biome().goals().isEmpty()
                ? Optional.of("the biome has no 'goals', so it can only learn to finish maps with little backtracking")
                : Optional.empty();
    }
}
