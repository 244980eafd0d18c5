package org.biomeforge.course.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Site;
import org.biomeforge.course.Span;
import org.biomeforge.course.platform.BlockBuilder;
import org.biomeforge.course.racing.RoadBuilder;

/**
 * Twenty tracks a game such as a designer would lay, which no Solver trains on. Each repeats a motif for twelve
 * segments. They were fixed before any agent was trained, and published figures rest on them: do not change them.
 */
public final class ValidationTracks {
    /** How often a Solver plays each, to be scored. */
    public static final int RUNS = 50;

    private static final int SEGMENTS = 12;

    /** A block is its distance, turn, size and rise. */
    private static final String PLATFORM =
            """
            stroll: 7 0 6 0
            long-jumps: 10 0 4.5 0
            stepping-stones: 6 20 4 0, 6 -20 4 0
            stairs-up: 7 0 5 2
            stairs-down: 8 0 4 -2
            steep-leaps: 9.5 0 4.5 1.5
            saw: 9 0 4 2, 9 0 4 -2
            zigzag: 8 45 5 0, 8 -90 5 0, 8 90 5 0, 8 -45 5 0
            climbing-zigzag: 8.5 60 4 1.5, 8.5 -60 4 1.5
            switchbacks: 9 110 4.5 1, 9 -110 4.5 1
            square-wave: 9 90 4 0, 9 -90 4 0, 9 -90 4 0, 9 90 4 0
            spiral-up: 8 60 4.5 2
            tower: 8.5 -90 4 2
            spiral-down: 9 -50 4.5 -1.5
            wide-bend: 9.5 20 4 0.5
            plunge: 10 30 4 -2, 10 -30 4 -2
            short-and-long: 5 0 4 -1, 10 0 4 1
            large-and-small: 9 35 6 -1, 9.5 -35 4 1.5
            medley: 7 -40 5 1, 10 10 5 -2, 8 80 4 2, 9 -20 6 0, 6 -70 4 -1, 9.5 40 4 1
            gauntlet: 10 0 4 1, 10 45 4 2, 9 -90 4 -2, 9.5 45 4 2
            """;

    /** A stretch is its length, turn and rise. */
    private static final String RACING =
            """
            highway: 30 5 0, 30 -5 1, 30 0 -1
            sweeper: 28 18 0
            ring: 20 -25 0
            slalom: 20 30 0, 20 -30 0
            esses: 22 28 0, 22 28 0, 22 -28 0, 22 -28 0
            hairpins: 30 0 0, 20 30 0, 20 30 0, 20 30 0, 30 0 0, 20 -30 0, 20 -30 0, 20 -30 0
            rollers: 25 0 3, 25 0 -3
            whoops: 20 0 5, 20 0 -5
            hill-climb: 24 20 4, 24 -20 4
            descent: 22 25 -5, 22 25 -5, 22 -25 -5, 22 -25 -5
            helix-up: 21 30 3
            helix-down: 22 -30 -4
            crest-and-corner: 30 0 0, 22 0 5, 22 28 -5, 22 28 0, 30 0 0, 22 0 5, 22 -28 -5, 22 -28 0
            table-tops: 20 0 5, 30 10 0, 20 -10 -5, 25 0 0
            rolling-bend: 24 20 3, 24 20 -3
            rolling-slalom: 22 22 4, 22 -22 -4
            terraces: 20 15 -5, 20 -15 0
            chicanes: 30 0 0, 30 0 -2, 20 30 0, 20 -30 2, 20 -30 0, 20 30 0
            medley: 27 -12 2, 21 26 -4, 30 8 5, 23 -30 1, 20 -17 -3, 26 22 -1
            gauntlet: 20 30 4, 20 30 -4, 20 -30 4, 20 -30 -4
            """;

    private ValidationTracks() {}

    /** By name. */
    public static Map<String, Course> of(Physics physics) {
        boolean platform = physics.game() == CourseGame.PLATFORM;
        List<Span> spans = platform
                ? List.of(BlockBuilder.DISTANCE, BlockBuilder.TURN, BlockBuilder.SIZE, BlockBuilder.RISE)
                : List.of(RoadBuilder.LENGTH, RoadBuilder.TURN, RoadBuilder.RISE);
        Map<String, Course> tracks = new LinkedHashMap<>();
        (platform ? PLATFORM : RACING).lines().map(line -> line.split(": ")).forEach(parts -> {
            List<float[]> motif = Arrays.stream(parts[1].split(", "))
                    .map(segment -> actionFor(segment, spans))
                    .toList();
            CourseBuilder builder = physics.game().newBuilder(physics, new Site(Point.ORIGIN, Point.ORIGIN, List.of()));
            for (int i = 0; i < SEGMENTS; i++) {
                if (!builder.add(motif.get(i % motif.size()))) {
                    break;
                }
            }
            tracks.put(parts[0], builder.course());
        });
        return tracks;
    }

    private static float[] actionFor(String segment, List<Span> spans) {
        String[] numbers = segment.split(" ");
        float[] action = new float[numbers.length];
        for (int i = 0; i < action.length; i++) {
            action[i] = spans.get(i).actionFor(Double.parseDouble(numbers[i]));
        }
        return action;
    }
}
