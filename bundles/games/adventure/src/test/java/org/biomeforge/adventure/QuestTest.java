package org.biomeforge.adventure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;

class QuestTest {
    private static final int EAST = Side.EAST.ordinal();
    private static final int WEST = Side.WEST.ordinal();

    /** Every state of position and harm at every time, with nothing pruned. */
    private static Optional<Integer> leastHarm(Quest quest) {
        Set<List<Integer>> states = Set.of(List.of(quest.spawn, 0));
        List<Integer> finishes = new ArrayList<>();
        for (int time = 1; time <= quest.timeLimit(); time++) {
            Set<List<Integer>> next = new HashSet<>();
            for (List<Integer> state : states) {
                for (int side = 0; side < Quest.SIDES; side++) {
                    int cell = quest.grid.neighbor(state.get(0), side);
                    if (cell != Grid.OUTSIDE && quest.ground.get(cell) && state.get(1) + quest.harms[cell] < 4) {
                        next.add(List.of(cell, state.get(1) + quest.harms[cell]));
                    }
                }
            }
            next.stream().filter(state -> state.get(0) == quest.exit).forEach(state -> finishes.add(state.get(1)));
            states = next;
        }
        return finishes.stream().min(Integer::compare);
    }

    @Test
    void theSearchAgreesWithOneThatPrunesNothing() {
        Random random = new Random(1);
        Set<Optional<Integer>> answers = new HashSet<>();
        for (int level = 0; level < 400; level++) {
            String[] rows = Levels.random(random, 2 + random.nextInt(9), 2 + random.nextInt(9), ".....##^^MB");
            rows[0] = "@" + rows[0].substring(1);
            rows[rows.length - 1] = rows[rows.length - 1].substring(1) + ">";
            Quest.of(Levels.of(rows)).ifPresent(quest -> {
                assertThat(quest.safestRoute().map(SafestRoute::harm))
                        .as(String.join("/", rows))
                        .isEqualTo(leastHarm(quest));
                answers.add(leastHarm(quest));
            });
        }
        assertThat(answers).hasSize(Quest.HEALTH + 1);
    }

    @Test
    void aSafeWayThatTakesTooLongDoesNotCount() {
        List<String> rows = new ArrayList<>(List.of("@MM>", ".##.", ".##.", ".##.", ".##.", ".##.", "...."));
        assertThat(Levels.quest(rows.toArray(String[]::new)).safestRoute()).isPresent();
        rows.add(1, ".##.");
        assertThat(Levels.quest(rows.toArray(String[]::new)).safestRoute()).isEmpty();
    }

    @Test
    void noChooserCanStageALevelThatCannotBeFinished() {
        Random random = new Random(2);
        ActionChooser cruel = (seen, odds) -> odds[2] > 0 && random.nextBoolean() ? 2 : 1;
        int staged = 0;
        for (int level = 0; level < 150; level++) {
            TileMap bare =
                    Levels.of(Levels.random(random, 1 + random.nextInt(16), 1 + random.nextInt(16), "..#")).toBuilder()
                            .wrap(level % 4 == 0)
                            .build();
            Optional<QuestBuilder> builder = QuestBuilder.of(bare, 1, level, cruel);
            if (builder.isPresent()) {
                TileMap map = bare.toBuilder()
                        .story(bare.story().withObjects(builder.get().objects()))
                        .build();
                staged += leastHarm(Quest.of(map).orElseThrow()).orElseThrow() == Quest.HEALTH - 1 ? 1 : 0;
            }
        }
        assertThat(staged).as("levels that leave no health to spare").isGreaterThan(30);
    }

    @Test
    void aHazardHarmsOnceAndTheLastHealthKills() {
        Playthrough play = new Playthrough(Levels.quest("@M.t.t>"), 0);
        List.of(EAST, EAST, WEST, EAST, EAST).forEach(play::move);
        assertThat(play.health()).isEqualTo(1);
        assertThat(play.isOver()).isFalse();
        List.of(EAST, EAST).forEach(play::move);
        assertThat(play.isOver()).isTrue();
        assertThat(play.isWon()).isFalse();
    }

    @Test
    void timeRunsOutEvenAgainstAWall() {
        PlayResults results = PlayResults.of(Levels.quest("@.>"), (play, seed) -> () -> WEST, 2, 0);
        assertThat(results.timeOuts()).containsExactly(0, 0);
        assertThat(results.success()).isZero();
    }

    @Test
    void theViewEndsAtThreeStepsAndAtWalls() {
        Playthrough play = new Playthrough(Levels.quest("@..MM", "####.", "M...>"), 0);
        assertThat(List.of(play.seen(3), play.seen(4), play.seen(5), play.seen(10)))
                .containsExactly(2, Playthrough.UNSEEN, Playthrough.WALL, Playthrough.UNSEEN);
    }

    @Test
    void aHiddenTrapIsSpottedInHalfThePlays() {
        Quest quest = Levels.quest("@^t>");
        int spotted = 0;
        for (int seed = 0; seed < 1000; seed++) {
            spotted += new Playthrough(quest, seed).seen(1);
            assertThat(new Playthrough(quest, seed).seen(2)).isEqualTo(1);
        }
        assertThat(spotted).isBetween(450, 550);
    }

    @Test
    void theSolverSeesNothingOfWhatIsOutOfView() {
        List<float[]> seen = new ArrayList<>();
        for (Quest quest : List.of(
                Levels.quest("@.......", "........", ".......>"), Levels.quest("@...MM#.", "...B....", "..t.#M.>"))) {
            new PlayerFeatures(new Playthrough(quest, 0)).ask((observation, odds) -> {
                seen.add(observation.clone());
                return EAST;
            });
        }
        assertThat(seen.get(1)).isEqualTo(seen.get(0));
    }
}
