package org.biomeforge.learned.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Ids;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.pcgrl.ActionWeigher;
import org.biomeforge.learned.pcgrl.EditState;
import org.biomeforge.learned.pcgrl.PcgrlAgent;
import org.biomeforge.learned.pcgrl.PcgrlProblem;
import org.biomeforge.learned.pcgrl.Representation;
import org.osgi.service.component.annotations.Component;

/** Has an agent edit a random level, or a given one, toward its game's goal. */
public abstract class PcgrlGenerator implements Generator {
    /** The generator {@code pcgrl-narrow}. */
    @Component(service = Generator.class)
    @ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
    public static final class Narrow extends PcgrlGenerator {
        public Narrow() {
            super(Representation.NARROW);
        }
    }

    /** The generator {@code pcgrl-turtle}. */
    @Component(service = Generator.class)
    @ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
    public static final class Turtle extends PcgrlGenerator {
        public Turtle() {
            super(Representation.TURTLE);
        }
    }

    /** The generator {@code pcgrl-wide}. */
    @Component(service = Generator.class)
    @ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
    public static final class Wide extends PcgrlGenerator {
        public Wide() {
            super(Representation.WIDE);
        }
    }

    private enum AgentKind {
        TRAINED,
        GREEDY,
        RANDOM
    }

    private enum KeptLevel {
        BEST,
        LAST
    }

    private static final String CHANGES = "changes";

    private final Representation representation;

    PcgrlGenerator(Representation representation) {
        this.representation = representation;
    }

    @Override
    public String id() {
        return representation.id();
    }

    @Override
    public Map<String, String> options() {
        return new TreeMap<>(Map.of(
                CHANGES,
                "The most changes, as a number or a share of the cells such as 20%; 100% if not given",
                "agent",
                "trained (the default), or greedy or random, which need no training",
                "result",
                "best (the default) for the best level that the agent passed through, or last"));
    }

    @Override
    public boolean edits() {
        return true;
    }

    @Override
    public Optional<String> misfit(Biome biome, Catalog catalog) {
        Optional<String> unsuited = PcgrlProblem.misfit(biome);
        return unsuited.isPresent() || installedFor(biome, catalog).isPresent()
                ? unsuited
                : Optional.of("no agent has been trained for it; train one with --method " + id()
                        + ", or give --option agent=greedy");
    }

    /** The biome's own agent, or else its game's, which serves a biome that only looks different. */
    private Optional<String> installedFor(Biome biome, Catalog catalog) {
        return Stream.of(Ids.of(id(), biome.id()), Ids.of(id(), biome.game().orElse("")))
                .filter(policy -> catalog.winner(Kind.POLICY, policy).isPresent()
                        && !catalog.misfit(policy, biome).isPresent())
                .findFirst();
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        Options options = Options.of(
                Kind.GENERATOR.describe(id()), request.options(), options().keySet());
        AgentKind kind = options.choice("agent", AgentKind.TRAINED);
        KeptLevel result = options.choice("result", KeptLevel.BEST);
        int budget = budget(options, request.extent().size());
        refuseRules(request);
        if (kind != AgentKind.TRAINED
                && !request.policy().equals(request.biome().policy())) {
            request.warn(Kind.POLICY.describe(request.policy())
                    + " is not used, since the option agent names one that needs no training");
        }
        Optional<PcgrlAgent> trained =
                kind == AgentKind.TRAINED ? Optional.of(agentFor(request, catalog)) : Optional.empty();
        TileVocabulary vocabulary =
                trained.map(PcgrlAgent::vocabulary).orElseGet(() -> TileVocabulary.of(request.biome()));
        PcgrlProblem problem =
                new PcgrlProblem(catalog, request.biome(), vocabulary, request.width(), request.height());
        ActionWeigher weigher = trained.map(agent -> agent.newWeigher(problem))
                .orElse(kind == AgentKind.GREEDY ? ActionWeigher.GREEDY : ActionWeigher.RANDOM);
        PcgrlRequest editing = new PcgrlRequest(request, problem);
        EditState state =
                PluginException.guard(Kind.GAME.describe(request.biome().game().orElse("")), () -> {
                    EditState begun = editing.begin(budget);
                    weigher.edit(begun, representation, Seeds.at(Seeds.of(request.seed()), -2), request::isCancelled);
                    return begun;
                });
        request.effortListener().accept(new Effort(state.steps(), 0));
        return editing.deliver(
                result == KeptLevel.BEST ? state.best() : state.last(),
                trained.map(PcgrlAgent::id).orElse(""));
    }

    private static int budget(Options options, int cells) {
        String text = options.text(CHANGES).orElse("100%");
        if (!text.matches("[0-9]{1,9}|[0-9]{1,3}([.,][0-9]{1,9})? ?%")) {
            throw new InputException("the option " + CHANGES
                    + " is a whole number, or a share of the cells such as 20%, not " + Suggestions.quote(text));
        }
        double number = Double.parseDouble(text.replace(',', '.').replace("%", ""));
        double changes = text.endsWith("%") ? Math.max(Math.signum(number), number * cells / 100) : number;
        return (int) Math.min(cells, changes);
    }

    private void refuseRules(Request request) {
        if (!request.rules().isEmpty()
                || request.hasExtraRules()
                || !request.blank().isEmpty()
                || request.wraps()) {
            throw new InputException(
                    id() + " keeps pins, but no rules, sketch, outline or wrapping; for those, use the generator wfc");
        }
    }

    private PcgrlAgent agentFor(Request request, Catalog catalog) {
        Biome biome = request.biome();
        Optional<PcgrlAgent> asked = catalog.policyFor(request.policy(), biome)
                .adapt(PcgrlAgent.class)
                .filter(agent -> agent.representation() == representation);
        if (asked.isPresent()) {
            return asked.get();
        }
        if (!request.policy().equals(biome.policy())) {
            throw new InputException(Kind.POLICY.describe(request.policy()) + " is not an agent of " + id());
        }
        misfit(biome, catalog).ifPresent(reason -> {
            throw new InputException(id() + " cannot serve the biome " + biome.id() + ": " + reason);
        });
        String installed = installedFor(biome, catalog).orElse("");
        if (!installed.equals(Ids.of(id(), biome.id()))) {
            request.warn(
                    "the biome " + biome.id() + " has no agent of its own that fits, so it falls back to its game's, "
                            + Kind.POLICY.describe(installed));
        }
        return catalog.get(Kind.POLICY, installed)
                .adapt(PcgrlAgent.class)
                .filter(agent -> agent.representation() == representation)
                .orElseThrow(() -> new InputException(Kind.POLICY.describe(installed) + " is not an agent of " + id()));
    }
}
