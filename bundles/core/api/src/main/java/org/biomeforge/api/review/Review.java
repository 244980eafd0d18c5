package org.biomeforge.api.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a critic makes of a level. It is immutable, and may gain methods. */
public final class Review {
    public static final int BEST_SCORE = 100;

    private final String summary;
    private final Map<String, Integer> scores;
    private final Map<String, Double> measures;
    private final List<Finding> findings;

    /** @throws IllegalArgumentException for a score that is out of range, or a measure that is not finite */
    public Review(String summary, Map<String, Integer> scores, Map<String, Double> measures, List<Finding> findings) {
        if (scores.values().stream().anyMatch(score -> score < 0 || score > BEST_SCORE)
                || !measures.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("scores are from 0 to " + BEST_SCORE + ", and measures are finite");
        }
        this.summary = Objects.requireNonNull(summary);
        this.scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        this.measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        List<Finding> sorted = new ArrayList<>(findings);
        sorted.sort(Comparator.comparing(Finding::severity));
        this.findings = List.copyOf(sorted);
    }

    /** A sentence or two for people, as plain text. */
    public String summary() {
        return summary;
    }

    /** From 0 to {@link #BEST_SCORE}, by name, in the critic's order. */
    public Map<String, Integer> scores() {
        return scores;
    }

    /** What the critic counted or estimated, by name. */
    public Map<String, Double> measures() {
        return measures;
    }

    /** The gravest first. */
    public List<Finding> findings() {
        return findings;
    }
}
