package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.biomeforge.android.space.Ray;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Operations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What taps, drags and the card do, for the game master and for the players. */
class PlayTest extends ControllerTestBase {
    /** Two rooms, with a door between them and a hidden trap before it. */
    private static final String CELLAR =
            """
            {"format": 1, "width": 9, "height": 4, "cellSize": {"length": 5, "unit": "ft"},
             "palette": [{"tile": "floor"}, {"tile": "wall", "passable": false}],
             "cells": [1,1,1,1,1,1,1,1,1, 1,0,0,0,0,0,0,0,1, 1,0,0,0,1,0,0,0,1, 1,1,1,1,1,1,1,1,1],
             "objects": [{"kind": "door", "x": 4, "y": 1}, {"kind": "monster", "x": 7, "y": 2},
                         {"kind": "trap", "x": 2, "y": 1, "hidden": true, "note": "Darts"}]}""";

    private static final Cell START = Cell.of(1, 1);
    private static final Cell TRAP = Cell.of(2, 1);
    private static final Cell BY_DOOR = Cell.of(3, 1);
    private static final Cell DOOR = Cell.of(4, 1);

    @BeforeEach
    void openCellarWithAHero() {
        receive("cellar.json", CELLAR.getBytes(UTF_8));
        tools.options().setKind(MapObject.HERO);
        use(Tool.PLACE, START);
    }

