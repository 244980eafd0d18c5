package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapLight;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The furnished dungeon, through the command line. */
class DungeonTest extends CliTestBase {
    private TileMap saved() {
        return engine.open(folder.resolve("m.json"));
    }

    private TileMap generate(String arguments) {
        cli.ok("generate --seed 3 -o @m.json " + arguments);
        return saved();
    }

    private TileMap edit(String arguments) {
        cli.ok("edit @m.json " + arguments);
        return saved();
    }

    private static String cellOf(TileMap map, String tile) {
        return map.extent()
                .name(IntStream.range(0, map.extent().size())
                        .filter(cell -> map.at(cell).tile().equals(tile))
                        .findFirst()
                        .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--pin 7,7=well", "--connect 3,3:11,11", "--size 9x9", "--policy weights", "--wrap", "--fallback"
            })
    void whatOnlyTheSearchKeepsStillGoesToIt(String wish) {
        assertThat(pieces(generate("--biome dungeon " + wish)))
                .isEqualTo(pieces(generate("--biome dungeon --generator wfc " + wish)));
    }

    @Test
    void aPlainRequestGetsRoomsInAFileThatVersionOneReads() throws IOException {
        assertThat(generate("--biome dungeon").rooms().all()).hasSize(6);
        assertThat(cli.read("m.json")).contains("\"format\": 1");
    }

    @Test
    void aDerivedBiomeReplacesTablesAndAddsFurnitureAndKinds() throws IOException {
        cli.write(
                "mine/biome.yaml",
                """
                id: mine
                extends: dungeon
                furniture:
                  anvil: {base: floor}
                rooms:
                  forge: {name: "{person}'s forge", furniture: {anvil: {most: 1, place: middle, weight: 1000000}}}
                  entrance:
                  way_in:
                tables: {person: Zed}
                """);
        TileMap map = generate("--biome @mine --size 24x24 --option kinds=forge --option room-size=5");
        List<Room> forges = map.rooms().all().stream()
                .filter(room -> !room.kind().equals("lair"))
                .toList();
        assertThat(forges).isNotEmpty().map(Room::name).containsOnly("Zed's forge");
        assertThat(cellsOf(map, "anvil")).isEqualTo(forges.size());
    }

    @Test
    void aBiomeThatWasDerivedForTheSearchKeepsItAndItsOwnTiles() throws IOException {
        cli.write(
                "old/biome.yaml",
                """
                id: old
                extends: dungeon
                remove: [pillar, corner_urns]
                tiles:
                  altar: {edges: room, passable: false, opaque: false, weight: 500, glyph: "!"}
                """);
        assertThat(generate("--biome @old").rooms().all()).isEmpty();
        TileMap map = generate("--biome @old --generator bsp --size 40x40 --option room-size=7-9");
        assertThat(map.piecesInUse().stream().filter(piece -> piece.tile().equals("altar")))
                .singleElement()
                .matches(piece -> piece.lookOrPlain().glyph().equals("!"));
        assertThat(map.piecesInUse()).map(Piece::tile).doesNotContain("pillar", "corner_urns");
    }

    @Test
    void aRerollOfAllFloorsKeepsRoomsStairsAndOneRegionAndChangesFurniture() {
        TileMap before = generate("--biome dungeon --option floors=2");
        TileMap after = edit("reroll all --seed 1");
        assertThat(after.rooms()).isEqualTo(before.rooms());
        assertThat(pieces(after)).isNotEqualTo(pieces(before));
        assertThat(cellOf(after, "stairs_up")).isEqualTo(cellOf(before, "stairs_up"));
        assertThat(cellsOf(after, "stairs_down")).isOne();
        assertThat(cellsOf(after, "throne")).isOne();
        assertThat(Measures.of(after).regions()).isOne();
        assertThat(pieces(edit("undo"))).isEqualTo(pieces(before));
    }

