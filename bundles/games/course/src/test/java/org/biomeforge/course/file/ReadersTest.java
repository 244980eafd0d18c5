package org.biomeforge.course.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadersTest {
    private static final String ROAD =
            """
            {"game": "racing", "start": [0, 0, 0], "goal": [0, 2, -50],
             "segments": [{"length": 20}, {"length": 30, "turn": 0, "rise": 2}]}
            """;

    private static Course course(String json) {
        return course(json.getBytes(StandardCharsets.UTF_8));
    }

    private static Course course(byte[] json) {
        CourseReader reader = new CourseReader("c.json", json);
        return reader.read(Physics.usual(reader.game()));
    }

    private static Physics physics(String yaml) {
        return PhysicsFile.read(CourseGame.PLATFORM, "p.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aRoadSetsOutNorthAndTurnsRightInAnyEncoding() {
        assertThat(course(ROAD.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
                        .endOf(1))
                .isEqualTo(new Point(0, 2, -50));
        assertThat(course(ROAD.replace("\"turn\": 0", "\"turn\": 90")).endOf(1)).hasToString("[19.1, 2, -39.1]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "racing"        | "racng"            | did you mean 'racing'?
            "game"          | "format": 2, "game" | only courses of format 1
            "segments"      | "tiles"            | it is not a course
            "start"         | "begin"            | 'start' is missing
            [0, 2, -50]     | [0, 2]             | 'goal' must be 3 numbers
            [0, 2, -50]     | [0, 2, 1e9]        | 'goal' must be from -20000 to 20000
            {"length": 20}  | {"turn": 20}       | 'segments[0].length' is missing
            {"length": 20}  | {"length": "20"}   | 'segments[0].length' must be a number
            {"length": 20}  | {"length": 0}      | must be from 1 to 1000, not 0
            "turn": 0       | "turn": 300        | 'segments[1].turn' is so sharp
            "rise": 2       | "rise": 31         | 'segments[1].rise' must be from -30 to 30
            "rise": 2       | "rise": NaN        | 'segments[1].rise' must be a number
            "rise": 2}      | "rise": 2          | damaged at line 2
            """)
    void aFaultInACourseIsNamed(String sound, String faulty, String message) {
        assertThatThrownBy(() -> course(ROAD.replace(sound, faulty)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("c.json")
                .hasMessageContaining(message);
    }

    @Test
    void aCoursePastALimitIsRefused() {
        assertThatThrownBy(() -> course(ROAD.replace("{\"length\": 20}, ", "{\"length\": 1}, ".repeat(1000))))
                .hasMessageContaining("segments must be from 1 to 1000, not 1001");
        assertThatThrownBy(() -> course(ROAD.replace("{\"length\": 20}, ", "{\"length\": 1000}, ".repeat(21))))
                .hasMessageContaining("length in metres must be from 0 to 20000");
        assertThatThrownBy(() -> course(ROAD + " ".repeat(2 << 20))).hasMessageContaining("limit of 2 MB");
    }

    @Test
    void whatMayBeASlipIsReadWithAWarning() {
        try (ReadLog log = ReadLog.open()) {
            course(ROAD.replace("rise\": 2", "raise\": 2").replace("-50]", "-90], \"physics\": {\"grip\": 2}"));
            Course padded = course(
                    """
                    {"game": "Platform", "start": [0, 0, 0], "goal": [7, 0, 0], "segments": [{"x": 7, "y": 0, "z": 0, "size": 4}]}
                    """);
            assertThat(padded.size()).isEqualTo(2);
            assertThat(padded.numberOf(1)).isEqualTo(1);
            assertThat(log.warnings().stream().map(Problem::message))
                    .containsExactlyInAnyOrder(
                            "'segments[1].raise' is not used; did you mean 'rise'?",
                            "runs end where the road does, at [0, 0, -50], which is not at the goal",
                            "it is played with the physics that the Solver learned, which differs from the file's: grip 1",
                            "the start is not on the first platform, so one was put under it as segment 0");
        }
    }

    @Test
    void physicsKeepsOnlyWhatDiffersHoweverItIsSpelled() {
        assertThat(physics("game: platform\nGravity: 9,8\nrun_speed: 8\njump-height: 3 # moon boots\n")
                        .changed())
                .isEqualTo(Map.of("gravity", 9.8, "jumpHeight", 3.0));
    }

    @Test
    void everyFaultInThePhysicsIsNamedWithItsPlace() {
        assertThatThrownBy(() -> physics("game: racing\ngravity: -9.8\nrunSped: 3\nturnRate: fast\n"))
                .hasMessageContainingAll(
                        "p.yaml:1:7", "another game than platform",
                        "p.yaml:2:10", "gravity must be from 1 to 60, not -9.8",
                        "p.yaml:3:1", "did you mean 'runSpeed'?",
                        "p.yaml:4:11", "must be a number");
    }
}
