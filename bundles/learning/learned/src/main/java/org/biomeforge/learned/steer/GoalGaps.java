package org.biomeforge.learned.steer;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Setting;
import org.jspecify.annotations.Nullable;

/** How far each measure of a map in the making is from its goal. It is all that the network sees. */
public final class GoalGaps {
    private static final int ABOUT_THE_MAP = 13;
    /** The passable, dead end and open effects, each summed. */
    private static final int PAST_ACTIONS = 3;

    /** The length of an {@link #observation}. */
    public static final int SIZE = ABOUT_THE_MAP + 3 * ShareGap.VALUES + RegionGaps.VALUES + PAST_ACTIONS;

    /** How much of the past actions is kept from one stage to the next. */
    private static final float MEMORY = 0.7f;

    private static final double LEAST_GROUND = 0.1;
    private static final float AMPLE_SLACK = 0.06f;

    private final Grid grid;
    private final KnownCells cells;
    private final float passableWeight;
    private final boolean isContinuous;
    private final ShareGap passable;
    private final ShareGap deadEnds;
    private final ShareGap open;
    private final RegionGaps regions;
    private final Observation observation = new Observation(SIZE);
    private final float[] pastActions = new float[PAST_ACTIONS];
    private int mostUnknown;
    private int unknownBefore;
    private float backtracking;
    private float choicesACell = 1;
    private float freedom;

    GoalGaps(Setting setting, Map<String, Range> goals, KnownCells cells, float passableWeight) {
        grid = cells.grid;
        this.cells = cells;
        this.passableWeight = passableWeight;
        isContinuous = setting.biome().paths().equals("continuous");
        passable = new ShareGap(withSomeGround(goals.get("passable")));
        deadEnds = new ShareGap(goals.get("deadEnds"));
        open = new ShareGap(goals.get("open"));
        regions = new RegionGaps(
                goals.get("route"), goals.get("regions"), setting.goalBox().area());
    }

    /** "At most so much is passable" is met by a map with no ground at all, which nobody means by it. */
    private static @Nullable Range withSomeGround(@Nullable Range goal) {
        return goal == null || goal.min() > 0 ? goal : new Range(Math.min(LEAST_GROUND, goal.max() / 2), goal.max());
    }

    /**
     * @param choices how many the latest stage made
     * @param repeats how many of them were made again after a dead end
     * @param freeChoices the sum, over those choices, of the odds against the likeliest outcome
     */
    void update(int choices, int repeats, float freeChoices) {
        int unknown = cells.count(KnownCells.UNKNOWN);
        backtracking = faded(backtracking, repeats / (choices + 1f));
        freedom = faded(freedom, freeChoices / (choices + 1));
        choicesACell = faded(choicesACell, (choices - repeats + 1f) / (Math.abs(unknownBefore - unknown) + 1));
        unknownBefore = unknown;
        int found = cells.count(KnownCells.PASSABLE);
        mostUnknown = Math.max(mostUnknown, unknown);
        passable.update(found, grid.area() - unknown, grid.area());
        int ways = cells.frontier(KnownCells.PASSABLE);
        passable.sample(ways, ways + cells.frontier(KnownCells.BLOCKED));
        float expected = found + unknown * passable.aim();
        float odds = cells.oddsOfAWay();
        deadEnds.update(cells.expectedDeadEnds(odds), found, expected);
        deadEnds.sample(cells.deadEnds(), cells.withKnownSides());
        open.update(cells.expectedOpen(odds), found, expected);
        open.sample(cells.open(), cells.withKnownRing());
    }

    private static float faded(float past, float latest) {
        return MEMORY * past + (1 - MEMORY) * latest;
    }

    /** Lets the network know how hard it has been pushing. */
    void remember(float[] coefficients) {
        float[] sums = {
            Effect.PASSABLE.in(coefficients)
                    + Effect.PASSABLE_BESIDE.in(coefficients)
                    + Effect.PASSABLE_AHEAD.in(coefficients),
            Effect.DEAD_END.in(coefficients)
                    + Effect.DEAD_ENDS_BESIDE.in(coefficients)
                    + Effect.DEAD_ENDS_AHEAD.in(coefficients),
            Effect.OPEN_BESIDE.in(coefficients) + Effect.OPEN_AHEAD.in(coefficients)
        };
        for (int index = 0; index < PAST_ACTIONS; index++) {
            pastActions[index] = faded(pastActions[index], sums[index]);
        }
    }

    public ShareGap passable() {
        return passable;
    }

    public ShareGap deadEnds() {
        return deadEnds;
    }

    public ShareGap open() {
        return open;
    }

    public RegionGaps regions() {
        return regions;
    }

    /** From 1 while any goal is in doubt, down to 0 when all are shares that lie well inside their ranges. */
    float urgency() {
        float slack = Math.min(passable.slack(), Math.min(deadEnds.slack(), open.slack()));
        return regions.isSet() ? 1 : Math.max(0, 1 - slack / AMPLE_SLACK);
    }

    /** The part of the map whose passability is known. */
    public float knownPart() {
        return 1 - cells.count(KnownCells.UNKNOWN) / (float) Math.max(1, grid.area());
    }

    /** The network's inputs. The array is reused. */
    public float[] observation() {
        int unknown = cells.count(KnownCells.UNKNOWN);
        observation.add(2 * knownPart() - 1);
        observation.add(3 / (float) Math.sqrt(1 + unknown / 4.0));
        observation.add(2f * unknown / Math.max(1, mostUnknown) - 1);
        observation.add(40 / (float) Math.sqrt(100 + grid.area()) - 2);
        observation.add(grid.topology().isHex() ? 1 : 0);
        observation.add(grid.levels() > 1 ? 1 : 0);
        observation.add(isContinuous ? 1 : 0);
        observation.add(4 * passableWeight - 2);
        observation.add(4f * cells.withKnownRing() / (1 + cells.count(KnownCells.PASSABLE)) - 2);
        observation.add(4 * backtracking);
        observation.add(8 * freedom - 2);
        observation.add(3 * choicesACell - 2);
        observation.add((grid.levels() - 1) / 3f);
        passable.describe(observation);
        deadEnds.describe(observation);
        open.describe(observation);
        regions.describe(observation, cells.count(KnownCells.PASSABLE));
        for (float action : pastActions) {
            observation.addSquashed(action);
        }
        return observation.finish();
    }

    /** The errors that the map has so far, one for each measure. Training pays for shrinking them. */
    public float[] errors() {
        float route = Math.max(0, regions.routeError()) + knownPart() * Math.min(0, regions.forecastError());
        return new float[] {passable.error(), deadEnds.error(), open.error(), route, regions.lostRegions()};
    }

    /** As {@link #errors}, for a finished map with these measures by name. */
    public float[] errorsOf(ToDoubleFunction<String> measures) {
        return new float[] {
            passable.errorOf(measures.applyAsDouble("passable")),
            deadEnds.errorOf(measures.applyAsDouble("deadEnds")),
            open.errorOf(measures.applyAsDouble("open")),
            regions.errorOf(measures.applyAsDouble("route")),
            regions.surplusOf(measures.applyAsDouble("regions"))
        };
    }
}
