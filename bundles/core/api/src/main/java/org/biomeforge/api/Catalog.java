package org.biomeforge.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.FileFormat;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;

/** The extensions that were installed at one moment. It never changes, so a request sees one version of each. */
public final class Catalog {
    /** An extension with what is known of it. */
    public record Entry(Kind<?> kind, String id, Extension extension, Origin origin) {}

    private final List<Entry> byRank;

    public Catalog(Collection<Entry> entries) {
        List<Entry> sorted = new ArrayList<>(entries);
        sorted.sort(
                Comparator.<Entry>comparingInt(entry -> -entry.origin().rank()).thenComparing(Entry::id));
        byRank = List.copyOf(sorted);
    }

    /** Every extension, outranked ones too, from the highest rank down. */
    public List<Entry> entries() {
        return byRank;
    }

    /** The entry that is used for a kind and an id. */
    public Optional<Entry> winner(Kind<?> kind, String id) {
        for (Entry entry : byRank) {
            if (entry.kind() == kind && entry.id().equals(id)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** @throws InputException naming the nearest id, if there is no such extension */
    public <T extends Extension> T get(Kind<T> kind, String id) {
        Entry entry = winner(kind, id)
                .orElseThrow(() -> new InputException(Suggestions.unknown(kind.toString(), id, ids(kind))));
        return kind.type().cast(entry.extension());
    }

    /** @throws InputException if there is no such extension, or it does not {@linkplain Extension#supports support} the grid */
    public <T extends Extension> T get(Kind<T> kind, String id, Topology topology) {
        T extension = get(kind, id);
        if (!PluginException.guard(kind.describe(id), () -> extension.supports(topology))) {
            String others = String.join(", ", idsFor(kind, topology));
            throw new InputException(kind.describe(id) + " does not work on a " + topology + " grid"
                    + (others.isEmpty() ? "" : "; these do: " + others));
        }
        return extension;
    }

    /** The extensions of a kind that support a grid, in alphabetical order. One that fails when asked is left out. */
    public List<String> idsFor(Kind<?> kind, Topology topology) {
        return idsWhere(kind, extension -> extension.supports(topology));
    }

    /** The id under which a policy is installed: that given, or else that of the biome's own, as rl-city is for rl. */
    public Optional<String> findPolicy(String id, Biome biome) {
        Optional<Entry> exact = winner(Kind.POLICY, id);
        return (exact.isPresent() ? exact : winner(Kind.POLICY, Ids.of(id, biome.id()))).map(Entry::id);
    }

    /** Why an installed policy cannot serve a biome, if it cannot. */
    public Optional<String> misfit(String policyId, Biome biome) {
        return PluginException.guard(Kind.POLICY.describe(policyId), () -> misfit(get(Kind.POLICY, policyId), biome));
    }

    private static Optional<String> misfit(Policy policy, Biome biome) {
        return policy.supports(biome.topology())
                ? policy.misfit(biome)
                : Optional.of("it does not work on a " + biome.topology() + " grid");
    }

    /** @throws InputException if there is no such policy for the biome, or it does not fit */
    public Policy policyFor(String id, Biome biome) {
        Optional<String> found = findPolicy(id, biome);
        if (!found.isPresent()) {
            throw new InputException(whyNoPolicy(id, biome));
        }
        misfit(found.get(), biome).ifPresent(reason -> {
            throw new InputException(
                    Kind.POLICY.describe(found.get()) + " does not fit the biome " + biome.id() + ": " + reason);
        });
        return get(Kind.POLICY, found.get());
    }

    private String whyNoPolicy(String id, Biome biome) {
        Predicate<String> isOfThatMethod = other -> other.startsWith(id + "-");
        if (ids(Kind.POLICY).stream().noneMatch(isOfThatMethod)) {
            return Suggestions.unknown(Kind.POLICY.toString(), id, ids(Kind.POLICY));
        }
        String fitting = String.join(
                ", ",
                idsWhere(
                        Kind.POLICY,
                        policy -> isOfThatMethod.test(policy.id())
                                && !misfit(policy, biome).isPresent()));
        return "no " + Kind.POLICY.describe(id) + " has been trained for " + biome.id() + "; train one"
                + (fitting.isEmpty() ? "" : ", or name one that fits its tiles: " + fitting);
    }

    /**
     * The generator to use when only a policy is asked for: the biome's own, unless that or the policy is of the kind that edits.
     *
     * @throws InputException as {@link #policyFor} does
     */
    public String generatorFor(String policyId, Biome biome) {
        String steered = policyFor(policyId, biome).generator();
        boolean weighs = steered.equals(Biome.USUAL_GENERATOR);
        return weighs && !get(Kind.GENERATOR, biome.generator()).edits() ? biome.generator() : steered;
    }

    /** The generators that can serve a biome, in alphabetical order. One that fails when asked is left out. */
    public List<String> generatorsFor(Biome biome) {
        return idsWhere(
                Kind.GENERATOR,
                generator -> generator.supports(biome.topology())
                        && !generator.misfit(biome, this).isPresent());
    }

    /** Likewise, the policies that fit a biome and steer that generator. */
    public List<String> policiesFor(Biome biome, String generator) {
        String steered =
                idsWhere(Kind.GENERATOR, Generator::usesWfc).contains(generator) ? Biome.USUAL_GENERATOR : generator;
        return idsWhere(
                Kind.POLICY,
                policy -> policy.generator().equals(steered)
                        && !misfit(policy, biome).isPresent());
    }

    private <T extends Extension> List<String> idsWhere(Kind<T> kind, Predicate<T> test) {
        return ids(kind).stream()
                .filter(id -> {
                    try {
                        return PluginException.guard(kind.describe(id), () -> test.test(get(kind, id)));
                    } catch (InputException | PluginException broken) {
                        return false;
                    }
                })
                .collect(Collectors.toList());
    }

    /** In alphabetical order. */
    public Set<String> ids(Kind<?> kind) {
        return byRank.stream()
                .filter(entry -> entry.kind() == kind)
                .map(Entry::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * The id of the extension that handles a file, by the ending of its name.
     *
     * @throws InputException naming the nearest ending, if none does
     */
    public <T extends FileFormat> String idForFile(Kind<T> kind, String fileName) {
        String lowerCase = fileName.toLowerCase(Locale.ROOT);
        Set<String> known = new TreeSet<>();
        for (Entry entry : byRank) {
            if (entry.kind() != kind) {
                continue;
            }
            for (String ending : PluginException.guard(kind.describe(entry.id()), get(kind, entry.id())::endings)) {
                if (lowerCase.endsWith("." + ending)) {
                    return entry.id();
                }
                known.add("." + ending);
            }
        }
        int dot = fileName.lastIndexOf('.');
        String ending = dot < 0 ? "" : fileName.substring(dot);
        throw new InputException(fileName + ": " + Suggestions.unknown("file ending", ending, known));
    }
}
