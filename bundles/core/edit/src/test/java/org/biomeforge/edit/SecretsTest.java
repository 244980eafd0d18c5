package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.FieldOfView;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;

/** Two maps that differ only in their secrets must be the same to the players. */
class SecretsTest extends EngineTestBase {
    private static final String SYMBOLS = "............~####|/+^Mmv";
    private static final List<String> SECRET_KINDS = List.of("trap", "chest", "monster", "boss", "key", "passage");

    @Test
    void neitherTheViewNorARefusalDependsOnASecret() throws Exception {
        Random random = new Random(4);
        int changedTiles = 0;
        for (int trial = 0; trial < 150; trial++) {
            TileMap map = Exploration.explore(Boards.random(random, SYMBOLS)).map();
            TileMap twin = withOtherSecrets(withOtherTilesUnderFog(map, random), random);
            changedTiles += pieces(map).equals(pieces(twin)) ? 0 : 1;

            assertThat(render(twin.forPlayers(), "json"))
                    .as("trial %d", trial)
                    .isEqualTo(render(map.forPlayers(), "json"));
            assertThat(new PlayerActions(twin, "a").reachable()).isEqualTo(new PlayerActions(map, "a").reachable());
            for (int attempt = 0; attempt < 10; attempt++) {
                Cell cell = map.extent().cell(random.nextInt(map.extent().size()));
                assertThat(refusals(twin, cell)).as("trial %d", trial).isEqualTo(refusals(map, cell));
            }
        }
        assertThat(changedTiles).isGreaterThan(100);
    }

    @Test
    void aSecretDoorCannotBeToldFromAWall() throws Exception {
        TileMap door =
                Exploration.explore(Boards.squares("a.#.", "..S.", "..#M")).map();
        TileMap wall =
                Exploration.explore(Boards.squares("a.#~", "..#~", "..#~")).map();

        assertThat(render(door.forPlayers(), "json")).isEqualTo(render(wall.forPlayers(), "json"));
        assertThat(refusals(door, Cell.of(2, 1))).hasSize(3).isEqualTo(refusals(wall, Cell.of(2, 1)));
    }

    @Test
    void theCornersOfASecretDoorwayAreHiddenToo() {
        List<Piece> palette = new ArrayList<>(Boards.PALETTE);
        palette.add(new Piece("corner", Orientation.UPRIGHT, false, true, Optional.empty()));
        TileMap map = Boards.squares("###S###").toBuilder()
                .palette(palette)
                .change(Map.of(2, 5, 4, 5))
                .build();

        assertThat(Boards.seen(map)).containsExactly("#######");
    }

    @Test
    void aSecretDoorsWallIsNotCopiedFromUnderTheFog() {
        List<Piece> palette = new ArrayList<>(Boards.PALETTE);
        palette.add(new Piece("vault", Orientation.UPRIGHT, false, true, Optional.empty()));
        TileMap map = Boards.squares("###S###", ".......", "#......").toBuilder()
                .palette(palette)
                .change(Map.of(0, 5, 1, 5, 5, 5, 6, 5))
                .build();

        assertThat(tileOfDoor(map, IntStream.empty())).isEqualTo("vault");
        assertThat(tileOfDoor(map, IntStream.of(0, 1, 5, 6))).isEqualTo("wall");
        assertThat(tileOfDoor(map, IntStream.of(0, 1, 2, 4, 5, 6))).isEqualTo("wall");
        assertThat(tileOfDoor(map, IntStream.of(0, 1, 2, 4, 5, 6, 14))).isEqualTo("fog");
    }

    private static String tileOfDoor(TileMap map, IntStream fog) {
        TileMap fogged =
                map.toBuilder().story(map.story().withFog(CellSet.of(fog))).build();
        return fogged.forPlayers().at(3).tile();
    }

    private static List<String> refusals(TileMap map, Cell cell) {
        PlayerActions player = new PlayerActions(map, "a");
        List<String> messages = new ArrayList<>();
        List<Runnable> attempts =
                List.of(() -> player.walk(cell), () -> player.useDoor(cell, true), () -> player.useDoor(cell, false));
        for (Runnable attempt : attempts) {
            try {
                attempt.run();
            } catch (InputException refused) {
                messages.add(refused.getMessage());
            }
        }
        return messages;
    }

    /** A change that the hero would see is no secret, and is left out. */
    private static TileMap withOtherTilesUnderFog(TileMap map, Random random) {
        TileMap twin = map;
        for (int cell : map.story().fog().stream()
                .filter(fogged -> random.nextInt(4) == 0)
                .toArray()) {
            Map<Integer, Integer> change = Map.of(cell, random.nextInt(Boards.PALETTE.size()));
            TileMap changed = twin.toBuilder().change(change).build();
            twin = FieldOfView.ofHeroes(changed).equals(FieldOfView.ofHeroes(map)) ? changed : twin;
        }
        return twin;
    }

    private static TileMap withOtherSecrets(TileMap map, Random random) {
        List<MapObject> objects = new ArrayList<>();
        for (MapObject object : map.story().objects()) {
            boolean isUnseen =
                    object.isHidden() || object.isFigure() && map.story().fog().contains(object.cell(map.extent()));
            if (!isUnseen || random.nextBoolean()) {
                MapObject told = object.withText(object.label(), "note " + random.nextInt())
                        .withExtras("{\"mine\":1}");
                objects.add(
                        object.kind().equals(MapObject.MONSTER)
                                ? told.withFigure(Figure.PLAIN.withId("vampire-" + objects.size()))
                                : told.withLock(object.isLocked(), "brass").withLeadsTo("crypt"));
            }
        }
        for (int cell : random.ints(8, 0, map.extent().size()).toArray()) {
            String kind = SECRET_KINDS.get(random.nextInt(SECRET_KINDS.size()));
            objects.add(new MapObject(kind, map.extent().cell(cell))
                    .withText("ambush", "")
                    .withHidden(!map.story().fog().contains(cell) || random.nextBoolean()));
        }
        Collections.shuffle(objects, random);
        return map.toBuilder()
                .seed("seed " + random.nextInt())
                .rooms(new Rooms(List.of(new Room(1, IntStream.of(0, 1)).withText("Lair", "A dragon sleeps."))))
                .fallbacks(List.of(2))
                .story(map.story().withObjects(objects).withHistory(List.of(), List.of()))
                .build();
    }
}
