package org.biomeforge.course;

import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** Has a Generator lay segments. */
public final class Generation {
    /** A segment that is in the way of something is drawn again, this many times at most. */
    private static final int MOST_DRAWS = 12;

    private Generation() {}

    /** How many segments a course that is just begun may take, before it is given up. */
    public static int mostSegments(CourseBuilder builder) {
        return (int) (2 * builder.segmentsLeft()) + 20;
    }

    /** Lays until the goal is reached, no segment fits, or there are too many. */
    public static void layAll(CourseBuilder builder, UnaryOperator<float[]> generator, double lambda, Style style) {
        int most = mostSegments(builder);
        boolean laid = true;
        while (laid && !builder.isComplete() && builder.course().size() < most) {
            float[] observation = builder.observe(lambda, style);
            laid = redraw(() -> builder.lay(generator.apply(observation)));
        }
    }

    /** Tries a draw until it fits, and returns whether it did. */
    public static boolean redraw(BooleanSupplier draw) {
        for (int tries = 0; tries < MOST_DRAWS; tries++) {
            if (draw.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }
}
