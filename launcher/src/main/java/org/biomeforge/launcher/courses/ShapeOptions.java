package org.biomeforge.launcher.courses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.course.CourseRequest;
import org.biomeforge.course.Obstacle;
import org.biomeforge.course.Point;
import org.biomeforge.course.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a course should be like. */
final class ShapeOptions {
    private static final String NUMBER = " *[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+) *";

    @Option(names = "--difficulty", paramLabel = "D", order = 2, description = "From 0 to 1; 0.5 if not given.")
    private double difficulty = Request.USUAL_DIFFICULTY;

    @Option(
            names = "--to",
            paramLabel = "X,Y,Z",
            order = 3,
            description = "The goal, in metres east, up and south of the start. If not given, the seed picks one.")
    private @Nullable String goal;

    @Option(
            names = "--obstacle",
            paramLabel = "X,Z,WIDTH[,DEPTH]",
            order = 4,
            description = "A tower to go round, by the middle and the size of its footprint. May repeat.")
    private List<String> obstacles = new ArrayList<>();

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            order = 5,
            description = "plain; or air, for a road that seeks time in the air.")
    private String style = Style.PLAIN.id();

    Style style() {
        return Style.of(style);
    }

    CourseRequest request(String seed) {
        return new CourseRequest(
                seed,
                difficulty,
                style(),
                Optional.ofNullable(goal).map(ShapeOptions::point),
                obstacles.stream().map(ShapeOptions::obstacle).toList());
    }

    private static Point point(String text) {
        double[] numbers = numbers(text, 3, 3, "--to needs X,Y,Z in metres, such as 60,10,-20");
        return new Point(numbers[0], numbers[1], numbers[2]);
    }

    private static Obstacle obstacle(String text) {
        double[] numbers =
                numbers(text, 3, 4, "--obstacle needs X,Z,WIDTH or X,Z,WIDTH,DEPTH in metres, such as 30,0,12");
        return new Obstacle(numbers[0], numbers[1], numbers[2], numbers[numbers.length - 1]);
    }

    private static double[] numbers(String text, int fewest, int most, String wanted) {
        String[] parts = text.split(",", -1);
        if (parts.length < fewest
                || parts.length > most
                || !Arrays.stream(parts).allMatch(part -> part.matches(NUMBER))) {
            throw new InputException(wanted + ", not " + Suggestions.quote(text));
        }
        return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
    }
}
