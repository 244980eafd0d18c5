package org.biomeforge.course;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;

/**
 * What a course should be like. It starts at the origin.
 *
 * @param difficulty from 0 to 1
 * @param goal if it is empty, the seed picks one
 */
public record CourseRequest(
        String seed, double difficulty, Style style, Optional<Point> goal, List<Obstacle> obstacles) {
    /** @throws InputException if the difficulty is out of range */
    public CourseRequest {
        new Span(0, 1).check("difficulty", difficulty);
        obstacles = List.copyOf(obstacles);
    }

    /** A course over open ground, to a goal that the seed picks. */
    public static CourseRequest of(String seed, double difficulty, Style style) {
        return new CourseRequest(seed, difficulty, style, Optional.empty(), List.of());
    }
}
