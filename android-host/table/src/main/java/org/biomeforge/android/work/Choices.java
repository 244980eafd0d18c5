package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/** What the pickers offer. It holds only text, so that it keeps no bundle's classes alive. */
public record Choices(List<BiomeChoice> biomes, List<String> generators) {
    static final Choices NONE = new Choices(List.of(), List.of());

    /**
     * @param policies those that fit it, with its own first
     * @param objects the kinds of object that it adds
     */
    public record BiomeChoice(String id, String name, List<String> policies, List<String> objects) {}

    /** @param trouble is told of each biome or policy that has to be left out because it is broken */
    static Choices of(Engine engine, Consumer<String> trouble) {
        List<BiomeChoice> biomes = new ArrayList<>();
        for (String id : engine.catalog().ids(Kind.BIOME)) {
            try {
                Biome biome = engine.biome(id);
                biomes.add(new BiomeChoice(
                        id,
                        biome.name(),
                        policies(engine.catalog(), biome, trouble),
                        List.copyOf(biome.objects().keySet())));
            } catch (InputException | PluginException broken) {
                trouble.accept(String.valueOf(broken.getMessage()));
            }
        }
        return new Choices(
                biomes, usualFirst(Order.usual().generator(), engine.catalog().ids(Kind.GENERATOR)));
    }

    private static List<String> policies(Catalog catalog, Biome biome, Consumer<String> trouble) {
        List<String> fitting = new ArrayList<>();
        for (String id : catalog.ids(Kind.POLICY)) {
            try {
                if (!catalog.misfit(id, biome).isPresent()) {
                    fitting.add(id);
                }
            } catch (InputException | PluginException broken) {
                trouble.accept(String.valueOf(broken.getMessage()));
            }
        }
        return usualFirst(catalog.findPolicy(biome.policy(), biome).orElse(Biome.USUAL_POLICY), fitting);
    }

    private static List<String> usualFirst(String usual, Collection<String> ids) {
        return ids.stream()
                .sorted(Comparator.comparing(id -> !id.equals(usual)))
                .collect(Collectors.toList());
    }

    public Optional<BiomeChoice> biome(String id) {
        return biomes.stream().filter(biome -> biome.id().equals(id)).findFirst();
    }

    public String nameOf(String biomeId) {
        return Captions.capitalized(biome(biomeId).map(BiomeChoice::name).orElse(biomeId));
    }

    public List<String> policies(String biomeId) {
        return biome(biomeId).map(BiomeChoice::policies).orElse(List.of());
    }

    /** The kinds of object that can be placed on a map. */
    public List<String> objects(TileMap map) {
        Set<String> kinds = new LinkedHashSet<>(MapObject.KINDS);
        biome(map.biome()).ifPresent(biome -> kinds.addAll(biome.objects()));
        kinds.addAll(map.story().kinds().keySet());
        return List.copyOf(kinds);
    }

    /** The nearest order that names only what is installed. */
    public Order fit(Order order) {
        Order known = biomes.isEmpty() || biome(order.biome()).isPresent()
                ? order
                : order.withBiome(biomes.get(0).id());
        return known.withGenerator(orFirst(known.generator(), generators))
                .withPolicy(orFirst(known.policy(), policies(known.biome())));
    }

    private static String orFirst(String wanted, List<String> ids) {
        return ids.isEmpty() || ids.contains(wanted) ? wanted : ids.get(0);
    }
}
