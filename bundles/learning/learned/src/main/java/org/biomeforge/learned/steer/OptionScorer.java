package org.biomeforge.learned.steer;

import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/** Multiplies each option's weight by e to the power of its score, which is the weighted sum of its {@link Effect}s. */
final class OptionScorer {
    /** No option falls further behind the best than this, so whatever the rules allow can still be drawn. */
    private static final float MOST_HANDICAP = 12;

    private static final int SQUARINGS = 6;
    /** An obstacle is rare if it has less than this part of the commonest one's weight. */
    private static final float RARE = 0.2f;
    /** How far a rare obstacle's score may be from the commonest one's. */
    private static final float MOST_FOR_RARE = 0.5f;

    private final Lookahead lookahead;
    private final KnownCells cells;
    private final @Nullable Regions regions;
    private final Walls walls;
    private final float mostSteps;
    private final int directions;

    /** The profiles among the options; and by profile, its weight, its score and the last choice that it was in. */
    private final int[] present;

    private final double[] weights;
    private final float[] scores;
    private final int[] lastChoice;
    private int choices;

    /** The directions of the undecided neighbours, and what each neighbour would score by turning out passable. */
    private final int[] undecided = new int[Topology.MOST_DIRECTIONS];

    private final float[] gains = new float[Topology.MOST_DIRECTIONS];
    private int undecidedCount;
    /** By side: the odds that the neighbour is passable, and 1 if those are not yet known. */
    private final float[] odds = new float[Topology.MOST_DIRECTIONS];

    private final boolean[] unknown = new boolean[Topology.MOST_DIRECTIONS];

    /** @param regions null if no goal speaks of regions or routes */
    OptionScorer(Lookahead lookahead, KnownCells cells, Walls walls, @Nullable Regions regions, float mostSteps) {
        this.walls = walls;
        this.lookahead = lookahead;
        this.cells = cells;
        this.regions = regions;
        this.mostSteps = mostSteps;
        directions = cells.grid.directions();
        present = new int[lookahead.profiles.length];
        weights = new double[present.length];
        scores = new float[present.length];
        lastChoice = new int[present.length];
    }