    private MapObject find(String kind) {
        return map().story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private Card cardAt(Cell cell) {
        settle();
        tools.deselect();
        tools.tap(cell);
        return tools.card().orElseThrow();
    }

    private static Ray over(int x, int y) {
        return new Ray(new Ray.Point(x + 0.5, 50, y + 0.5), new Ray.Point(0, -1, 0));
    }

    private void drag(Ray from, Ray to) {
        assertThat(tools.beginDrag(from)).isTrue();
        tools.dragTo(to);
        tools.endDrag();
        settle();
    }

    @Test
    void aDoorIsLockedTiedToAKeyAndMadeSecret() {
        perform(CardAction.LOCK, DOOR);
        assertThat(tools.card().orElseThrow().facts()).startsWith("no key fits");
        perform(CardAction.KEY, DOOR);
        tools.tap(Cell.of(1, 2));
        assertThat(find("key").opens(find("door"))).isTrue();
        assertThat(tools.card().orElseThrow().facts()).startsWith("key at 1,2");
        assertThat(tools.marks().tinted().stream())
                .containsExactly(map().extent().number(1, 2, 0));

        // A second door takes the name that the key has by now.
        tools.options().setKind(MapObject.DOOR);
        use(Tool.PLACE, Cell.of(6, 1));
        perform(CardAction.KEY, Cell.of(6, 1));
        tools.tap(Cell.of(1, 2));
        assertThat(cardAt(Cell.of(1, 2)).facts()).startsWith("opens 4,1 and 6,1");

        perform(CardAction.HIDE, DOOR);
        assertThat(tools.card().orElseThrow().title()).isEqualTo("Secret locked door");
        controller.showToPlayers(true);
        assertThat(cardAt(DOOR).title()).isEqualTo("Wall");
        assertThat(cardAt(Cell.of(1, 2)).facts()).doesNotContain("opens");
        assertThat(cardAt(TRAP)).isEqualTo(new Card("Floor", "at 2,1 · passable", "", List.of(CardAction.MEASURE)));
    }

    @Test
    void inThePlayersViewAHeroKeepsTheRulesAndWhatItMeetsWaitsForTheGameMaster() {
        perform(CardAction.LOCK, DOOR);
        controller.showToPlayers(true);
        cardAt(START);
        tools.marks();
        settle();
        assertThat(tools.marks().tinted().size()).as("the first room").isEqualTo(6);
        tools.tap(Cell.of(6, 1));
        assertThat(settle().message().text()).isEqualTo("Your hero knows no way to 6,1.");
        drag(over(1, 1), over(3, 1));
        assertThat(find("hero").position()).isEqualTo(BY_DOOR);
        assertThat(settle().message().text()).isEmpty();

        controller.showToPlayers(false);
        assertThat(settle().message().text()).contains("trap");
        perform(CardAction.UNLOCK, DOOR);
        controller.showToPlayers(true);
        perform(CardAction.OPEN, DOOR);
        assertThat(find("door").door()).isEqualTo(DoorState.OPEN);
    }

    @Test
    void theGameMasterMovesMeasuresAndSelectsAreas() {
        assertThat(tools.beginDrag(over(5, 2))).as("a drag beside any figure").isFalse();
        drag(over(7, 2), over(2, 1));
        assertThat(cardAt(TRAP).title()).isEqualTo("Monster");
        tools.perform(CardAction.UNDERNEATH);
        assertThat(tools.card().orElseThrow().note()).isEqualTo("Darts");
        tools.perform(CardAction.MOVE);
        tools.tap(BY_DOOR);
        assertThat(List.of(find("trap").position(), find("monster").position())).containsExactly(BY_DOOR, TRAP);

        perform(CardAction.MEASURE, START);
        tools.tap(Cell.of(7, 2));
        assertThat(tools.card().orElseThrow().title()).isEqualTo("30 ft (6 cells)");

        perform(CardAction.SELECT_AREA, Cell.of(3, 2));
        tools.tap(TRAP);
        tools.perform(CardAction.REMOVE);
        assertThat(map().story().objects()).extracting(MapObject::kind).containsExactly("door", "hero");

        tools.toggle(Tool.FOG);
        drag(over(6, 2), over(30, 30));
        assertThat(map().story().fog().stream())
                .containsExactlyElementsOf(map().extent()
                        .numbers(Box.between(Cell.of(6, 2), Cell.of(8, 3)))
                        .boxed()
                        .toList());
    }

    @Test
    void aHeroTakesTheStairsAndTheCutGoesAlong() {
        String tower =
                """
                {"format": 2, "grid": "stacked", "width": 2, "height": 1, "levels": 2,
                 "palette": [{"tile": "floor"}, {"tile": "stairs", "climb": true}], "cells": [1,0, 0,0]}""";
        receive("tower.json", tower.getBytes(UTF_8));
        use(Tool.PLACE, Cell.of(0, 0));
        controller.moveCutaway(-1);
        assertThat(perform(CardAction.GO_UP, Cell.of(0, 0))
                        .displayed()
                        .orElseThrow()
                        .topLevel())
                .isOne();
        assertThat(find("hero").position()).isEqualTo(new Cell(0, 0, 1));

        controller.showToPlayers(true);
        assertThat(perform(CardAction.GO_DOWN, new Cell(0, 0, 1))
                        .displayed()
                        .orElseThrow()
                        .topLevel())
                .isZero();
        assertThat(find("hero").position()).isEqualTo(Cell.of(0, 0));
    }

    @Test
    void aTileIsPaintedAtItsTurnAndAnAreaRerolledToItsGoals() {
        TileMap city = generate(form("city").withSize(new MapSize(10, 10)));
        String road = city.piecesInUse().stream()
                .filter(piece -> piece.passable() && piece.turn().degrees() == 90)
                .findFirst()
                .orElseThrow()
                .tile();
        tools.marks();
        tools.options().setTile(road);
        tools.options().nextTurn(city.topology());
        tools.options().nextTurn(city.topology());
        use(Tool.PAINT, Cell.of(4, 4));
        assertThat(List.of(map().at(4, 4).tile(), map().at(4, 4).turn())).containsExactly(road, new Turn(90, false));

        generate(form("forest").withSize(new MapSize(10, 10)));
        assertThat(Measures.of(map()).get("passable")).isLessThan(0.8);
        tools.toggle(Tool.REROLL);
        tools.marks();
        tools.options().setGoals(GoalSpec.parse(List.of("passable=0.8..")));
        drag(over(0, 0), over(30, 30));
        assertThat(Measures.of(map()).get("passable"))
                .as(settle().message().text())
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void aPlayerElsewhereIsOfferedOnlyTheirOwnHeroAndLeavesThePhonesMapsAlone() {
        String own = file();
        TileMap shown = map().forPlayers();
        controller.use(new PlayersSource(shown, "somebody-else"));
        assertThat(cardAt(START).actions()).containsExactly(CardAction.MEASURE, CardAction.PING);
        assertThat(tools.nextTap()).isEqualTo(NextTap.SELECTS);
        assertThat(receive("cellar.json", CELLAR.getBytes(UTF_8)).message().isError())
                .isTrue();

        controller.use(new PlayersSource(shown, find("hero").id()));
        cardAt(START);
        assertThat(tools.nextTap()).isEqualTo(NextTap.MOVES);
        controller.useOwnMaps();
        assertThat(file()).isEqualTo(own);
    }

    private record PlayersSource(TileMap map, String heroId) implements MapSource {
        @Override
        public TableUpdate load(Operations operations) {
            return new TableUpdate(
                    new TableState(TableState.Role.PLAYER, Optional.of(map), "shown", heroId, List.of()), List.of());
        }

        @Override
        public TableUpdate edit(String mapId, EditSpec spec, Operations operations) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Optional<MapLibrary> library() {
            return Optional.empty();
        }
    }
}
