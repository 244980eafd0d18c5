package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.solve.Measure;

/** Asks every biome and plugin what it offers. One that breaks when asked does not keep the others from being listed. */
final class ChoiceFinder {
    private final Operations operations;
    private final Catalog catalog;
    private final Set<String> problems = new LinkedHashSet<>();

    ChoiceFinder(Operations operations) {
        this.operations = operations;
        catalog = operations.engine().catalog();
    }

    Choices find() {
        List<Choices.BiomeChoice> biomes = each(operations.biomeIds(), id -> biome(id, operations.biome(id)));
        biomes.sort(Comparator.comparing(
                        (Choices.BiomeChoice biome) -> !biome.game().isEmpty())
                .thenComparing(Choices.BiomeChoice::topology));
        List<String> unreadable = new ArrayList<>(operations.biomeIds());
        biomes.forEach(biome -> unreadable.remove(biome.id()));
        List<Choices.GeneratorChoice> generators =
                each(catalog.ids(Kind.GENERATOR), id -> generator(id, "", List.of()));
        List<Choices.FormatChoice> formats =
                each(catalog.ids(Kind.RENDERER), id -> new Choices.FormatChoice(id, ExportedFile.ending(catalog, id)));
        return new Choices(biomes, unreadable, generators, formats, List.copyOf(problems));
    }

    private Choices.BiomeChoice biome(String id, Biome biome) {
        HostLimits limits = operations.limits();
        Set<String> kinds = new LinkedHashSet<>(MapObject.KINDS);
        kinds.addAll(biome.objects().keySet());
        return new Choices.BiomeChoice(
                id,
                biome.name(),
                operations.isBuiltIn(id),
                biome.game().orElse(""),
                biome.topology(),
                MapSize.of(limits.nearest(biome.extent())),
                biome.presets().stream().map(preset -> preset(preset, biome)).collect(Collectors.toList()),
                usualGenerator(biome),
                each(catalog.generatorsFor(biome), generator -> generatorFor(biome, generator)),
                Stream.concat(
                                biome.tiles().stream().map(Tile::name),
                                biome.furniture().stream().map(Furniture::name))
                        .distinct()
                        .collect(Collectors.toList()),
                List.copyOf(kinds),
                !biome.goals().isEmpty(),
                each(operations.measureIds(biome.topology()), this::measure),
                catalog.idsFor(Kind.RENDERER, biome.topology()));
    }

    private String usualGenerator(Biome biome) {
        return biome.plainGenerator()
                .filter(catalog.generatorsFor(biome)::contains)
                .orElse(biome.generator());
    }

    private Choices.PresetChoice preset(Preset preset, Biome biome) {
        return new Choices.PresetChoice(
                preset.id(),
                preset.name(),
                preset.description(),
                MapSize.of(operations.limits().nearest(preset.size().orElse(biome.extent()))),
                preset.generator().orElseGet(() -> usualGenerator(biome)),
                preset.difficulty().orElse(Request.USUAL_DIFFICULTY));
    }

    /** Its first policy is the biome's, or else the one that is named after both the generator and the biome. */
    private Choices.GeneratorChoice generatorFor(Biome biome, String id) {
        List<String> fitting = catalog.policiesFor(biome, id);
        String first = Stream.of(biome.policy(), id, Biome.USUAL_POLICY)
                .map(name -> catalog.findPolicy(name, biome).orElse(""))
                .filter(fitting::contains)
                .findFirst()
                .orElse(fitting.isEmpty() ? "" : fitting.get(0));
        return generator(id, first, each(fitting, this::policy));
    }

    private Choices.GeneratorChoice generator(String id, String firstPolicy, List<Choices.PolicyChoice> policies) {
        Generator generator = catalog.get(Kind.GENERATOR, id);
        return PluginException.guard(
                Kind.GENERATOR.describe(id),
                () -> new Choices.GeneratorChoice(
                        id, new TreeMap<>(generator.options()), generator.hasDial(), firstPolicy, policies));
    }

    private Choices.MeasureChoice measure(String id) {
        Measure measure = catalog.get(Kind.MEASURE, id);
        return PluginException.guard(Kind.MEASURE.describe(id), () -> {
            Range span = measure.span();
            if (!Double.isFinite(span.max()) || span.max() == span.min()) {
                throw new IllegalStateException("a dial cannot span " + span);
            }
            return new Choices.MeasureChoice(
                    id, Objects.requireNonNull(measure.description()), span, measure.isCount());
        });
    }

    private Choices.PolicyChoice policy(String id) {
        return new Choices.PolicyChoice(
                id, PluginException.guard(Kind.POLICY.describe(id), catalog.get(Kind.POLICY, id)::hasDial));
    }

    private <T> List<T> each(Collection<String> ids, Function<String, T> describe) {
        List<T> described = new ArrayList<>();
        for (String id : ids) {
            try {
                described.add(describe.apply(id));
            } catch (InputException | PluginException broken) {
                problems.add(String.valueOf(broken.getMessage()));
            }
        }
        return described;
    }
}
