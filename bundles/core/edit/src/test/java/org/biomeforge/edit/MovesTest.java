package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.biomeforge.edit.Boards.seen;
import static org.biomeforge.edit.Boards.squares;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MovesTest {
    private static Edited walk(TileMap map, int x, int y) {
        return new PlayerActions(map, "a").walk(Cell.of(x, y));
    }

    private static TileMap withLargeHero(TileMap map) {
        return Props.set(map, map.extent().box(), MapObject::isHero, new Details().size(2))
                .map();
    }

    @ParameterizedTest
    @CsvSource({
        "a#., 1, '1,0 cannot be walked on'",
        "a~., 2, 'your hero knows no way to 2,0'",
        "a+., 1, 'the door at 1,0 is locked'",
        "a+., 2, 'your hero knows no way to 2,0'",
        "aM., 1, 'the monster at 1,0 is in the way'",
        "aM., 2, 'your hero knows no way to 2,0'",
        "ab., 1, 'the hero at 1,0 is in the way'",
        "aS#, 1, '1,0 cannot be walked on'",
        "a.., 0, 'your hero is at 0,0 already'"
    })
    void aPlayerIsRefusedWithTheReason(String row, int x, String message) {
        assertThatThrownBy(() -> walk(squares(row), x, 0)).hasMessage(message);
    }

    @Test
    void aHeroPassesFriendsAndStandsInDoorwaysAndOnTraps() {
        TileMap map = squares("ab/^");

        assertThat(seen(walk(map, 2, 0).map())).containsExactly(".ba^");
        assertThat(walk(map, 3, 0).route()).containsExactly(Cell.of(0, 0), Cell.of(1, 0), Cell.of(2, 0), Cell.of(3, 0));
        assertThat(new PlayerActions(map, "a").reachable().stream()).containsExactly(0, 2, 3);
    }

    @Test
    void aHeroGoesRoundAKnownTrapAndTheGameMasterHearsOfAHiddenOne() {
        assertThat(walk(squares("a^.", "..."), 2, 0).route()).hasSize(5).doesNotContain(Cell.of(1, 0));

        Edited unwary = walk(squares("av.", "..."), 2, 0);
        assertThat(unwary.route()).hasSize(3);
        assertThat(unwary.notes()).contains("It crossed the trap at 1,0, which is hidden.");
    }

    @Test
    void walkingIntoAShutDoorOpensItAndOneUndoTakesAllBack() {
        TileMap map = Exploration.explore(squares("a.|.M")).map();
        assertThatThrownBy(() -> walk(map, 3, 0)).hasMessage("3,0 has not been explored");

        TileMap moved = walk(map, 2, 0).map();

        assertThat(seen(moved)).containsExactly("..a.M");
        assertThat(seen(History.undo(moved).map())).containsExactly("a.|??");
    }

    @Test
    void aPlayerOpensAndShutsOnlyAnUnlockedDoorBesideTheHero() {
        PlayerActions player = new PlayerActions(squares("+a|.|"), "a");

        TileMap opened = player.useDoor(Cell.of(2, 0), true).map();

        assertThat(seen(opened)).containsExactly("+a/.|");
        assertThat(seen(new PlayerActions(opened, "a")
                        .useDoor(Cell.of(2, 0), false)
                        .map()))
                .containsExactly("+a|.|");
        assertThatThrownBy(() -> player.useDoor(Cell.of(0, 0), true)).hasMessageEndingWith("is locked");
        assertThatThrownBy(() -> player.useDoor(Cell.of(4, 0), true)).hasMessageContaining("must stand beside");
    }

    @Test
    void aHeroStopsBeforeAMonsterThatWasOutOfSight() {
        Edited stopped = walk(squares("a..", "##.", ".M."), 0, 2);

        assertThat(seen(stopped.map())).containsExactly("...", "##.", ".Ma");
    }

    @Test
    void aLargeHeroNeedsAWayAsWideAsItself() {
        TileMap narrow = withLargeHero(squares("a.#..", ".....", "..#.."));
        TileMap wide = withLargeHero(squares("a.#..", ".....", "....."));

        assertThatThrownBy(() -> walk(narrow, 3, 0)).hasMessageContaining("knows no way");
        assertThatThrownBy(() -> walk(wide, 1, 0)).hasMessageContaining("too large");
        assertThat(walk(wide, 3, 0).route()).hasSize(6);
    }

    @ParameterizedTest
    @EnumSource
    void largeFiguresAreCompact(Topology topology) {
        for (int size = 1; size <= Figure.MOST_CELLS_ACROSS; size++) {
            for (Cell position : List.of(Cell.of(4, 4), Cell.of(5, 5))) {
                List<Cell> cells = Figure.PLAIN.withSize(size).cellsAt(position, topology);
                assertThat(cells)
                        .hasSize(topology.isHex() ? List.of(1, 3, 7, 12).get(size - 1) : size * size);
            }
        }
    }

    @Test
    void aHeroChangesLevelOnlyByStairsAndCrossesARimThatWraps() {
        TileMap floors = Boards.of(new Extent(Topology.STACKED, 3, 1, 2), "a.%" + "...");
        TileMap onStairs = walk(Exploration.explore(floors).map(), 2, 0).map();
        assertThat(new PlayerActions(onStairs, "a").walk(new Cell(0, 0, 1)).route())
                .containsExactly(Cell.of(2, 0), new Cell(2, 0, 1), new Cell(1, 0, 1), new Cell(0, 0, 1));

        TileMap ring = squares("a#..").toBuilder().wrap(Wrap.EAST_WEST).build();
        assertThat(walk(ring, 2, 0).route()).containsExactly(Cell.of(0, 0), Cell.of(3, 0), Cell.of(2, 0));
    }

    @Test
    void theGameMasterMovesAnythingAnywhereButOntoItsLike() {
        TileMap map = squares("a#M^");

        assertThat(Moves.move(map, Moves.figure(map, "a"), Cell.of(1, 0)).notes())
                .contains("That cell is impassable (wall).");
        assertThatThrownBy(() -> Moves.move(map, Moves.figure(map, "a"), Cell.of(2, 0)))
                .hasMessageContaining("in the way");
        MapObject monster = Moves.objectAt(map, Cell.of(2, 0), object -> true);
        TileMap trapped = Moves.move(map, monster, Cell.of(3, 0)).map();
        assertThat(Moves.figure(trapped, "monster").position()).isEqualTo(Cell.of(3, 0));
        assertThatThrownBy(() -> Doors.shut(walk(squares("a/"), 1, 0).map(), Box.of(Cell.of(1, 0))))
                .hasMessageContaining("empty doorway");
    }

    @Test
    void thousandsOfMovesKeepTheHistoryShortAndCanAllBeUndone() {
        TileMap start = squares("a.|...", "..#.#.", "../..b");
        TileMap map = Exploration.explore(start).map();
        Random random = new Random(3);
        for (int move = 0; move < 2000; move++) {
            PlayerActions player = new PlayerActions(map, random.nextBoolean() ? "a" : "b");
            Cell cell = map.extent().cell(random.nextInt(map.extent().size()));
            try {
                map = (move % 4 == 0 ? player.useDoor(cell, false) : player.walk(cell)).map();
            } catch (InputException refused) {
                move -= move % 4 == 0 ? 0 : 1;
            }
        }
        TileMap end = map;
        assertThat(end.story().done()).hasSize(PlayLog.KEPT_APART + 2);

        while (!map.story().done().isEmpty()) {
            map = History.undo(map).map();
        }
        assertThat(map.story().withHistory(List.of(), List.of())).isEqualTo(start.story());
        while (!map.story().undone().isEmpty()) {
            map = History.redo(map).map();
        }
        assertThat(map.story()).isEqualTo(end.story());
    }

    @Test
    void thePartyArrivesRoundTheExitThatLeadsBackAndKeepsItsIds() {
        TileMap cellar = squares("M|..^..");
        MapObject stairs = new MapObject(MapObject.EXIT, 3, 0).withLeadsTo("inn");
        cellar = Boards.fogged(Props.place(cellar, stairs, Map.of()).map());

        Journey journey = Journey.of(squares("abc"), "inn", cellar);

        assertThat(journey.left().map().story().objects()).isEmpty();
        assertThat(seen(journey.arrived().map())).containsExactly("?|ba^c.");
        assertThat(History.undo(journey.arrived().map()).map().story().objects())
                .isEqualTo(cellar.story().objects());
        assertThat(seen(Journey.of(squares("a"), "inn", squares(".#..."))
                        .arrived()
                        .map()))
                .containsExactly(".#a..");
        assertThatThrownBy(() -> Journey.of(squares("ab"), "inn", squares(".#")))
                .hasMessageContaining("no room");
    }

    @Test
    void theRulerMeasuresInTheMapsUnitOnEveryGrid() {
        TileMap field = Boards.of(Extent.square(10, 10), ".".repeat(100));
        TileMap inFeet = field.toBuilder().cellSize(CellSize.parse("5 ft")).build();
        TileMap hexes = Boards.of(new Extent(Topology.HEX, 10, 10, 1), ".".repeat(100));
        TileMap tower = Boards.of(new Extent(Topology.STACKED, 4, 1, 5), ".".repeat(20));

        assertThat(Distance.between(inFeet, Cell.of(0, 0), Cell.of(3, 4))).hasToString("25 ft (5 cells)");
        assertThat(Distance.between(field, Cell.of(0, 0), Cell.of(3, 4)))
                .isEqualTo(new Distance(5, 4, Optional.empty()));
        assertThat(Distance.between(field.toBuilder().wrap(true).build(), Cell.of(0, 0), Cell.of(9, 0)))
                .hasToString("1 cell");
        assertThat(Distance.between(hexes, Cell.of(0, 0), Cell.of(3, 4)).cells())
                .isEqualTo(5);
        assertThat(Distance.between(tower, Cell.of(0, 0), new Cell(3, 0, 4)).cells())
                .isEqualTo(5);
    }
}
