package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is done about samples whose maps would be blank, and about what must not appear. */
class DegenerateMapsTest extends LearnTestBase {
    private final List<Biome> result = new ArrayList<>();

    private List<String> tryOut(BiomeLearner learner) {
        return warningsOf(() -> result.add(0, learner.learn("learned", this::store)));
    }

    private static String noise(int side, char last) {
        return new Random(3)
                .ints((long) side * side, 'a', last + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll(".{" + side + "}", "$0\n");
    }

    /** Only the plain corner's pattern fits beside itself. */
    private Path noiseWithPlainCorner() throws IOException {
        List<String> rows = new ArrayList<>(noise(12, 'h').lines().toList());
        for (int y = 0; y < 5; y++) {
            rows.set(y, "....." + rows.get(y).substring(5));
        }
        return write("s.txt", String.join("\n", rows));
    }

    @Test
    void smallerPatternsAreTakenIfTheUsualOnesGiveBlankMaps() throws IOException {
        assertThat(tryOut(learner(Map.of(), noiseWithPlainCorner())))
                .singleElement()
                .asString()
                .contains("'.' fills", "learned with --pattern");
        for (int seed = 1; seed <= 5; seed++) {
            String map =
                    String.join("", rows(Request.of(result.get(0)).size(24, 16).seed("" + seed)));
            assertThat(map.chars().distinct().count()).isGreaterThan(6);
        }
    }

    @Test
    void aSizeThatWasAskedForStaysWithAWarning() throws IOException {
        assertThat(tryOut(learner(Map.of("size", 3), noiseWithPlainCorner())))
                .singleElement()
                .asString()
                .contains("far plainer", "a smaller --pattern");
        assertThat(result.get(0).patterns().map(Patterns::size)).contains(3);
        assertThat(tryOut(learner(Map.of("size", 2), write("few.txt", "ab\ncd"))))
                .singleElement()
                .asString()
                .contains("no 24x24 map fits", "--wrap-input");
        assertThat(tryOut(learner(Map.of(), write("one.txt", "aaa\naaa\naaa"))))
                .singleElement()
                .asString()
                .contains("only one kind of tile");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lake", "Dungeon", "Village"})
    void soundSamplesKeepTheUsualSizeInSilence(String name) {
        Path sample = TestFiles.data("mxgmn").resolve("samples/" + name + ".png");
        assertThat(tryOut(learner(Map.of("wrap", true, "symmetry", 2), sample))).isEmpty();
        assertThat(result.get(0).patterns().map(Patterns::size)).contains(3);
    }

    @Test
    void tiledsOwnExampleGivesMoreThanGrass() {
        assertThat(tryOut(learner(Map.of(), TestFiles.data("tiled/orthogonal-outside.tmx"))))
                .anyMatch(warning -> warning.contains("learned with --pattern"));
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(engine.generate(Request.of(result.get(0))
                                    .size(30, 20)
                                    .seed("" + seed)
                                    .build())
                            .piecesInUse())
                    .hasSizeGreaterThan(30);
        }
    }

    @Test
    void aTileThatFloodsMapsIsSteeredToItsShareOfTheSample() {
        assertThat(tryOut(learner(Map.of(), TestFiles.data("tiled/perspective_walls.tmx"))))
                .singleElement()
                .asString()
                .contains("'empty' fills", "'share'");
        assertThat(result.get(0).patterns().map(Patterns::size)).contains(3);
        for (int seed = 10; seed < 20; seed++) {
            assertThat(engine.generate(Request.of(result.get(0)).seed("" + seed).build())
                            .piecesInUse())
                    .hasSizeGreaterThan(1);
        }
    }

    @Test
    @Tag("slow")
    void overFourThousandPatternsAreLearnedAndTooManyAreRefused() throws IOException {
        assertThat(tryOut(learner(Map.of(), write("s.txt", noise(105, 'c')))))
                .singleElement()
                .asString()
                .contains("for large maps");
        Biome biome = result.get(0);
        assertThat(biome.patterns().orElseThrow().windows()).hasSizeBetween(7000, 9000);
        assertThatThrownBy(() -> learn(Map.of(), write("s.txt", noise(150, 'd'))))
                .hasMessageContainingAll("the limit is 16384", "smaller patterns");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whatIsAvoidedAppearsAtNoTurn(int size) throws IOException {
        BiomeLearner learner = learner(Map.of("size", size, "symmetry", 8), write("s.txt", noise(40, 'c')));
        Request.Builder free = Request.of(store(learner.files("free"))).size(8, 8);
        assertThat(String.join("\n", rows(free))).containsPattern("ab|ba");

        learner.avoid(write("bad.txt", "ab"));
        String map =
                String.join("\n", rows(Request.of(store(learner.files("kept"))).size(8, 8)));
        assertThat(map).contains("c").doesNotContainPattern("(?s)ab|ba|a.{8}b|b.{8}a");
    }

    @Test
    void aSampleToAvoidSetsTheLeastSizeOrIsRefused() throws IOException {
        Path sample = write("s.txt", noise(30, 'b'));
        Path bad = write("bad.txt", "aaaa");
        assertThat(store(learner(Map.of(), sample).avoid(bad).files("b"))
                        .patterns()
                        .map(Patterns::size))
                .contains(4);
        assertThatThrownBy(() ->
                        store(learner(Map.of("size", 3), sample).avoid(bad).files("b")))
                .hasMessageContaining("must fit in a pattern");
    }
}
