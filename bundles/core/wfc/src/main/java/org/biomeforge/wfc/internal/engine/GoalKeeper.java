package org.biomeforge.wfc.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.goals.Goals;
import org.biomeforge.wfc.internal.goals.Score;
import org.jspecify.annotations.Nullable;

/**
 * Holds any generator to a request's goals. Whatever seed a map comes from, it keeps the request's, as that leads to the
 * same draws again.
 */
final class GoalKeeper {
    private static final int DRAWS_FOR_GOALS = 200;
    private static final int DRAWS_FOR_WISHES = 20;
    private static final int LAYOUTS_FOR_WISHES = 5;
    private static final int ATTEMPTS_A_LAYOUT = 8;

    /** Fewer draws of a large map are made by default, so that goals beyond reach are given up in seconds. */
    private static final int MOST_CELLS_DRAWN = 4_000_000;

    private static final int ZONED_TRIES = 4;
    private static final int ATTEMPTS_A_TRY = 20;

    /** The tries with zones together get at most half of the attempts and the budget that a request names. */
    private static final int SHARES = 2 * ZONED_TRIES;

    private final Request request;
    private final Catalog catalog;
    private final Function<Request, TileMap> generator;
    private final Goals goals;
    private @Nullable TileMap closest;
    private @Nullable Score best;

    GoalKeeper(Request request, Catalog catalog, Function<Request, TileMap> generator) {
        this.request = request;
        this.catalog = catalog;
        this.generator = generator;
        goals = Goals.of(request, catalog);
    }

    TileMap generate() {
        if (goals.isEmpty()) {
            return generator.apply(request);
        }
        boolean repairs = PluginException.guard(
                Kind.GENERATOR.describe(request.generator()),
                catalog.get(Kind.GENERATOR, request.generator())::repairs);
        if (!repairs) {
            return drawAgain();
        }
        if (request.goals().isEmpty()) {
            return request.zones().isEmpty() || request.attempts() > 0 || request.budget() > 0
                    ? generator.apply(request)
                    : tryLayouts();
        }
        repair();
        return result(request.attempts());
    }

    /** A seed fixes the zones, and on a small map some layouts leave no way to meet the biome's own goals. */
    private TileMap tryLayouts() {
        Request.Builder brief = request.toBuilder().attempts(ATTEMPTS_A_LAYOUT);
        boolean met = draw(brief.build());
        for (int layout = 2; layout <= LAYOUTS_FOR_WISHES && !met; layout++) {
            met = tryToDraw(brief.seed(request.seed() + "/" + layout).build());
        }
        return result(0);
    }

    private TileMap drawAgain() {
        int usual = request.goals().isEmpty() ? DRAWS_FOR_WISHES : DRAWS_FOR_GOALS;
        int most = request.attempts() > 0
                ? request.attempts()
                : Math.max(
                        1, Math.min(usual, MOST_CELLS_DRAWN / request.extent().size()));
        boolean met = draw(request.toBuilder().attempts(1).build());
        for (int attempt = 2; attempt <= most && !met; attempt++) {
            met = tryToDraw(request.toBuilder()
                    .attempts(1)
                    .seed(request.seed() + "/" + attempt)
                    .build());
        }
        return result(most);
    }

    /** Zones may stand in a goal's way. They are only wishes, so they are eased step by step. The last try keeps only those that lie everywhere, and then all are left out. */
    private void repair() {
        int attempts = request.attempts() == 0 ? ATTEMPTS_A_TRY : Math.min(ATTEMPTS_A_TRY, request.attempts() / SHARES);
        long budget = request.budget() / SHARES;
        if (request.zones().isEmpty() || attempts == 0 || (budget == 0 && request.budget() > 0)) {
            draw(request);
            return;
        }
        List<Zone> zones = request.zones();
        for (int tries = 0; tries < ZONED_TRIES && !zones.isEmpty(); tries++) {
            if (tryToDraw(request.toBuilder()
                    .zones(zones)
                    .attempts(attempts)
                    .budget(budget)
                    .build())) {
                warnIfLeftOut(zones);
                return;
            }
            boolean keepsShapes = tries < ZONED_TRIES - 2;
            zones = zones.stream()
                    .filter(zone -> keepsShapes || isBackdrop(zone))
                    .map(this::eased)
                    .collect(Collectors.toList());
        }
        Request withoutZones = request.toBuilder()
                .zones(List.of())
                .attempts(request.attempts() == 0 ? 0 : request.attempts() - ZONED_TRIES * attempts)
                .budget(request.budget() - ZONED_TRIES * budget)
                .build();
        if (closest == null ? draw(withoutZones) : tryToDraw(withoutZones)) {
            warnIfLeftOut(List.of());
        }
    }

    private void warnIfLeftOut(List<Zone> used) {
        if (used.size() < request.zones().size()) {
            request.warn("the goals could not be met with the zones of "
                    + request.biome().id() + ", so those were left out");
        }
    }

    private static boolean isBackdrop(Zone zone) {
        return zone.layout() instanceof ZoneLayout.Everywhere
                && zone.within().isEmpty()
                && zone.outside().isEmpty();
    }

    /** Goals are mostly about where one can walk, so what a zone asks of other tiles stays, and with it the biome's look. */
    private Zone eased(Zone zone) {
        VariantSet passable = request.biome().select(variant -> variant.tile().isPassable());
        TileOdds odds = zone.odds().easedFor(passable);
        boolean mustBePassable = IntStream.range(0, request.biome().variants().size())
                .filter(odds.allowed()::contains)
                .allMatch(passable::contains);
        return new Zone(
                zone.name(), zone.layout(), mustBePassable ? odds.allowingAll() : odds, zone.within(), zone.outside());
    }

    /** Keeps the map if it is the closest so far, and says whether it meets the goals. */
    private boolean draw(Request asked) {
        TileMap map = generator.apply(asked);
        if (closest != null
                && !map.zoning().isPresent()
                && asked.zones().size() == request.zones().size()) {
            // Eased zones lie where the biome's own do, so a reroll may use those.
            map = map.toBuilder().zoning(closest.zoning().orElse(null)).build();
        }
        Score score = goals.score(map);
        if (best == null || score.isBetterThan(best)) {
            closest = map;
            best = score;
        }
        return score.isMet();
    }

    private boolean tryToDraw(Request asked) {
        try {
            return draw(asked);
        } catch (NoMapException none) {
            if (none.isImpossible() && closest == null) {
                throw none;
            }
            return false;
        }
    }

    private TileMap result(int attempts) {
        Score score = Objects.requireNonNull(best);
        if (!score.isMet() && !request.goals().isEmpty()) {
            String counted = attempts == 1 ? "in 1 attempt" : "in " + attempts + " attempts";
            throw goals.missed(score, attempts == 0 ? "within the budget" : counted);
        }
        return Objects.requireNonNull(closest).toBuilder()
                .seed(request.seed())
                .goals(request.goals())
                .build();
    }
}
