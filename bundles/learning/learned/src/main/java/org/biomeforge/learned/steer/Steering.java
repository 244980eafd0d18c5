package org.biomeforge.learned.steer;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.NeighborScores;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;
import org.jspecify.annotations.Nullable;

/**
 * Steers one map toward its goals. The map is drawn in stages, which shorten toward its end. Before each, a controller is shown
 * the gaps to the goals, and says how much each {@link Effect} is worth. Every choice of the stage is scored by that, so the
 * controller runs some 30 times a map, whatever its size.
 */
public final class Steering implements Weigher {
    private static final Map<Biome, Lookahead> LOOKAHEADS = Collections.synchronizedMap(new WeakHashMap<>());
    /** A stage covers at most one part in this many of the cells to draw, and of those that are left. */
    private static final int PARTS_OF_ALL = 16;

    private static final int PARTS_OF_THE_REST = 5;
    private static final int LEAST_STAGE = 4;
    /** A stage ends early once this many more choices than it has cells were made again. */
    private static final int MOST_REPEATS = 16;
    /** A choice counts as made again if its cell had one of this many latest ones, which a repair seldom gives it. */
    private static final int RECENT_CHOICES = 24;

    /** The regions are surveyed again once this part of the map has been taken back, and sooner toward its end. */
    private static final int PARTS_BETWEEN_SURVEYS = 16;

    private final Setting setting;
    private final Function<GoalGaps, float[]> controller;
    private final Grid grid;
    /** If so, a cell is weighed once for each window that it lies in. */
    private final boolean hasPatterns;

    private final Lookahead lookahead;
    private final KnownCells cells;
    private final GoalGaps gaps;
    private final @Nullable Regions regions;
    private final Walls walls;
    private final @Nullable NeighborScores likes;
    private final OptionScorer scorer;
    private final int[] changed;
    private final boolean[] isChanged;
    /** By cell: the number of its latest choice. */
    private final int[] chosenAt;

    private int allChoices = RECENT_CHOICES;
    private int changedCount;
    /** In this stage: all choices, and those that were made again. */
    private int choices;

    private int repeats;
    private float freeChoices;
    private float[] coefficients = new float[Effect.COUNT];
    /** How many cells were unknown at the first choice, and when the latest stage began. */
    private int unknownAtFirst = -1;

    private int unknownAtStage;
    /** By state: the cells that were taken back since the latest survey of their kind. */
    private final int[] takenBack = new int[KnownCells.STATES];

    private int stageLength;

    /** @param controller gives a coefficient for each {@link Effect}, in an array that it may reuse */
    public Steering(Setting setting, Map<String, Range> goals, Function<GoalGaps, float[]> controller) {
        this.setting = setting;
        this.controller = controller;
        grid = measuredGrid(setting);
        hasPatterns = setting.biome().patterns().isPresent();
        lookahead = LOOKAHEADS.computeIfAbsent(setting.biome(), Lookahead::new);
        cells = new KnownCells(grid);
        gaps = new GoalGaps(setting, goals, cells, lookahead.passableWeight);
        regions = gaps.regions().isSet() ? new Regions(cells) : null;
        walls = new Walls(cells);
        likes = lookahead.hasLikes ? new NeighborScores(setting) : null;
        scorer = new OptionScorer(
                lookahead, cells, walls, regions, gaps.regions().mostSteps());
        changed = new int[grid.size()];
        isChanged = new boolean[grid.size()];
        chosenAt = new int[grid.size()];
        setting.watch((wave, cell) -> noteChange(cell));
    }

    /** Goals for a part of the map measure it as a map of its own, so all else is cut away. */
    private static Grid measuredGrid(Setting setting) {
        Grid whole = setting.grid();
        Box box = setting.goalBox();
        if (box.equals(whole.extent().box())) {
            return whole;
        }
        return new Grid(
                whole.extent(),
                CellSet.of(IntStream.range(0, whole.size())
                        .filter(cell -> whole.isBlank(cell)
                                || !box.contains(whole.extent().cell(cell)))));
    }

    public GoalGaps gaps() {
        return gaps;
    }

    /** A cell is looked at only before the next choice, as it may change many times until then, or change back. */
    private void noteChange(int cell) {
        if (!isChanged[cell]) {
            isChanged[cell] = true;
            changed[changedCount++] = cell;
        }
    }

    @Override
    public void weigh(Choice choice) {
        if (likes != null) {
            likes.applyTo(choice, 0);
        }
        // Following each block that a repair tries and takes back costs more than the steering saves.
        if (!setting.isRepairing()) {
            steer(choice);
        }
    }

    private void steer(Choice choice) {
        WaveView wave = choice.wave();
        for (int index = 0; index < changedCount; index++) {
            isChanged[changed[index]] = false;
            lookAt(wave, changed[index]);
        }
        changedCount = 0;
        int unknown = cells.count(KnownCells.UNKNOWN);
        if (Math.abs(unknown - unknownAtStage) >= stageLength || repeats > stageLength + MOST_REPEATS) {
            beginStage(unknown);
        }
        choices++;
        repeats += allChoices - chosenAt[choice.cell()] < RECENT_CHOICES && !hasPatterns ? 1 : 0;
        chosenAt[choice.cell()] = allChoices++;
        // On an empty map any tile may come, and a rare one, such as an indoor floor, would set the terrain of all the
        // rest.
        if (!grid.isBlank(choice.cell()) && unknown < grid.area()) {
            freeChoices += scorer.weigh(choice, coefficients);
        }
    }

    private void lookAt(WaveView wave, int cell) {
        int state = KnownCells.UNKNOWN;
        if (wave.mustBe(cell, lookahead.passable)) {
            state = KnownCells.PASSABLE;
        } else if (!wave.mayBe(cell, lookahead.passable)) {
            state = KnownCells.BLOCKED;
        }
        boolean climbs = state == KnownCells.PASSABLE && grid.levels() > 1 && wave.mustBe(cell, lookahead.climbable);
        int old = cells.state(cell);
        if ((state != old || climbs != cells.climbs(cell)) && !grid.isBlank(cell)) {
            cells.set(cell, state, climbs);
            if (unknownAtFirst >= 0) {
                takenBack[old]++;
                walls.update(cell);
                if (regions != null) {
                    regions.update(cell, old);
                }
            }
        }
    }

    /** Whether so many cells of a state were taken back that a survey is due. If so, the count starts again. */
    private boolean isSurveyDue(int state, int unknown) {
        boolean isDue = takenBack[state] > Math.min(grid.area(), 4 * unknown) / PARTS_BETWEEN_SURVEYS;
        takenBack[state] = isDue ? 0 : takenBack[state];
        return isDue;
    }

    private void beginStage(int unknown) {
        boolean isFirst = unknownAtFirst < 0;
        unknownAtFirst = isFirst ? unknown : unknownAtFirst;
        unknownAtStage = unknown;
        stageLength = Math.max(LEAST_STAGE, Math.min(unknownAtFirst / PARTS_OF_ALL, unknown / PARTS_OF_THE_REST));
        gaps.update(choices, repeats, freeChoices);
        choices = 0;
        repeats = 0;
        freeChoices = 0;
        if (isFirst || isSurveyDue(KnownCells.BLOCKED, unknown)) {
            walls.survey();
        }
        if (regions != null) {
            if (isFirst || isSurveyDue(KnownCells.PASSABLE, unknown)) {
                regions.survey();
            }
            gaps.regions().update(regions, gaps.knownPart());
        }
        coefficients = controller.apply(gaps);
        gaps.remember(coefficients);
    }
}
