package org.biomeforge.course.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Style;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CourseTrainingTest extends EngineTestBase {
    private static final Physics DRIVING = Physics.usual(CourseGame.RACING);

    @ParameterizedTest
    @CsvSource({"PLATFORM, 674fbcce", "RACING, f8682f33"})
    void theValidationTracksAreThoseThatTheFiguresRestOn(CourseGame game, String checksum) {
        Map<String, Course> tracks = ValidationTracks.of(Physics.usual(game));
        assertThat(tracks.values())
                .hasSize(20)
                .allMatch(track -> track.measures().size() == 12);
        String ends = tracks.values().stream()
                .flatMap(track -> IntStream.range(0, track.size()).mapToObj(track::endOf))
                .toList()
                .toString();
        assertThat(Safetensors.checksum(ends.getBytes(StandardCharsets.UTF_8))).isEqualTo(checksum);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void successFallsAtEveryStepOfTheShippedDial(CourseGame game) {
        Agents agents = Agents.find(engine.catalog(), Agents.usualId(game), game);
        List<String> seeds =
                IntStream.rangeClosed(1, 200).mapToObj(Integer::toString).toList();
        List<DialStep> steps = DialStep.DIFFICULTIES.stream()
                .map(difficulty -> DialStep.of(agents, difficulty, Style.PLAIN, seeds))
                .toList();
        assertThat(steps).allMatch(step -> step.made().size() == seeds.size());
        List<Double> successes =
                steps.stream().map(step -> step.playedBy(agents, 2).success()).toList();
        assertThat(successes).doesNotHaveDuplicates().isSortedAccordingTo((one, other) -> other.compareTo(one));
        assertThat(successes.get(0)).isGreaterThanOrEqualTo(0.95);
        assertThat(successes.get(4)).isLessThanOrEqualTo(0.7);
        String shrinking = game == CourseGame.PLATFORM ? "size" : "length";
        assertThat(steps.get(4).mean(shrinking)).isLessThan(0.9 * steps.get(0).mean(shrinking));
        assertThat(steps.get(4).mean("rise")).isGreaterThan(steps.get(0).mean("rise"));
    }

    @Test
    void theDialIsSetWhereSuccessFallsEvenly() {
        assertThat(DialCalibration.evenSteps(1, 1, 0.75, 0.5, 0.625).values())
                .containsExactly(1, 0.25f, 0, -0.25f, -0.5f);
        assertThat(DialCalibration.evenSteps(1, 1, 1).values()).containsExactly(1, 0.5f, 0, -0.5f, -1);
    }

    @Test
    @Tag("slow")
    void aPairResumesOnOtherThreadsToTheSameWeights() {
        CourseTask task = new CourseTask(DRIVING, Curriculum.ADVERSARIAL);
        try (Workers one = new Workers(1);
                Workers two = new Workers(2)) {
            Learner whole = task.learner(7, one);
            whole.learn(1);
            Learner resumed = task.learner(7, two);
            resumed.restore(new Safetensors(whole.save(), Map.of()), 1);
            byte[] before = whole.policy().toBytes();
            whole.learn(0.5);
            resumed.learn(0.5);
            assertThat(resumed.policy().toBytes())
                    .isEqualTo(whole.policy().toBytes())
                    .isNotEqualTo(before);
        }
    }
}