    /** Returns the odds against the likeliest profile, as they were. */
    float weigh(Choice choice, float[] coefficients) {
        int count = listProfiles(choice);
        if (count < 2) {
            return 0;
        }
        int cell = choice.cell();
        float ownGain = cells.state(cell) == KnownCells.UNKNOWN ? gain(cell, Effect.PASSABLE, coefficients) : 0;
        lookAround(choice.wave(), cell, coefficients);
        for (int index = 0; index < count; index++) {
            scores[present[index]] = score(present[index], ownGain, coefficients);
        }
        keepRareObstacles(count);
        float best = -Float.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            best = Math.max(best, scores[present[index]]);
        }
        for (int index = 0; index < count; index++) {
            scores[present[index]] = exp(scores[present[index]] - best);
        }
        for (int option = 0; option < choice.options(); option++) {
            choice.setWeight(option, choice.weight(option) * scores[lookahead.profileOf[choice.variant(option)]]);
        }
        return freedom(count);
    }

    private float freedom(int count) {
        double total = 0;
        double most = 0;
        for (int index = 0; index < count; index++) {
            double weight = weights[present[index]];
            total += weight;
            most = weight > most ? weight : most;
        }
        return Double.isFinite(total) ? (float) (1 - most / total) : 0;
    }

    private int listProfiles(Choice choice) {
        choices++;
        int count = 0;
        for (int option = 0; option < choice.options(); option++) {
            int profile = lookahead.profileOf[choice.variant(option)];
            double weight = choice.weight(option);
            if (lastChoice[profile] == choices) {
                weights[profile] += weight;
            } else if (weight > 0) {
                lastChoice[profile] = choices;
                weights[profile] = weight;
                present[count++] = profile;
            }
        }
        return count;
    }

    /**
     * A lake or a pyramid shuts off more ground than a tree, so it is the quickest way to a dense map, and the first thing to go
     * from an open one. Holding its score near the tree's keeps it about as rare among obstacles as its author made it.
     */
    private void keepRareObstacles(int count) {
        int commonest = -1;
        for (int index = 0; index < count; index++) {
            int profile = present[index];
            if (!lookahead.isPassable(profile) && (commonest < 0 || weights[profile] > weights[commonest])) {
                commonest = profile;
            }
        }
        for (int index = 0; commonest >= 0 && index < count; index++) {
            int profile = present[index];
            if (!lookahead.isPassable(profile)
                    && weights[profile] < RARE * weights[commonest]
                    && lookahead.roomAhead[profile] < lookahead.roomAhead[commonest]) {
                float lead = scores[profile] - scores[commonest];
                scores[profile] = scores[commonest] + Math.max(-MOST_FOR_RARE, Math.min(MOST_FOR_RARE, lead));
            }
        }
    }

    private void lookAround(WaveView wave, int cell, float[] coefficients) {
        undecidedCount = 0;
        for (int direction = 0; direction < directions; direction++) {
            int other = cells.table.neighbor(cell, direction);
            int state = cells.state(other);
            unknown[direction] = state == KnownCells.UNKNOWN;
            odds[direction] = state == KnownCells.PASSABLE ? 1 : 0;
            if (unknown[direction] || other != cells.table.outside && wave.variantAt(other) == WaveView.UNDECIDED) {
                gains[undecidedCount] = unknown[direction] ? gain(other, Effect.PASSABLE_BESIDE, coefficients) : 0;
                undecided[undecidedCount++] = direction;
            }
        }
    }

    /** The score of an unknown cell's turning out passable, and not blocked. */
    private float gain(int cell, Effect passable, float[] coefficients) {
        int blockedSides = cells.sides - cells.ways(cell) - cells.unknownSides(cell);
        return passable.in(coefficients)
                + Effect.CLUMPS.in(coefficients) * (cells.ways(cell) - blockedSides) / 2
                + Effect.DEAD_ENDS_BESIDE.in(coefficients) * 2 * cells.deadEndsGained(cell)
                + Effect.OPEN_BESIDE.in(coefficients) * cells.openGained(cell) / 2
                + walls.score(cell, coefficients)
                + (regions == null ? 0 : regions.score(cell, coefficients, mostSteps));
    }

    private float score(int number, float ownGain, float[] coefficients) {
        float[] profile = lookahead.profiles[number];
        float score = 0;
        for (int index = 0; index < undecidedCount; index++) {
            int direction = undecided[index];
            int first = direction * Lookahead.VALUES_A_DIRECTION;
            if (unknown[direction]) {
                odds[direction] = profile[first + Lookahead.BESIDE];
            }
            score += profile[first + Lookahead.BESIDE] * gains[index]
                    + profile[first + Lookahead.PASSABLE_AHEAD] * Effect.PASSABLE_AHEAD.in(coefficients)
                    + profile[first + Lookahead.DEAD_ENDS_AHEAD] * Effect.DEAD_ENDS_AHEAD.in(coefficients)
                    + profile[first + Lookahead.OPEN_AHEAD] * Effect.OPEN_AHEAD.in(coefficients);
        }
        return lookahead.isPassable(number) ? score + ownGain + scoreOfWays(coefficients) : score;
    }

    /** Opposite sides are half a turn apart on every grid. */
    private float scoreOfWays(float[] coefficients) {
        float noWay = 1;
        float oneWay = 0;
        float straight = 0;
        int half = cells.sides / 2;
        for (int side = 0; side < cells.sides; side++) {
            oneWay = oneWay * (1 - odds[side]) + noWay * odds[side];
            noWay *= 1 - odds[side];
            straight += side < half ? odds[side] * odds[side + half] : 0;
        }
        return Effect.DEAD_END.in(coefficients) * 2 * oneWay + Effect.STRAIGHT.in(coefficients) * straight;
    }

    /** Near enough, for a power of 0 or less, and by arithmetic that gives the same bits on every JVM. */
    private static float exp(float power) {
        float result = 1 + (power > -MOST_HANDICAP ? power : -MOST_HANDICAP) / (1 << SQUARINGS);
        for (int squaring = 0; squaring < SQUARINGS; squaring++) {
            result *= result;
        }
        return result;
    }
}
