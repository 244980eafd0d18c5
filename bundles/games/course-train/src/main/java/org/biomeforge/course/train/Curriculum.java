package org.biomeforge.course.train;

import java.util.random.RandomGenerator;
import org.biomeforge.api.error.InputException;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Named;
import org.biomeforge.course.Style;

/** Where a Solver's training tracks come from: the four ways that the paper compares. */
public enum Curriculum implements Named {
    /** A few rule-based tracks, again and again. */
    FIXED,
    /** A new rule-based track for each run. */
    RULES,
    /** A Generator that learns with λ held at 1. */
    FIXED_DIAL,
    /** A Generator that learns with λ drawn anew for each course. */
    ADVERSARIAL;

    private static final double AIR_SHARE = 0.25;

    /** @throws InputException if there is none of that name */
    public static Curriculum of(String id) {
        return Named.find("method", id, values());
    }

    public boolean hasGenerator() {
        return this == FIXED_DIAL || this == ADVERSARIAL;
    }

    /** One of {@link FailureWeights}' steps of the dial, from 0 for the easiest. */
    int drawStep(RandomGenerator random) {
        return this == ADVERSARIAL ? random.nextInt(FailureWeights.STEPS) : 0;
    }

    Style drawStyle(CourseGame game, RandomGenerator random) {
        boolean air = this == ADVERSARIAL && game == CourseGame.RACING && random.nextDouble() < AIR_SHARE;
        return air ? Style.AIR : Style.PLAIN;
    }
}
