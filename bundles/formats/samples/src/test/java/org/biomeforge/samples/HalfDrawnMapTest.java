package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HalfDrawnMapTest extends TiledTestBase {
    private static final String OBJECTS =
            "<objectgroup id='9' name='Secrets'><object id='4' name='ambush' x='3.5' y='2'><polygon points='0,0 4,1 2,5'/></object></objectgroup>";

    private static void assertKeeps(List<Long> made, String drawn) {
        String[] ids = drawn.split("[,/]");
        assertThat(made).hasSize(ids.length).doesNotContain(0L);
        for (int cell = 0; cell < ids.length; cell++) {
            if (!ids[cell].equals("0")) {
                assertThat(made.get(cell)).as("cell " + cell).isEqualTo(Long.valueOf(ids[cell]));
            }
        }
    }

    @Test
    void whatIsDrawnStaysWithTheObjectsAndPropertiesAndNewTilesFitIt() throws Exception {
        Path half = tiledMap(
                "half.tmx",
                SQUARES,
                "<properties><property name='music' value='calm'/></properties>",
                MINE.replace("'1'", "'11'"),
                layer("name='Ground'", "0,0,0,0/0,12,0,0/0,0,0,0"),
                OBJECTS);
        TileMap map = reopened(complete(half, learnPairs(meadow())));
        Path tmx = export(map, "m.tmx");
        // In the sample, only dirt lies east and south of dirt.
        assertKeeps(ids(tmx, "Ground"), "0,0,0,0/0,12,12,12/0,12,12,12");
        assertThat(find(tmx, "//property/@value | //tileset/@firstgid | //polygon/@points"))
                .containsExactly("calm", "11", "0,0 4,1 2,5");
        assertThat(find(tmx, "//layer/@name | //objectgroup/@name"))
                .containsExactly("Ground", "Props", "Collision", "Secrets");
        assertThat(render(map.forPlayers(), "json") + render(map.forPlayers(), "tmx"))
                .doesNotContain("ambush", String.valueOf(folder.getFileName()));
        assertThat(render(map, "json")).contains(String.valueOf(folder.getFileName()));
    }

    @Test
    void aPropGetsItsGroundAndADifferentlyNamedLayerIsTheLowest() throws Exception {
        Biome biome = learnPairs(meadow());
        Path props = tiledMap("props.tmx", SQUARES, MINE, layer("name='Props'", "0,0/0,3"));
        Path tmx = export(complete(props, biome), "m.tmx");
        assertKeeps(ids(tmx, "Ground"), "1,1/1,1");
        assertThat(ids(tmx, "Collision")).endsWith(4L);

        Path fresh = tiledMap("fresh.tmx", SQUARES, MINE, layer("name='Tile Layer 1'", "2,0/0,0"));
        assertThat(ids(export(complete(fresh, biome), "f.tmx"), "Tile Layer 1")).containsOnly(2L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void whatTheBiomeCouldNotHaveDrawnStaysToo(int size) throws Exception {
        Biome biome = learn(Map.of("size", size), meadow());
        String drawn = "2,1,1,0,0/1,2,1,0,0/4,1,1,0,0/1,1,1,0,0";
        Path half = tiledMap("half.tmx", SQUARES, MINE, layer("name='Ground'", drawn));
        assertThat(warningsOf(() -> complete(half, biome)))
                .singleElement()
                .asString()
                .contains("no tile for what is drawn at 0,2");
        assertKeeps(ids(export(complete(half, biome), "m.tmx"), "Ground"), drawn);
    }

    @Test
    void aGapThatCannotBeBridgedIsExplainedAndAWrongSizeOrGridIsRefused() throws IOException {
        Biome biome = learnPairs(meadow());
        Path half = tiledMap("half.tmx", SQUARES, MINE, layer("name='Ground'", "2,0,1"));
        assertThatThrownBy(() -> complete(half, biome))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("Erase more");
        assertThat(HalfDrawnMap.read(half, biome, Optional.of(Extent.square(5, 2)))
                        .extent())
                .isEqualTo(Extent.square(5, 2));
        assertThatThrownBy(() -> HalfDrawnMap.read(half, biome, Optional.of(Extent.square(2, 2))))
                .hasMessageContaining("not shrink");
        Path hexes =
                tiledMap("hex.tmx", SQUARES.replace("orthogonal", "hexagonal"), MINE, layer("name='Ground'", "1,0"));
        assertThatThrownBy(() -> complete(hexes, biome)).hasMessageContaining("a hex grid");
    }

    @Test
    void anEvenStaggerAndAnInfiniteMapKeepTheirPlaces() throws Exception {
        String even = "orientation='hexagonal' staggerindex='even' hexsidelength='4' tilewidth='8' tileheight='8'";
        Biome hexes = learnPairs(tiledMap("hex.tmx", even, MINE, layer("name='a'", "1,1,1,1/1,2,1,1/1,1,1,1/1,1,1,1")));
        Path tmx = export(complete(tiledMap("half.tmx", even, MINE, layer("name='a'", "2,0,0/0,0,0")), hexes), "m.tmx");
        assertKeeps(ids(tmx, "a"), "2,1,0/1,1,0");
        assertThat(find(tmx, "/map/@staggerindex | //layer/@height")).containsExactly("even", "2");

        Path endless = tiledMap(
                "endless.tmx",
                SQUARES + " infinite='1' width='2' height='2'",
                MINE,
                "<layer name='Ground'><data encoding='csv'><chunk x='-16' y='-15' width='2' height='1'>0,2</chunk></data></layer>");
        tmx = export(complete(endless, learnPairs(meadow())), "e.tmx");
        assertThat(find(tmx, "(//chunk[@x=-16][@y=-16])[1]/@width")).containsExactly("32");
        assertThat(ids(tmx, "Ground").subList(32, 35)).containsExactly(0L, 2L, 2L);
    }

    @Test
    void anExportOfAnyBiomeCanBeErasedInPartAndCompleted() throws Exception {
        Biome biome = biome(
                """
                id: roads
                paths: none
                tiles:
                  grass: {edges: land}
                  road: {rotate: true, edges: {north: road, east: land, south: road, west: land}}""");
        TileMap map = generate(biome);
        Path tmx = export(map, "m.tmx");
        Files.writeString(tmx, Files.readString(tmx).replaceAll("(?m)^[0-9]+,[0-9]+,", "0,0,"));
        TileMap completed = complete(tmx, biome);
        for (int y = 0; y < map.height(); y++) {
            assertThat(completed.at(5, y)).hasToString(map.at(5, y).toString());
            assertThat(completed.at(0, y).isBlank()).isFalse();
        }
        assertThat(ids(export(completed, "again.tmx"), "tiles").get(5))
                .isEqualTo(ids(tmx, "tiles").get(5));
    }
}
