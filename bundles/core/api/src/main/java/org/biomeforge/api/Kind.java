package org.biomeforge.api;

import java.util.List;
import java.util.ServiceLoader;
import org.biomeforge.api.io.BiomeReader;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.MapReader;
import org.biomeforge.api.io.ModelReader;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.review.Critic;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Measure;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Rule;

/** An extension point. {@link #ALL} is the one list of them, which every way of finding extensions follows. */
public final class Kind<T extends Extension> {
    public static final Kind<BiomeSource> BIOME = new Kind<>("biome", BiomeSource.class);
    public static final Kind<Policy> POLICY = new Kind<>("policy", Policy.class);
    public static final Kind<PathStrategy> PATHS = new Kind<>("path strategy", PathStrategy.class);
    public static final Kind<Rule> RULE = new Kind<>("rule", Rule.class);
    public static final Kind<Game> GAME = new Kind<>("game", Game.class);

    /** The numbers that goals can name. */
    public static final Kind<Measure> MEASURE = new Kind<>("measure", Measure.class);

    public static final Kind<Generator> GENERATOR = new Kind<>("generator", Generator.class);
    public static final Kind<Renderer> RENDERER = new Kind<>("renderer", Renderer.class);
    public static final Kind<Critic> CRITIC = new Kind<>("critic", Critic.class);
    public static final Kind<BiomeReader> BIOME_READER = new Kind<>("biome reader", BiomeReader.class);
    public static final Kind<MapReader> MAP_READER = new Kind<>("map reader", MapReader.class);

    public static final Kind<ModelReader> MODEL_READER = new Kind<>("model reader", ModelReader.class);

    public static final Kind<PolicyReader> POLICY_READER = new Kind<>("policy reader", PolicyReader.class);

    public static final List<Kind<?>> ALL = List.of(
            BIOME,
            POLICY,
            PATHS,
            RULE,
            MEASURE,
            GAME,
            GENERATOR,
            RENDERER,
            CRITIC,
            BIOME_READER,
            MAP_READER,
            MODEL_READER,
            POLICY_READER);

    private final String label;
    private final Class<T> type;

    private Kind(String label, Class<T> type) {
        this.label = label;
        this.type = type;
    }

    public Class<T> type() {
        return type;
    }

    /** Makes the extensions of this kind that the module path or the class path provides. */
    public Iterable<T> providers() {
        return ServiceLoader.load(type);
    }

    /** How messages name an extension of this kind, such as "policy 'lush'". */
    public String describe(String id) {
        return label + " '" + id + "'";
    }

    @Override
    public String toString() {
        return label;
    }
}
