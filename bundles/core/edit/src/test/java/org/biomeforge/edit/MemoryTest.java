package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.edit.Boards.seen;

import java.util.List;
import java.util.OptionalInt;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;

/** What changes out of the heroes' sight stays as they last saw it. */
class MemoryTest extends EngineTestBase {
    private static final Cell DOOR = Cell.of(4, 2);

    /** The door is round a corner from the hero. */
    private final TileMap map = Boards.squares("a#####", ".#####", "....|.", ".#####", "..####");

    private static TileMap set(TileMap map, Cell cell, DoorState state) {
        return Doors.change(map, Box.of(cell), state, object -> true).map();
    }

    private static TileMap walk(TileMap map, int x, int y) {
        return new PlayerActions(map, "a").walk(Cell.of(x, y)).map();
    }

    @Test
    void aDoorThatIsOpenedOutOfSightTellsThePlayersNothing() throws Exception {
        TileMap opened = set(map, DOOR, DoorState.OPEN);

        assertThat(render(opened.forPlayers(), "json")).isEqualTo(render(map.forPlayers(), "json"));
        assertThat(seen(set(opened, DOOR, DoorState.LOCKED))).isEqualTo(seen(map));
        assertThat(set(opened, DOOR, DoorState.SHUT).story().objects())
                .isEqualTo(map.story().objects());
        assertThat(reopened(opened).story()).isEqualTo(opened.story());
    }

    @Test
    void itIsShownOnceItIsSeenEvenInPassing() {
        TileMap opened = set(map, DOOR, DoorState.OPEN);

        for (TileMap later : List.of(
                walk(opened, 0, 2),
                walk(opened, 1, 4),
                Exploration.look(opened, Cell.of(3, 2), OptionalInt.empty()).map(),
                Exploration.sight(opened, Sight.OFF).map())) {
            assertThat(seen(later).get(2)).endsWith("/.");
            assertThat(seen(History.undo(later).map())).isEqualTo(seen(map));
        }
    }

    @Test
    void aChestStaysLocked() {
        MapObject chest = new MapObject(MapObject.CHEST, DOOR).withLock(true, "");
        TileMap locked = map.toBuilder()
                .story(map.story().withObjects(List.of(Moves.figure(map, "a"), chest)))
                .build();

        assertThat(set(locked, DOOR, DoorState.OPEN).forPlayers().story().objects())
                .contains(chest);
    }

    @Test
    void aHeroStopsAtADoorThatWasLockedUnseen() {
        assertThat(seen(walk(set(map, DOOR, DoorState.LOCKED), 5, 2)).get(2)).isEqualTo("...a+.");
    }

    @Test
    void aHeroKnowsOfTheDoorsThatItOpensOnItsWay() {
        TileMap hall = Boards.squares("a|...", "####.", "####.");

        assertThat(seen(walk(hall, 4, 2)).get(0)).isEqualTo("./...");
    }

    @Test
    void aMoveMeetsATrapButNotADoorThatItOpens() {
        PlayerActions player = new PlayerActions(Boards.squares("a|.v."), "a");

        assertThat(player.walk(Cell.of(2, 0)).metSomething()).isFalse();
        assertThat(player.walk(Cell.of(4, 0)).metSomething()).isTrue();
    }
}
