package org.biomeforge.puzzles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PuzzlesTest {
    private static final String GLYPHS = "-#A+g123@$.";
    private static final Biome BIOME = biome(GLYPHS);

    private final Random random = new Random(1);

    private static Biome biome(String glyphs) {
        List<Variant> variants = Stream.of(glyphs.split(""))
                .map(glyph -> new Variant(
                        Tile.builder(glyph).passable(!glyph.equals("#")).build(),
                        Orientation.UPRIGHT,
                        1,
                        Look.plain(glyph, true).withGlyph(glyph),
                        Map.of()))
                .toList();
        return Biome.builder("all", variants, (one, side, other) -> true).build();
    }

    private static int[] cells(Plain level) {
        return level.cells().chars().map(GLYPHS::indexOf).toArray();
    }

    private static Game.Referee referee(Game game, Plain level) {
        return game.referee(BIOME, new Grid(level.width(), level.cells().length() / level.width(), false));
    }

    private static Verdict judge(Game game, Plain level) {
        return referee(game, level).judge(cells(level));
    }

    private static Verdict judge(Game game, String rows) {
        return judge(game, new Plain(rows.replace("/", ""), rows.split("/")[0].length()));
    }

    /** Floor and wall at random, with some glyphs dropped on it. */
    private Plain level(int width, int height, double wall, String dropped) {
        StringBuilder cells = new StringBuilder();
        IntStream.range(0, width * height).forEach(cell -> cells.append(random.nextDouble() < wall ? '#' : '-'));
        dropped.chars().forEach(glyph -> cells.setCharAt(random.nextInt(width * height), (char) glyph));
        return new Plain(cells.toString(), width);
    }

    @Test
    void binaryIsMeasuredAsByHandAtAnyWidth() {
        for (int width = 1; width <= Bitboard.MOST_SIDE; width++) {
            Plain level = level(width, 1 + random.nextInt(14), random.nextDouble() * 0.7, "");
            int regions = level.regions("#").size();
            Verdict verdict = judge(new Binary(), level);
            assertThat(verdict.measures()).isEqualTo(Map.of("regions", regions, "path", level.longestPath()));
            assertThat(verdict.score()).isEqualTo(level.longestPath() - 5 * Math.abs(regions - 1));
        }
    }

    @Test
    void zeldaIsMeasuredAsByHand() {
        int walked = 0;
        for (int results = 0; results < 300; results++) {
            Plain level = level(11, 7, 0.15, "12A+g");
            Verdict verdict = judge(new Zelda(), level);
            assertThat(verdict.measure("regions")).isEqualTo(level.regions("#g").size());
            if (verdict.isPlayable() && !level.all("12").isEmpty()) {
                walked++;
                int player = level.all("A").get(0);
                int key = level.all("+").get(0);
                assertThat(verdict.measure("path"))
                        .isEqualTo(level.steps(player, "#g").get(key)
                                + level.steps(key, "#").get(level.all("g").get(0)));
                assertThat(verdict.measure("nearestEnemy"))
                        .isEqualTo(level.all("12").stream()
                                .mapToInt(enemy -> level.steps(player, "#g+").getOrDefault(enemy, 77))
                                .min()
                                .orElseThrow());
            }
        }
        assertThat(walked).isGreaterThan(100);
    }

    @Test
    void sokobanFindsTheShortestSolutionOrProvesThatThereIsNone() {
        List<Integer> found = new ArrayList<>();
        for (int results = 0; results < 500; results++) {
            Plain level = level(5, 5, 0.12, results % 4 == 0 ? "$$..@" : "$.@");
            Verdict verdict = judge(new Sokoban(), level);
            if (!verdict.toString().contains("needs")) {
                found.add(level.fewestMoves());
                assertThat(verdict.measure("moves")).as(level.cells()).isEqualTo(found.get(found.size() - 1));
            }
        }
        assertThat(found).contains(0).filteredOn(moves -> moves > 8).hasSizeGreaterThan(20);
    }

    @Test
    void aChangeThatIsOnlyTriedScoresAsIfItWereMade() {
        Map<Game, String> games = Map.of(new Binary(), "", new Zelda(), "13A+g", new Sokoban(), "$.@");
        games.forEach((game, dropped) -> IntStream.range(0, 8).forEach(results -> {
            random.setSeed(results);
            Plain level = level(4 + results, 6, 0.06 * results, dropped);
            int[] cells = cells(level);
            Game.Referee trying = referee(game, level);
            Game.Referee afresh = referee(game, level)::judge;
            trying.judge(cells);
            for (int change = 0; change < cells.length * GLYPHS.length(); change++) {
                int cell = change / GLYPHS.length();
                int variant = change % GLYPHS.length();
                assertThat(trying.scoreWith(cells, cell, variant)).isEqualTo(afresh.scoreWith(cells, cell, variant));
            }
        }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "zelda   | A---12-+-g  | 9   | the key and the door take 9 steps",
                "zelda   | A-1+g       | -1  | the key and the door take 4 steps",
                "zelda   | A---12+#g   | 5   | the door is walled in",
                "zelda   | AA#++       | -24 | it has 2 players, 2 keys, no doors and 2 regions, and needs one of each",
                "sokoban | @$-.        | 2   | the shortest solution is 2 moves",
                "sokoban | $@-.        | 0   | it has no solution",
                "sokoban | $$$$#.      | -16 | it has no players, 2 regions, 4 crates and 1 target, and needs one player, one region, and a target for each crate",
                "binary  | ###         | -5  | no regions, longest path 0"
            })
    void scoresHaveThePublishedWeights(String id, String rows, double score, String summary) {
        Game game = Stream.of(new Binary(), new Zelda(), new Sokoban())
                .filter(each -> each.id().equals(id))
                .findAny()
                .orElseThrow();
        assertThat(judge(game, rows)).hasToString(summary).returns(score, Verdict::score);
    }

    @Test
    void goalsAreMetExactlyAtThePublishedFigures() {
        Verdict start = judge(new Binary(), "---#-");
        assertThat(Stream.of("-".repeat(22), "-".repeat(23), "-".repeat(30) + "#-")
                        .map(rows -> new Binary().isGoal(start, judge(new Binary(), rows))))
                .containsExactly(false, true, false);
        assertThat(Stream.of(
                                "1---A+" + "-".repeat(14) + "g",
                                "1---A+" + "-".repeat(13) + "g",
                                "1--A+" + "-".repeat(20) + "g")
                        .map(rows -> new Zelda().isGoal(start, judge(new Zelda(), rows))))
                .containsExactly(true, false, false);
        assertThat(Stream.of(16, 17)
                        .map(gap -> new Sokoban().isGoal(start, judge(new Sokoban(), "@$" + "-".repeat(gap) + "."))))
                .containsExactly(false, true);
    }

    @Test
    void whatCannotBeJudgedSaysWhy() {
        String hall = "/" + "-".repeat(12);
        assertThat(judge(new Sokoban(), "@-----------" + hall + "/-$-$-$-$----" + hall.repeat(8) + "/--------...."))
                .hasToString("no solution was found in 5000 positions");
        assertThat(judge(new Binary(), "-".repeat(63))).hasToString("binary is played on up to 62 cells a side");
        assertThatThrownBy(() -> new Zelda().referee(biome("-#A+g"), new Grid(1, 1, false)))
                .hasMessage("the game zelda needs an enemy: a tile with the glyph 1 or 2 or 3");
    }
}
