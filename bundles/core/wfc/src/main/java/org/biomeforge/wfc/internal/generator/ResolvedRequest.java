package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.ZoneFrame;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Zoning;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Furnisher;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.wfc.internal.goals.Goals;
import org.biomeforge.wfc.internal.zones.CompiledZones;
import org.biomeforge.wfc.internal.zones.ZonePlanner;

/** A request's path strategy, policy and rules, looked up and read once for however many searches it takes. */
final class ResolvedRequest {
    /** A demand, with the extension that answers for its faults and the words that the user knows it by. */
    record OwnedDemand(String owner, String title, Demand demand) {
        void apply(Plan plan) {
            PluginException.guard(owner, () -> {
                demand.apply(plan);
                return plan;
            });
        }

        OptionalInt reach() {
            return PluginException.guard(owner, demand::reach);
        }

        boolean isNear() {
            return reach().orElse(Integer.MAX_VALUE) <= MOST_REACH;
        }

        boolean holdsInBlocks() {
            return PluginException.guard(owner, demand::holdsInBlocks) && reach().orElse(0) <= MOST_REACH_IN_LARGE_MAPS;
        }
    }

    /** Blocks are solved in windows with a margin of the rules' reach, which must stay small beside them. */
    static final int MOST_REACH = 16;

    /** The blocks of a large map are twice as wide as a world's. */
    private static final int MOST_REACH_IN_LARGE_MAPS = 2 * MOST_REACH;

    /** Two cells on either side of a tile may be its only frontage. */
    private static final int FRONTAGE_REACH = 2;

    final Request request;
    final Biome biome;
    final CompiledBiome compiled;
    final long seed;
    final Policy policy;
    final String policyOwner;
    final Optional<Furnisher> furnisher;
    final Optional<Game> game;
    final Goals goals;
    final OwnedDemand paths;
    final List<OwnedDemand> rules = new ArrayList<>();

    /** Empty if the request has no zones. */
    final Optional<ZonePlanner> zones;

    private final Zoning zoning;

    ResolvedRequest(Request request, Catalog catalog) {
        this(request, catalog, request.zoneFrame());
    }

    ResolvedRequest(Request request, Catalog catalog, ZoneFrame frame) {
        this.request = request;
        biome = request.biome();
        Topology topology = biome.topology();
        if (biome.patterns().isPresent() && topology != Topology.SQUARE) {
            throw new InputException("patterns do not work on a " + topology + " grid; learn with a pattern size of 1");
        }
        compiled = CompiledBiome.of(biome);
        seed = Seeds.of(request.seed());
        zoning = frame.zoning();
        zones = request.zones().isEmpty()
                ? Optional.empty()
                : Optional.of(new ZonePlanner(compiledZones(), frame, request));
        paths = new OwnedDemand(
                Kind.PATHS.describe(biome.paths()), biome.paths(), catalog.get(Kind.PATHS, biome.paths(), topology));
        policy = catalog.policyFor(request.policy(), biome);
        policyOwner = Kind.POLICY.describe(request.policy());
        if (PluginException.guard(policyOwner, policy::needsItsGenerator)) {
            throw new InputException(policyOwner + " does not weigh the solver's choices, so it needs the generator "
                    + PluginException.guard(policyOwner, policy::generator));
        }
        if (!request.namesPolicy() && !biome.policyWarning().isEmpty()) {
            request.warn(biome.policyWarning());
        }
        furnisher = PluginException.guard(policyOwner, () -> policy.adapt(Furnisher.class))
                .filter(any -> request.hasGlobalRules());

        game = biome.game().map(id -> catalog.get(Kind.GAME, id, topology));
        goals = Goals.forRepair(request, catalog, game);
        if (request.allowsFallback() && compiled.patterns != null) {
            throw new InputException(
                    "the fallback cannot be used with " + biome.id() + ", as its maps are made of patterns");
        }
        if (request.hasGlobalRules()) {
            game.ifPresent(played -> PluginException.guard(Kind.GAME.describe(played.id()), () -> played.rules(biome))
                    .forEach(clause -> add(clause, catalog)));
            biome.rules().forEach(clause -> add(clause, catalog));
        }
        request.rules().forEach(clause -> add(clause, catalog));
    }

    private CompiledZones compiledZones() {
        return request.zones().equals(biome.zonesOf(zoning.preset()))
                ? compiled.zonesOf(zoning.preset(), biome)
                : new CompiledZones(biome, request.zones());
    }

    private void add(Clause clause, Catalog catalog) {
        Rule rule = catalog.get(Kind.RULE, clause.rule(), biome.topology());
        String owner = Kind.RULE.describe(clause.rule());
        rules.add(new OwnedDemand(
                owner, clause.toString(), PluginException.guard(owner, () -> rule.bind(clause, biome))));
    }

    /** What can only be met with the whole map in view, in the user's words. Pins are not among it. */
    List<String> wholeMapDemands() {
        List<String> found = new ArrayList<>();
        if (request.hasGlobalRules()) {
            if (!paths.isNear()) {
                found.add("paths: " + paths.title);
            }
            biome.connected().forEach(label -> found.add("connected: " + label));
        }
        rules.stream().filter(rule -> !rule.isNear()).forEach(rule -> found.add(rule.title));
        found.addAll(oneSearchSettings());
        return found;
    }

    /** Whether every rule can be kept when a map is made in blocks. */
    boolean holdsInBlocks() {
        return (!request.hasGlobalRules() || paths.holdsInBlocks())
                && rules.stream().allMatch(OwnedDemand::holdsInBlocks)
                && oneSearchSettings().isEmpty();
    }

    /** What else than a rule needs the whole map in one search, in the user's words. */
    private List<String> oneSearchSettings() {
        List<String> found = new ArrayList<>();
        if (request.hasGlobalRules()
                && biome.patterns().filter(Patterns::hasGround).isPresent()) {
            found.add("a ground row");
        }
        furnisher.ifPresent(any -> found.add(policyOwner + ", which places objects"));
        if (!request.goals().isEmpty()) {
            found.add("goals");
        }
        if (request.wraps()) {
            found.add("wrapping");
        }
        if (request.allowsFallback() || !request.backtracks() || request.mustBePlayable()) {
            found.add(request.allowsFallback() ? "the fallback" : "a judgement of the whole level");
        }
        if (request.hasExtraRules() || !request.blank().isEmpty()) {
            found.add("a sketch or an outline");
        }
        return found;
    }

    /** How many rules and networks a search has to keep, beside adjacency and the path strategy. */
    int ruleCount() {
        return rules.size() + biome.connected().size();
    }

    /** How far a cell bears on others, by the rules that have a reach. */
    int reach() {
        int reach = Math.max(
                compiled.hasFrontage ? FRONTAGE_REACH : 1, paths.reach().orElse(0));
        reach = Math.max(reach, biome.patterns().map(Patterns::size).orElse(1) - 1);
        for (OwnedDemand rule : rules) {
            reach = Math.max(reach, rule.reach().orElse(0));
        }
        return reach;
    }

    /** Starts a map of these variants, labelled with the request. */
    TileMap.Builder toMap(Extent extent, IntUnaryOperator variants) {
        boolean canFindZonesAgain = zones.isPresent() && request.zones().equals(biome.zonesOf(zoning.preset()));
        return compiled.toMap(extent, variants)
                .zoning(canFindZonesAgain ? zoning : null)
                .biome(biome.id())
                .cellSize(biome.cellSize().orElse(null))
                .seed(request.seed())
                .policy(request.policy())
                .rules(request.rules())
                .wrap(request.wrap());
    }
}
