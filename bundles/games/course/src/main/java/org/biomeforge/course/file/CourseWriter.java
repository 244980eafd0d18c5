package org.biomeforge.course.file;

import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.course.Course;
import org.biomeforge.course.Decimals;
import org.biomeforge.course.Obstacle;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Point;
import org.biomeforge.course.Replay;
import org.biomeforge.course.Run;

/** Writes a course as JSON, with a line for each segment so that a designer can edit it. */
public final class CourseWriter {
    private CourseWriter() {}

    public static String toJson(PlayedCourse played) {
        Course course = played.course();
        StringJoiner json = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        json.add(member("format", CourseReader.FORMAT));
        json.add(member("game", course.physics().game().id()));
        played.origin().forEach((key, value) -> json.add(member(key, value)));
        json.add(member("start", course.site().start()));
        json.add(member("goal", course.site().goal()));
        json.add(member(
                "segments",
                IntStream.range(0, course.size()).mapToObj(course::describe).toList()));
        if (!course.site().obstacles().isEmpty()) {
            json.add(member(
                    "obstacles",
                    course.site().obstacles().stream()
                            .map(CourseWriter::describe)
                            .toList()));
        }
        json.add(member("physics", course.physics().values()));
        return json.add(member("run", describe(played.replay()))).toString();
    }

    private static Map<String, Object> describe(Obstacle obstacle) {
        Map<String, Object> numbers = new LinkedHashMap<>();
        numbers.put("x", obstacle.x());
        numbers.put("z", obstacle.z());
        numbers.put("width", obstacle.width());
        numbers.put("depth", obstacle.depth());
        return numbers;
    }

    private static Map<String, Object> describe(Replay replay) {
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("finished", replay.status() == Run.Status.FINISHED);
        run.put("seconds", Decimals.rounded(replay.seconds()));
        run.put("airTime", Decimals.rounded(replay.airTime()));
        run.put("rewinds", replay.rewinds());
        return run;
    }

    private static String member(Object key, Object value) {
        return "\"" + key + "\": " + text(value);
    }

    private static String text(Object value) {
        if (value instanceof Point point) {
            return "[" + text(point.x()) + ", " + text(point.y()) + ", " + text(point.z()) + "]";
        }
        if (value instanceof List<?> items) {
            return items.stream().map(CourseWriter::text).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
        }
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(entry -> member(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Double number) {
            return Decimals.text(number);
        }
        return value instanceof String words ? new JsonPrimitive(words).toString() : value.toString();
    }
}
