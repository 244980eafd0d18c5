package org.biomeforge.critic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.junit.jupiter.api.Test;

class MeasuresCriticTest {
    private static final Map<Character, String> KINDS = Map.of(
            '@', "spawn", '>', "exit", 'C', "chest", 'M', "monster", '^', "trap", 'k', "key", '+', "door", '=',
            "passage");

    /** Digits are keys, and the letters x and y are the doors of 1 and 2. */
    private static Review review(String... rows) {
        int width = rows[0].length();
        char[] symbols = String.join("", rows).toCharArray();
        List<MapObject> objects = new ArrayList<>();
        for (int cell = 0; cell < symbols.length; cell++) {
            char symbol = symbols[cell];
            boolean door = "+xy".indexOf(symbol) >= 0;
            String kind = door ? "door" : Character.isDigit(symbol) ? "key" : KINDS.get(symbol);
            String key = symbol == 'x' || symbol == '1' ? "one" : symbol == 'y' || symbol == '2' ? "two" : "";
            if (kind != null) {
                objects.add(new MapObject(kind, cell % width, cell / width)
                        .withLock(door, key)
                        .withHidden(symbol == '='));
            }
        }
        List<Piece> palette = Stream.of(true, false)
                .map(open -> new Piece("" + open, Orientation.UPRIGHT, open, !open, Optional.empty()))
                .toList();
        int[] cells = IntStream.range(0, symbols.length)
                .map(cell -> "#=".indexOf(symbols[cell]) < 0 ? 0 : 1)
                .toArray();
        TileMap map = TileMap.builder(width, rows.length, palette, cells)
                .story(new Story(objects, Map.of(), CellSet.EMPTY, List.of(), List.of()))
                .build();
        return new MeasuresCritic().review(new Submission(map, new Catalog(List.of())));
    }

    private static List<String> edits(Review review, String topic) {
        return review.findings().stream()
                .filter(finding -> finding.topic().equals(topic))
                .flatMap(finding -> finding.edits().stream())
                .toList();
    }

    @Test
    void theRouteFetchesTheKeysThatItNeedsAndNoOthers() {
        Review review = review("2x.@..y>", "###.####", "###1####", "###.####", "###k####");
        assertThat(review.measures()).containsEntry("routeSteps", 14.0).containsEntry("retraced", 5 / 14.0);
        assertThat(review.summary()).isEqualTo("The route from 3,0 to 7,0 takes 14 steps, fetching 2 keys.");
        assertThat(review("k@+>", "#.#.", "#...").measures()).containsEntry("routeSteps", 6.0);
    }

    @Test
    void aKeyBehindItsOwnDoorLeavesNoFlow() {
        Review review = review("@..+.k>");
        assertThat(review.scores()).containsEntry("flow", 0);
        assertThat(review.findings().get(0).severity()).isEqualTo(Finding.Severity.PROBLEM);
        assertThat(review.findings().get(0).cells()).containsExactly(Area.of(3, 0), Area.of(5, 0));
        assertThat(edits(review, "no-key")).containsExactly("set 3,0 --open");
        assertThat(review.measures()).containsEntry("unreachableCells", 4.0).containsEntry("unreachableObjects", 3.0);
    }

    @Test
    void theShortestTunnelIsSuggestedToWhatIsWalledIn() {
        Review review = review("@.####>", "...##..", "#######", "....###");
        assertThat(edits(review, "unreachable")).containsExactly("clear 3,1:4,1");
        assertThat(edits(review, "cut-off")).containsExactly("clear 0,2");
    }

    @Test
    void aHiddenPassageIsMentionedOnlyIfItIsTheOnlyWay() {
        assertThat(edits(review("@.=.>"), "secret-way")).containsExactly("reveal 2,0");
        assertThat(edits(review("@.=.>", "....."), "secret-way")).isEmpty();
    }

    @Test
    void loopsGoRoundWallsButNotRoundPillars() {
        assertThat(review("@........", ".##.#.##.", "........>").measures()).containsEntry("loops", 2.0);
        assertThat(review("@...", "....", "...>").measures()).containsEntry("loops", 0.0);
    }

    @Test
    void aShortcutNeverGetsRoundALock() {
        assertThat(edits(review("#########", "#@......#", "#######.#", "#>......#", "#########"), "few-loops"))
                .containsExactly("clear 1,2");
        assertThat(edits(review("#########", "#@.k....#", "#######+#", "#>......#", "#########"), "few-loops"))
                .isEmpty();
    }

    @Test
    void aDeadEndCountsUnlessItPays() {
        Review review = review("@.....>", "#.#.#.#", "#.#.#.#", "#.#.###", "#.#C###");
        assertThat(review.measures()).containsEntry("deadEnds", 1.0);
        assertThat(edits(review, "dead-end")).containsExactly("place chest 1,4");
    }

    @Test
    void evenSpacingScoresAboveAHeapAtTheStart() {
        Review even = review("@" + (".".repeat(11) + "M").repeat(5) + "C>");
        Review heaped = review("@MMMMMC" + ".".repeat(55) + ">");
        assertThat(even.scores()).containsEntry("pacing", 100);
        assertThat(even.measures()).containsEntry("dangerSpacing", 62 / 6.0).containsEntry("firstDanger", 12.0);
        assertThat(heaped.measures()).containsEntry("longestLull", 53.0).containsEntry("crowded", 0.2);
        assertThat(heaped.scores()).containsEntry("pacing", (int) Math.round(25 * (27 / 60.0 + 1 + 0 + 0.8)));
        assertThat(edits(heaped, "early-danger")).containsExactly("remove 1,0");
        assertThat(edits(heaped, "crowd")).containsExactly("remove 3,0");
        assertThat(edits(heaped, "lull")).containsExactly("place monster 36,0");
    }

    @Test
    void aRewardOffTheRouteRaisesExploration() {
        Review barren = review(".".repeat(20) + "@...>");
        assertThat(edits(barren, "unrewarded")).containsExactly("place chest 1,0");
        assertThat(edits(barren, "short-route")).containsExactly("place exit 0,0", "remove 24,0");
        assertThat(barren.scores()).containsEntry("exploration", 60);
        assertThat(review("C" + ".".repeat(19) + "@...>").scores()).containsEntry("exploration", 100);
    }

    @Test
    void aMapWithNoObjectsIsJudgedBetweenItsFarEnds() {
        Review review = review(".#.....");
        assertThat(edits(review, "no-spawn")).containsExactly("place spawn 6,0");
        assertThat(edits(review, "no-exit")).containsExactly("place exit 2,0");
        assertThat(review.scores()).containsEntry("pacing", 0);
        assertThat(edits(review("##"), "no-ground")).containsExactly("clear 1,0");
    }

    @Test
    void anyJumbleGetsAReviewWhoseFindingsNameCells() {
        String symbols = "......####@>CM^k+=12xy";
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int width = 1 + random.nextInt(9);
            int kinds = 7 + random.nextInt(symbols.length() - 6);
            String[] rows = Stream.generate(() -> random.ints(width, 0, kinds)
                            .mapToObj(index -> "" + symbols.charAt(index))
                            .collect(Collectors.joining()))
                    .limit(1 + random.nextInt(9))
                    .toArray(String[]::new);
            assertThat(review(rows).findings()).as(String.join("\n", rows)).allMatch(finding -> !finding.cells()
                    .isEmpty());
        }
    }
}
