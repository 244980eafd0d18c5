package org.biomeforge.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapLight;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoomsTest extends EngineTestBase {
    private static final String HAMLET =
            """
            id: hamlet
            tiles:
              grass: {}
              hut: {}
              forge: {rotate: true, light: {color: "#ff0000", range: 3, at: [0, 0.25, 0.5]}}
            objects:
              lantern: {light: true}
            rooms:
              home: {tiles: [hut], name: "{person}'s house", description: "{person} hides a secret."}
              smithy: {tiles: [forge], name: smithy}
            tables:
              person: [Aldith, Bran]
            """;

    private TileMap street(Biome biome) {
        List<String> tiles = List.of("hut", "hut", "grass", "hut", "forge@90", "grass", "hut");
        return engine.generate(Request.of(biome)
                .size(tiles.size(), 1, 1)
                .cellPins(IntStream.range(0, tiles.size())
                        .mapToObj(x -> CellPin.of(Cell.of(x, 0), tiles.get(x), biome))
                        .toList())
                .build());
    }

    @Test
    void touchingTilesFormARoomOfTheLastKindAndNoEntryComesTwice() throws IOException {
        List<Room> rooms = street(biome(HAMLET)).rooms().all();
        assertThat(rooms)
                .map(room -> room.number() + room.kind() + room.cells().boxed().toList())
                .containsExactly("1home[0, 1]", "2smithy[3, 4]", "3home[6]");
        assertThat(rooms)
                .map(room -> room.name() + ": " + room.description())
                .containsExactlyInAnyOrder(
                        "Aldith's house: Aldith hides a secret.", "Bran's house: Bran hides a secret.", "Smithy: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"square", "stacked"})
    void roomsSurviveTheFileAndNeverReachThePlayers(String grid) throws IOException {
        TileMap map = street(biome(HAMLET + "grid: " + grid));
        assertThat(reopened(map).rooms())
                .isEqualTo(map.rooms())
                .isEqualTo(map.cutAbove(0).rooms());
        assertThat(render(map, "json")).contains("secret");
        assertThat(render(map.forPlayers(), "json")).doesNotContain("secret", "house", "smithy");
    }

    @Test
    void lightsTurnWithTheirTilesAndFollowObjects() throws IOException {
        Biome biome = biome(HAMLET);
        Story story = Story.NONE.withKinds(biome.objects()).withObjects(List.of(new MapObject("lantern", 2, 0)));
        List<MapLight> lights =
                MapLight.of(reopened(street(biome).toBuilder().story(story).build()));
        assertThat(lights)
                .containsExactly(
                        new MapLight(4, new Vec3(4.25, 0.5, 0.5), 0xFF0000, 3),
                        new MapLight(2, new Vec3(2.5, 0.5, 0.5), 0xFFC880, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tables: {a: '{b}', b: '{a}'}|leads back to itself",
                "tables: {person: x, a: '{persn}'}|person",
                "tables: {a: []}|has no entries",
                "tables: {a: {b}}|in quotes",
                "rooms: {home: {tiles: [gras]}}|grass",
                "rooms: {home: {holds: bos}}|boss",
                "objects: {lamp: {light: {range: 0}}}|range is above 0",
                "tables: {a: '{b}{b}{b}{b}{b}{b}{b}{b}', b: '{c}{c}{c}{c}{c}{c}{c}{c}', "
                        + "c: '{d}{d}{d}{d}{d}{d}{d}{d}', d: a dozen letters}|4,000"
            })
    void aMistakeIsNamed(String keys, String message) {
        assertThatThrownBy(() -> biome("id: b\ntiles: {grass: {}}\n" + keys)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[6,2]|within the map", "[0,1]|shares a cell", "[]|at least one cell"})
    void aDamagedRoomIsRefused(String cells, String message) throws IOException {
        String file = render(street(biome(HAMLET)), "json").replace("\"cells\":[6,1]", "\"cells\":" + cells);
        assertThatThrownBy(() -> engine.open(write("bad.json", file))).hasMessageContaining(message);
    }
}
