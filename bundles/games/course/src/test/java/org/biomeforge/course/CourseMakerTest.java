package org.biomeforge.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.course.file.CourseReader;
import org.biomeforge.course.file.CourseWriter;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shipped agents' courses, checked from the numbers that their files hold. */
class CourseMakerTest extends EngineTestBase {
    private static Agents shipped(CourseGame game) {
        return Agents.find(engine.catalog(), Agents.usualId(game), game);
    }

    private static PlayedCourse make(CourseGame game, int seed, double difficulty, Point goal, Obstacle... obstacles) {
        PlayedCourse made = new CourseMaker(shipped(game))
                .make(new CourseRequest("" + seed, difficulty, Style.PLAIN, Optional.of(goal), List.of(obstacles)));
        assertThat(made.course().site().goal()).isEqualTo(goal);
        checkSound(made);
        return made;
    }

    private static void checkSound(PlayedCourse made) {
        Course course = made.course();
        boolean platform = course.physics().game() == CourseGame.PLATFORM;
        List<Point> line = platform ? checkBlocks(course) : checkRoad(course);
        assertThat(line.get(line.size() - 1).minus(course.site().goal()).length())
                .isLessThan(0.05);
        assertThat(line).noneMatch(point -> course.site().isBlocked(point.x(), point.z(), platform ? 2 : 5));
        List<Pose> poses = made.replay().poses();
        assertThat(made.replay().status()).isEqualTo(Run.Status.FINISHED);
        assertThat(poses.get(0).position().length()).isZero();
        assertThat(poses.get(poses.size() - 1)
                        .position()
                        .minus(course.site().goal())
                        .levelLength())
                .isLessThan(5.1);
        for (int step = 1; step < poses.size(); step++) {
            assertThat(poses.get(step)
                            .position()
                            .minus(poses.get(step - 1).position())
                            .length())
                    .isLessThan(platform ? 2 : 5);
        }
    }

    private static List<Point> checkBlocks(Course course) {
        List<Point> tops =
                IntStream.range(0, course.size()).mapToObj(course::endOf).toList();
        for (int index = 1; index < tops.size(); index++) {
            double size = course.describe(index).getOrDefault("size", 0.0);
            assertThat(size).isBetween(4.0, 6.0);
            assertThat(tops.get(index).minus(tops.get(index - 1)).levelLength()).isBetween(5.0, 10.0);
            assertThat(tops.get(index).y() - tops.get(index - 1).y()).isCloseTo(0, within(2.0001));
            for (int earlier = 0; earlier < index; earlier++) {
                Point apart = tops.get(index).minus(tops.get(earlier));
                double touching = (size + course.describe(earlier).getOrDefault("size", 0.0)) / 2;
                assertThat(Math.max(Math.abs(apart.x()), Math.abs(apart.z())) > touching || Math.abs(apart.y()) > 5)
                        .as("blocks %d and %d are apart", earlier, index)
                        .isTrue();
            }
        }
        return tops;
    }

    /** Walks the road as a reader of the file would, in ten parts a stretch. */
    private static List<Point> checkRoad(Course course) {
        List<Point> line = new ArrayList<>(List.of(Point.ORIGIN));
        double heading = 0;
        for (int index = 0; index < course.size(); index++) {
            Map<String, Double> stretch = course.describe(index);
            double length = stretch.getOrDefault("length", 0.0);
            double turn = Math.toRadians(stretch.getOrDefault("turn", 99.0));
            double rise = stretch.getOrDefault("rise", 99.0);
            assertThat(length).isBetween(20.0, 30.0);
            assertThat(Math.toDegrees(turn)).isCloseTo(0, within(30.0001));
            assertThat(rise).isBetween(-5.0, 5.0);
            for (int part = 0; part < 10; part++, heading += turn / 10) {
                double middle = heading + turn / 20;
                double chord = turn == 0 ? length : length * Math.sin(turn / 20) / (turn / 20);
                Point step = new Point(chord * Math.sin(middle), rise, -chord * Math.cos(middle)).times(0.1);
                Point next = line.get(line.size() - 1).plus(step);
                assertThat(line.subList(0, Math.max(0, line.size() - 15)).stream()
                                .noneMatch(earlier ->
                                        next.minus(earlier).levelLength() < 10 && Math.abs(next.y() - earlier.y()) < 7))
                        .as("stretch %d is clear of the road before it", index)
                        .isTrue();
                line.add(next);
            }
        }
        return line;
    }

