package org.biomeforge.adventure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.biomeforge.adventure.internal.PlaytestCritic;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.junit.jupiter.api.Test;

/** With no policy installed, the scripted player plays. */
class PlaytestTest {
    private static Review review(String... rows) {
        return new PlaytestCritic()
                .review(new Submission(Levels.of(rows), new Catalog(List.of())).withOptions(Map.of("plays", "100")));
    }

    @Test
    void itGoesRoundWhatItCanSee() {
        Review review = review("@.M.B.>", ".......");
        assertThat(review.summary())
                .isEqualTo("The scripted player won 100 of 100: it died in 0 and ran out of time in 0.");
        assertThat(review.findings()).isEmpty();
    }

    @Test
    void itSaysWhereThePlayerDies() {
        Review review = review("@B.....", "####.#.", "####^#.", "####...", "####>##");
        assertThat(review.scores().get("success")).isBetween(35, 65);
        assertThat(review.measures()).containsEntry("finishable", 1.0).containsEntry("leastHarm", 3.0);
        assertThat(review.findings()).singleElement().satisfies(death -> {
            assertThat(death.message()).contains("died on the trap at 4,2");
            assertThat(death.cells()).containsExactly(Area.of(4, 2));
            assertThat(death.edits()).containsExactly("remove 4,2");
        });
    }

    @Test
    void aLongBlindAlleyTowardTheExitRunsTheTimeOut() {
        Review review = review(
                "....................",
                ".##################.",
                "@.................#>",
                "#################.##",
                "#################..#",
                "##################.#",
                "...................#",
                ".###################",
                "....................",
                "###################.",
                "....................");
        assertThat(review.findings()).extracting(Finding::topic).containsExactly("out-of-time");
    }

    @Test
    void aLevelThatCannotBeFinishedIsAProblem() {
        for (String row : List.of("@.M.M.>", "@.#.>", "@.+k>")) {
            Review review = review(row);
            assertThat(review.scores()).containsEntry("success", 0);
            assertThat(review.findings().get(0).topic()).isEqualTo("unfinishable");
        }
        assertThat(review("k@.+.>").scores()).containsEntry("success", 100);
    }

    @Test
    void aLevelNeedsBothEnds() {
        assertThatThrownBy(() -> review("@...")).hasMessageContaining("needs a spawn and an exit");
        assertThatThrownBy(() -> review("...>")).hasMessageContaining("needs a spawn and an exit");
    }
}
