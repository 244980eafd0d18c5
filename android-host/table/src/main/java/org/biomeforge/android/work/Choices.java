package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/** What the pickers offer. It holds only text and numbers, so that it keeps no bundle's classes alive. */
public record Choices(List<BiomeChoice> biomes) {
    static final Choices NONE = new Choices(List.of());

    /**
     * @param ways with its own first
     * @param objects the kinds of object that it adds
     */
    public record BiomeChoice(String id, String name, int width, int height, List<Way> ways, List<String> objects) {}

    /**
     * A generator and a policy that work together on a biome.
     *
     * @param policy empty if the generator has none
     * @param hasDial whether the difficulty changes its maps
     */
    public record Way(String generator, String policy, boolean hasDial) {}

    /**
     * Biomes whose maps are a game's levels come last, as the others are what a table is mostly for.
     *
     * @param trouble is told of each biome or plugin that has to be left out because it is broken
     */
    static Choices of(Engine engine, Consumer<String> trouble) {
        List<Biome> biomes = new ArrayList<>();
        engine.catalog().ids(Kind.BIOME).forEach(id -> unlessBroken(() -> biomes.add(engine.biome(id)), trouble));
        return new Choices(biomes.stream()
                .sorted(Comparator.comparing(biome -> biome.game().isPresent()))
                .map(biome -> choiceOf(biome, engine.catalog(), trouble))
                .collect(Collectors.toList()));
    }

    private static BiomeChoice choiceOf(Biome biome, Catalog catalog, Consumer<String> trouble) {

        List<Way> ways = new ArrayList<>();
        for (String generator : catalog.generatorsFor(biome)) {
            List<String> policies = catalog.policiesFor(biome, generator);
            for (String policy : policies.isEmpty() ? List.of("") : policies) {
                unlessBroken(() -> ways.add(new Way(generator, policy, hasDial(generator, policy, catalog))), trouble);
            }
        }
        String ownPolicy = catalog.findPolicy(biome.policy(), biome).orElse(Biome.USUAL_POLICY);
        ways.sort(Comparator.comparing((Way way) -> !way.generator().equals(biome.generator()))
                .thenComparing(Way::generator)
                .thenComparing(way -> !way.policy().equals(ownPolicy)));
        return new BiomeChoice(
                biome.id(),
                biome.name(),
                Order.nearestSide(biome.width()),
                Order.nearestSide(biome.height()),
                ways,
                List.copyOf(biome.objects().keySet()));
    }

    private static boolean hasDial(String generator, String policy, Catalog catalog) {
        return PluginException.guard(
                        Kind.GENERATOR.describe(generator), catalog.get(Kind.GENERATOR, generator)::hasDial)
                || !policy.isEmpty()
                        && PluginException.guard(
                                Kind.POLICY.describe(policy), catalog.get(Kind.POLICY, policy)::hasDial);
    }

    private static void unlessBroken(Runnable step, Consumer<String> trouble) {
        try {
            step.run();
        } catch (InputException | PluginException broken) {
            trouble.accept(String.valueOf(broken.getMessage()));
        }
    }

    public Optional<BiomeChoice> biome(String id) {
        return biomes.stream().filter(biome -> biome.id().equals(id)).findFirst();
    }

    public String nameOf(String biomeId) {
        return Captions.capitalized(biome(biomeId).map(BiomeChoice::name).orElse(biomeId));
    }

    private Stream<Way> ways(String biomeId, Predicate<Way> wanted) {
        return biome(biomeId).map(BiomeChoice::ways).orElse(List.of()).stream().filter(wanted);
    }

    public List<String> generators(String biomeId) {
        return ways(biomeId, way -> true).map(Way::generator).distinct().collect(Collectors.toList());
    }

    public List<String> policies(String biomeId, String generator) {
        return ways(
                        biomeId,
                        way -> way.generator().equals(generator)
                                && !way.policy().isEmpty())
                .map(Way::policy)
                .collect(Collectors.toList());
    }

    /** Whether an order's difficulty changes its map. */
    public boolean hasDial(Order order) {
        return ways(order.biome(), Way::hasDial)
                .anyMatch(way -> way.generator().equals(order.generator())
                        && way.policy().equals(order.policy()));
    }

    /** What to choose for the dial to act on a biome: policies, and generators that have none. */
    public List<String> dials(String biomeId) {
        return ways(biomeId, Way::hasDial)
                .map(way -> way.policy().isEmpty() ? way.generator() : way.policy())
                .collect(Collectors.toList());
    }

    /** The kinds of object that can be placed on a map. */
    public List<String> objects(TileMap map) {
        Set<String> kinds = new LinkedHashSet<>(MapObject.KINDS);
        biome(map.biome()).ifPresent(biome -> kinds.addAll(biome.objects()));
        kinds.addAll(map.story().kinds().keySet());
        return List.copyOf(kinds);
    }

    /** An order for another biome, with its own generator and policy. The size stays if both biomes usually have the same. */
    public Order switchTo(BiomeChoice next, Order order) {
        boolean alike = biome(order.biome())
                .filter(last -> last.width() == next.width() && last.height() == next.height())
                .isPresent();
        return fit((alike ? order : order.withSize(next.width(), next.height())).withBiome(next.id()));
    }

    /** The nearest order that names only what is installed and works together. */
    public Order fit(Order order) {
        if (!biomes.isEmpty() && !biome(order.biome()).isPresent()) {
            return switchTo(biomes.get(0), order);
        }
        String generator = orFirst(order.generator(), generators(order.biome()));
        return order.withGenerator(generator).withPolicy(orFirst(order.policy(), policies(order.biome(), generator)));
    }

    private static String orFirst(String wanted, List<String> ids) {
        return ids.contains(wanted) ? wanted : ids.stream().findFirst().orElse("");
    }
}
