package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Verdict;
import org.junit.jupiter.api.Test;

class LevelTest extends CliTestBase {
    private Verdict judge(String level) {
        Biome mine = engine.biome("goldmine");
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

    @Test
    void goldminesSamplesArePlayableAndItsPolicyMakesOthersThatAre() throws IOException {
        List<String> samples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../biomes/goldmine/samples"))) {
            for (Path file : files.toList()) {
                samples.add(Files.readString(file));
            }
        }
        assertThat(samples).hasSize(3).allMatch(sample -> judge(sample).isPlayable());
        Map<String, Integer> playable = new HashMap<>();
        for (int seed = 0; seed < 60; seed++) {
            String policy = seed % 2 == 0 ? "wcrl" : "weights";
            String level = render(
                    engine.generate(Request.of(engine.biome("goldmine"))
                            .size(32, 22)
                            .policy(policy)
                            .seed("" + seed)
                            .build()),
                    "text");
            assertThat(level).containsOnlyOnce("M").isNotIn(samples);
            playable.merge(policy, judge(level).isPlayable() ? 1 : 0, Integer::sum);
        }
        assertThat(playable.get("wcrl")).isGreaterThanOrEqualTo(25);
        assertThat(playable.get("weights")).isLessThan(15);
    }

    @Test
    void anUnplayableLevelIsReportedOrDrawnAgain() {
        Biome mine = engine.biome("goldmine");
        Request.Builder request = Request.of(mine).size(32, 22).policy("weights");
        int seed = IntStream.range(0, 50)
                .filter(one -> !engine.judge(
                                engine.generate(request.seed("" + one).build()), mine)
                        .orElseThrow()
                        .isPlayable())
                .findFirst()
                .orElseThrow();
        String command = "generate --biome goldmine --policy weights --size 32x22 --seed " + seed;
        assertThat(cli.run(command).err()).contains("not playable", "--playable");
        assertThat(judge(cli.ok(command + " --playable")).isPlayable()).isTrue();
        assertThatThrownBy(
                        () -> engine.generate(request.size(3, 3).playable(true).build()))
                .hasMessageContaining("no playable level was found in 200 attempts");
        assertThatThrownBy(() -> engine.generate(
                        Request.of(engine.biome("city")).playable(true).build()))
                .hasMessageContaining("has no 'game'");
    }

    @Test
    void wcrlTrainsFromPartlyDrawnLevelsAndOutlivesAnEditedSample() throws IOException {
        String sample = "........\n.G.G.G..\nbbbbbb#b\n......#.\n.M....#.\nbbbbbbbb\n";
        cli.write("level.txt", sample);
        cli.ok("learn @level.txt -o @tiny --pattern 2 --game lode-runner");
        assertThat(cli.ok("train --biome @tiny --method wcrl --collapsed 0.3 --size 9x7 --steps 3000 -o @p"))
                .contains("wcrl-tiny");
        assertThat(cli.read("p/policy.yaml")).contains("method: wcrl", "game: lode-runner", "collapsed: 0.3");
        cli.write("tiny/samples/level.txt", sample.replace(".G.G.G..", "GG.G..G."));
        assertThat(cli.ok("evaluate --biome @tiny --policy @p --size 9x7 --count 20"))
                .contains("PLAYABLE", "CONTRADICTIONS");
        assertThat(cli.refused("train --biome city --method wcrl -o @q"))
                .contains("needs a biome with 'patterns' and a 'game'");
    }

    @Test
    void anEditedLevelIsJudgedByItsGameAndNotWalkedFromAbove() {
        cli.ok("generate --biome goldmine --size 24x16 --seed 0 --playable -o @level.json");
        assertThat(cli.ok("edit @level.json fog 0,0")).contains("The level is playable: ");
        assertThat(cli.ok("edit @level.json block all")).contains("The level is not playable: ");
    }
}
