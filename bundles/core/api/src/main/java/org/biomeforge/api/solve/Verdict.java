package org.biomeforge.api.solve;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a game makes of a level, whole or in the making. It is immutable. */
public final class Verdict {
    /** How many values {@link #progress} may have. */
    public static final int MOST_PROGRESS = 8;

    private final boolean playable;
    private final double score;
    private final String summary;
    private final float[] progress;
    private final BitSet reached;
    private final Map<String, Integer> measures;

    /**
     * @param score rises as a level nears being playable and good, by about 1 for each; a learner is rewarded with its changes
     * @param summary a few words for people, such as "7 of 9 gold can be reached"
     */
    public Verdict(boolean playable, double score, String summary) {
        this(playable, score, summary, new float[0], new BitSet(), Map.of());
    }

    private Verdict(
            boolean playable,
            double score,
            String summary,
            float[] progress,
            BitSet reached,
            Map<String, Integer> measures) {
        this.measures = measures;
        this.playable = playable;
        this.score = score;
        this.summary = summary;
        this.progress = progress;
        this.reached = reached;
    }

    /** Adds what a learner may see: the cells that a player can get to, and some totals from about 0 to 1. */
    public Verdict showing(BitSet reachedCells, float... totals) {
        if (totals.length > MOST_PROGRESS) {
            throw new IllegalArgumentException("a verdict shows up to " + MOST_PROGRESS + " totals");
        }
        return new Verdict(playable, score, summary, totals.clone(), (BitSet) reachedCells.clone(), measures);
    }

    /** Adds a named figure, such as a path's length, for reports and for {@link Game#isGoal}. */
    public Verdict measuring(String name, int value) {
        Map<String, Integer> more = new LinkedHashMap<>(measures);
        more.put(name, value);
        return new Verdict(playable, score, summary, progress, reached, Collections.unmodifiableMap(more));
    }

    /** In the order that they were added. */
    public Map<String, Integer> measures() {
        return measures;
    }

    /** 0 for one that the game did not add. */
    public int measure(String name) {
        return measures.getOrDefault(name, 0);
    }

    public boolean isPlayable() {
        return playable;
    }

    public double score() {
        return score;
    }

    public boolean reaches(int cell) {
        return reached.get(cell);
    }

    /** 0 for a total that the game does not show. */
    public float progress(int index) {
        return index < progress.length ? progress[index] : 0;
    }

    @Override
    public String toString() {
        return summary;
    }
}
