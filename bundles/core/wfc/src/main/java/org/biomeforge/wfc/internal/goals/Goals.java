package org.biomeforge.wfc.internal.goals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Measure;

/** The goals that a request is to be drawn again or repaired for, with their measures looked up. */
public final class Goals {
    /** Beyond this a biome's own goals are not tried for, since regions and routes cost more with every cell. */
    private static final int MOST_CELLS_FOR_WISHES = 64 * 64;

    private static final int DECIMALS = 3;

    /** The cheap ones come first. */
    final List<Goal> all = new ArrayList<>();

    final Box box;

    private Goals(Request request, Map<String, Range> ranges, Catalog catalog) {
        box = request.goalBox().orElse(request.extent().box());
        ranges.forEach((id, range) -> all.add(new Goal(
                id,
                Kind.MEASURE.describe(id),
                catalog.get(Kind.MEASURE, id, request.biome().topology()),
                range)));
        all.sort(Comparator.<Goal, Boolean>comparing(goal -> !goal.isCheap).thenComparing(goal -> goal.id));
    }

    /** Those that bind; or else the biome's own, if the request {@linkplain #heedsWishes heeds} them. */
    public static Goals of(Request request, Catalog catalog) {
        return new Goals(request, heedsWishes(request) ? request.biome().goals() : request.goals(), catalog);
    }

    /** As {@link #of}, and if the request heeds wishes, that the biome's game finds the level playable. */
    public static Goals forRepair(Request request, Catalog catalog, Optional<Game> game) {
        Goals goals = of(request, catalog);
        if (game.isPresent() && heedsWishes(request)) {
            String owner = Kind.GAME.describe(game.get().id());
            try {
                Measure measure = new PlayabilityMeasure(request.biome(), PluginException.guard(owner, () -> game.get()
                        .referee(request.biome(), request.grid())));
                goals.all.add(new Goal(measure.id(), owner, measure, PlayabilityMeasure.PLAYABLE));
            } catch (InputException cannotJudge) {
                // A wish is no reason to refuse a map.
            }
        }
        return goals;
    }

    /** Whether it asks for the biome's usual kind of map, and for nothing that the biome's own goals might work against. */
    private static boolean heedsWishes(Request request) {
        boolean isMadeAsUsual = !request.namesPolicy()
                && (request.generator().equals(request.biome().generator())
                        || request.biome().plainGenerator().equals(Optional.of(request.generator())))
                && request.options().isEmpty()
                && !request.from().isPresent()
                && request.backtracks()
                && !request.allowsFallback();
        boolean isPlain = request.goals().isEmpty()
                && request.rules().isEmpty()
                && !request.hasExtraRules()
                && request.hasGlobalRules()
                && request.blank().isEmpty()
                && !request.wraps();
        return isMadeAsUsual
                && isPlain
                && request.attempts() != 1
                && request.extent().size() <= MOST_CELLS_FOR_WISHES;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public Score score(TileMap map) {
        return isEmpty() ? Score.NO_GOALS : new MeasuredBox(map.grid(), box, map::at).score(all);
    }

    /** @param effort what was tried, such as "in 3 attempts" */
    public NoMapException missed(Score closest, String effort) {
        Map<String, Double> values = new LinkedHashMap<>();
        List<String> reached = new ArrayList<>();
        String rule = "";
        for (int index = 0; index < all.size(); index++) {
            Goal goal = all.get(index);
            double value = closest.value(index);
            boolean met = goal.range.contains(value);
            values.put(goal.id, value);
            reached.add(goal.id + " " + rounded(value, goal.range) + (met ? " (met)" : " (wanted " + goal.range + ")"));
            rule = met || !rule.isEmpty() ? rule : "the goal " + goal.id + " (" + goal.range + ")";
        }
        return NoMapException.ofMissedGoals(
                rule, "no map met the goals " + effort + "; the closest had " + String.join(", ", reached), values);
    }

    /** Rounds away from the range, so that a narrow miss does not look like a hit. */
    private static String rounded(double value, Range range) {
        RoundingMode away = value < range.min() ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, range.contains(value) ? RoundingMode.HALF_UP : away)
                .stripTrailingZeros()
                .toPlainString();
    }
}