    @Test
    void furnitureAndStairsArePaintedClearedAndBlockedLikeTiles() {
        TileMap map = generate("--biome dungeon --option floors=2 --option furniture=no --difficulty 0");
        String stairs = cellOf(map, "stairs_up");
        Cell floor = IntStream.range(0, map.extent().size())
                .mapToObj(map.extent()::cell)
                .filter(cell -> map.at(cell).tile().equals("floor"))
                .filter(cell -> map.story().objects().stream()
                        .noneMatch(object -> object.position().equals(cell)))
                .findFirst()
                .orElseThrow();
        String name = map.extent().name(floor);
        assertThat(edit("paint sarcophagus@90 " + name).at(floor)).hasToString("sarcophagus@90");
        assertThat(edit("clear " + name).at(floor).tile()).startsWith("floor");
        assertThat(cellsOf(edit("block " + stairs), "stairs_down")).isZero();
        TileMap joined = edit("paint stairs_up " + stairs);
        assertThat(cellsOf(joined, "stairs_down")).isOne();
        assertThat(Measures.of(joined).regions()).isOne();
    }

    @Test
    void roomsAreDescribedUnnumberedAndNumberedWithUndo() throws IOException {
        TileMap first = generate("--biome dungeon");
        String inSecond =
                first.extent().name(first.rooms().all().get(1).cells().min().orElseThrow());
        Room renamed =
                edit("describe " + inSecond + " --label Pantry").rooms().all().get(1);
        assertThat(renamed.name()).isEqualTo("Pantry");
        assertThat(renamed.description()).isEqualTo(first.rooms().all().get(1).description());
        assertThat(cli.read("m.json")).contains("\"format\": 2");
        assertThat(cli.refused("edit @m.json describe all --label All")).contains("room 1 and of room 2");
        assertThat(edit("unnumber " + inSecond).rooms().all()).noneMatch(room -> room.number() == 2);
        assertThat(edit("describe 0,0:1,0").rooms().all())
                .filteredOn(room -> room.number() == 2)
                .extracting(Room::size)
                .containsExactly(2);
        edit("undo");
        edit("undo");
        assertThat(edit("undo").rooms()).isEqualTo(first.rooms());
    }

    @Test
    void theKeyEscapesUsersTextAndTellsPlayersNoSecret() throws IOException {
        TileMap map = generate("--biome dungeon --option floors=2");
        Room odd = map.rooms()
                .all()
                .get(0)
                .withText("<b>*A*</b> #\n# B", "1. [x](http://y) &amp;\r\n- `z`\n    ---\n![p](q)");
        TileMap edited = map.toBuilder().rooms(new Rooms(List.of(odd))).build();
        assertThat(render(edited, "key"))
                .contains(
                        "\n## 1. \\<b\\>\\*A\\*\\</b\\> \\# \\# B\n",
                        "\n1\\. \\[x\\](http\\://y) \\&amp;\n\n\\- \\`z\\`\n\n\\---\n\n!\\[p\\](q)\n");
        cli.ok("render @m.json -o @key.md");
        assertThat(cli.read("key.md"))
                .contains("## 1. ", "- Level 1, from ", "- Down: stairs at ", "key is in room ", "idden trap");
        cli.ok("render @m.json --players -o @players.md");
        assertThat(cli.read("players.md"))
                .contains("Spawn at ")
                .doesNotContain("## 1.", "room", "trap", "brass", "seed");
    }

    @Test
    void floorsAreDrawnSideBySideLitInGltfAndPlayedThrough() throws IOException {
        TileMap map = generate("--biome dungeon --option floors=3 --difficulty 0 --cell-size 4 -o @m.png -o @m.glb");
        assertThat(ImageIO.read(folder.resolve("m.png").toFile()).getWidth()).isEqualTo((3 * 15 + 2) * 4);
        edit("fog 0,0,0:7,14,2");
        cli.run("render @m.json --players --cell-size 4 -o @players.png");
        assertThat(ImageIO.read(folder.resolve("players.png").toFile()).getWidth())
                .isEqualTo((3 * 15 + 2) * 4);
        edit("undo");
        String glb = new String(Files.readAllBytes(folder.resolve("m.glb")), StandardCharsets.ISO_8859_1);
        assertThat(glb).contains("\"extensions\":{\"KHR_lights_punctual\":{\"lights\":[{\"type\":\"point\"");
        assertThat(glb.split("\"KHR_lights_punctual\":\\{\"light\":"))
                .hasSizeGreaterThan(9)
                .hasSize(MapLight.of(map).size() + 1);
        edit("remove all --kind boss");
        assertThat(cli.run("review @m.json --critic playtest --option player=scripted --option plays=5")
                        .out())
                .containsPattern("won [1-5] of 5");
    }
}
