package org.biomeforge.runner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LodeRunnerTest extends EngineTestBase {
    private Biome mine;

    @BeforeEach
    void readBiome() throws IOException {
        mine = biome(
                """
        id: mine
        game: lode-runner
        tiles:
          air: {glyph: "."}
          brick: {glyph: b, passable: false}
          stone: {glyph: B, passable: false}
          ladder: {glyph: "#"}
          rope: {glyph: "-"}
          gold: {glyph: G}
          enemy: {glyph: E}
          spawn: {glyph: M}
        """);
    }

    private Verdict judge(String level) {

        List<String> rows = level.lines().toList();
        List<Piece> pieces = mine.variants().stream().map(Variant::toPiece).toList();
        String glyphs =
                pieces.stream().map(piece -> piece.lookOrPlain().glyph()).collect(Collectors.joining());
        int[] cells = String.join("", rows).chars().map(glyphs::indexOf).toArray();
        return engine.judge(
                        TileMap.builder(rows.get(0).length(), rows.size(), pieces, cells)
                                .build(),
                        mine)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M.E.G                 | 1 | walks on the frame below, past an enemy",
                "M.b.G                 | 0 | does not pass a brick",
                "G..../M....           | 0 | does not jump",
                "M...G/b.bbb/..G..     | 1 | falls through a gap, and cannot cross it",
                "M-..G/b..bb           | 0 | lets go where the rope ends",
                "M--.G/b..bb           | 1 | hangs from a rope",
                "G..../b#.../M#...     | 1 | climbs out on top of a ladder",
                "G..../b-.../M-...     | 0 | does not climb ropes",
                "M..../bbbbb/..G..     | 0 | does not dig"
            })
    void theRunnerMovesByTheRules(String level, int gold, String why) {
        assertThat(judge(level.replace('/', '\n')).toString()).as(why).startsWith(gold + " of ");
    }

    @Test
    void aLevelNeedsOneSpawnAndSixGoldAllInReach() {
        assertThat(Stream.of("MGGGGGG", "MGGGGG.", "MGGGGGGM", "GGGGGGG", "MGGGGGGbG")
                        .map(level -> judge(level).isPlayable()))
                .containsExactly(true, false, false, false, false);
    }

    @Test
    void theCorpusIsJudgedAsPublished() throws IOException {
        List<String> verdicts = new ArrayList<>();
        for (int level = 1; level <= 150; level++) {
            verdicts.add(judge(Files.readString(TestFiles.data("lode-runner").resolve("Level " + level + ".txt")))
                    .toString());
        }
        assertThat(verdicts.get(21)).isEqualTo("20 of 20 gold can be reached");
        assertThat(verdicts.get(149)).startsWith("0 spawns");
        assertThat(verdicts)
                .filteredOn(verdict -> verdict.matches("(\\d+) of \\1 gold.*"))
                .hasSize(34);
    }
}