    @ParameterizedTest
    @EnumSource
    void aCourseIsSoundAndRepeatableAndReadsBackTheSame(CourseGame game) {
        CourseMaker maker = new CourseMaker(shipped(game));
        for (int seed = 0; seed < 15; seed++) {
            CourseRequest request = CourseRequest.of("" + seed, seed % 5 / 4.0, Style.PLAIN);
            PlayedCourse made = maker.make(request);
            checkSound(made);
            String json = CourseWriter.toJson(made);
            assertThat(CourseWriter.toJson(maker.make(request))).isEqualTo(json);
            Course read = new CourseReader("c.json", json.getBytes(StandardCharsets.UTF_8)).read(Physics.usual(game));
            assertThat(IntStream.range(0, read.size()).mapToObj(read::endOf))
                    .containsExactlyElementsOf(IntStream.range(0, made.course().size())
                            .mapToObj(made.course()::endOf)
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource
    void itReachesGoalsOverheadBelowBehindAndNearBy(CourseGame game) {
        double stride = game.stride();
        for (int seed = 0; seed < 3; seed++) {
            make(game, seed, seed / 2.0, new Point(0, 10 * game.steepest(), 0));
            make(game, seed, seed / 2.0, new Point(0, -8 * game.steepest(), 0));
            make(game, seed, seed / 2.0, new Point(0, 0, 6 * stride));
            make(game, seed, seed / 2.0, new Point(2 * stride, 1, 0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void itGoesRoundAWallAcrossItsWay(CourseGame game) {
        double stride = game.stride();
        for (int seed = 0; seed < 3; seed++) {
            make(
                    game,
                    seed,
                    seed / 2.0,
                    new Point(0, 0, -12 * stride),
                    new Obstacle(0, -6 * stride, 4 * stride, stride));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLongHardCourseStillHasOneUnbrokenRun(CourseGame game) {
        PlayedCourse made = make(game, 1, 1, new Point(60 * game.stride(), 30, 0));
        assertThat(made.course().size()).isGreaterThan(40);
        if (game == CourseGame.PLATFORM) {
            assertThat(made.replay().rewinds()).isPositive();
        }
    }

    @Test
    void aGoalThatIsWalledInGivesNoCourse() {
        Obstacle[] walls = {
            new Obstacle(45, 0, 2, 32),
            new Obstacle(75, 0, 2, 32),
            new Obstacle(60, -15, 32, 2),
            new Obstacle(60, 15, 32, 2)
        };
        assertThatThrownBy(() -> make(CourseGame.PLATFORM, 1, 0, new Point(60, 0, 0), walls))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("did not reach the goal");
        assertThatThrownBy(() -> make(CourseGame.PLATFORM, 1, 0, new Point(45, 0, 0), walls))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the goal [45, 0, 0] is in an obstacle");
    }

    private static double airTime(Style style) {
        CourseMaker maker = new CourseMaker(shipped(CourseGame.RACING));
        return IntStream.range(0, 20)
                .mapToDouble(seed -> maker.make(CourseRequest.of("" + seed, 0, style))
                        .replay()
                        .airTime())
                .sum();
    }

    @Test
    void theAirStyleKeepsTheCarInTheAirLonger() {
        assertThat(airTime(Style.AIR)).isGreaterThan(2 * airTime(Style.PLAIN));
    }

    @Test
    void aPlaytestNamesEachImpossibleSegmentEvenBehindAnother() {
        String json =
                """
                {"game": "platform", "start": [0, 0, 0], "goal": [0, 4, -43], "segments": [
                  {"x": 0, "y": 0, "z": 0, "size": 6}, {"x": 0, "y": 0, "z": -7, "size": 5},
                  {"x": 0, "y": 0, "z": -23, "size": 5}, {"x": 0, "y": 0, "z": -30, "size": 5},
                  {"x": 0, "y": 4, "z": -36, "size": 5}, {"x": 0, "y": 4, "z": -43, "size": 5}]}
                """;
        Agents agents = shipped(CourseGame.PLATFORM);
        Course course = new CourseReader("c.json", json.getBytes(StandardCharsets.UTF_8)).read(agents.physics());
        Playtest playtest = new Playtest(course, agents, 20, "1");
        assertThat(playtest.finished()).isZero();
        assertThat(playtest.troubles().stream().filter(trouble -> trouble.count() > 4))
                .allMatch(trouble -> trouble.count() == 20)
                .extracting(trouble -> course.numberOf(trouble.segment()))
                .containsExactly(3, 5);
    }
}
