package org.biomeforge.wfc.internal.engine;

import java.util.function.Function;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.goals.Goals;
import org.biomeforge.wfc.internal.goals.Score;

/** Holds any generator to a request's goals. One that does not repair its maps is asked again, with derived seeds. */
final class GoalKeeper {
    private static final int DRAWS_FOR_GOALS = 200;
    private static final int DRAWS_FOR_WISHES = 20;

    /** Fewer draws of a large map are made by default, so that goals beyond reach are given up in seconds. */
    private static final int MOST_CELLS_DRAWN = 4_000_000;

    private final Request request;
    private final Catalog catalog;
    private final Function<Request, TileMap> generator;
    private final Goals goals;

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
        return repairs ? drawOnce() : drawAgain();
    }

    private TileMap drawOnce() {
        if (request.goals().isEmpty()) {
            return generator.apply(request);
        }
        String policy =
                request.namesPolicy() ? request.policy() : catalog.policyForGoals(request.policy(), request.biome());
        TileMap map = generator.apply(
                policy.equals(request.policy())
                        ? request
                        : request.toBuilder().policy(policy).build());
        return checked(map, goals.score(map), request.attempts());
    }

    /** The map keeps the request's seed, as that leads to the same draws again. */
    private TileMap drawAgain() {
        int usual = request.goals().isEmpty() ? DRAWS_FOR_WISHES : DRAWS_FOR_GOALS;
        int most = request.attempts() > 0
                ? request.attempts()
                : Math.max(
                        1, Math.min(usual, MOST_CELLS_DRAWN / request.extent().size()));
        TileMap closest = generator.apply(request.toBuilder().attempts(1).build());
        Score best = goals.score(closest);
        for (int attempt = 2; attempt <= most && !best.isMet(); attempt++) {
            try {
                TileMap map = generator.apply(request.toBuilder()
                        .attempts(1)
                        .seed(request.seed() + "/" + attempt)
                        .build());
                Score score = goals.score(map);
                if (score.isBetterThan(best)) {
                    closest = map.toBuilder().seed(request.seed()).build();
                    best = score;
                }
            } catch (NoMapException unlucky) {
                // The first draw has shown that there are maps.
            }
        }
        return checked(closest, best, most);
    }

    private TileMap checked(TileMap map, Score score, int attempts) {
        if (request.goals().isEmpty()) {
            return map;
        }
        if (!score.isMet()) {
            String counted = attempts == 1 ? "in 1 attempt" : "in " + attempts + " attempts";
            throw goals.missed(score, attempts == 0 ? "within the budget" : counted);
        }
        return map.toBuilder().goals(request.goals()).build();
    }
}
