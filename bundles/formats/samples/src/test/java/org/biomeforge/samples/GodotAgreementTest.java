package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.TiledPicture;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.testing.TestPictures;
import org.biomeforge.tiledfile.TiledExport;
import org.biomeforge.tiledfile.TiledPainter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Has Godot itself open our scenes, all in one run of .ci/godot. Our PNG is the measure, as it agrees with Tiled's. */
@EnabledIfSystemProperty(named = "test.exports", matches = "true")
class GodotAgreementTest extends TiledTestBase {
    /** Each blend of a translucent layer may round the other way. */
    private static final int ROUNDING = 3;

    private static final String LABEL = "a \"chest\" \\ [node] é";
    private static final String PLAIN =
            """
            <tileset firstgid='1' name='plain' tilewidth='8' tileheight='8' tilecount='4' columns='2'>
            <image source='../art/t.png' width='16' height='16'/>
            <tile id='0' type='wall'><properties><property name='hurts' type='int' value='3'/></properties>
            <objectgroup><object id='1' x='4' y='0' width='4' height='4'/></objectgroup></tile>
            <tile id='2'><animation><frame tileid='2' duration='900000'/><frame tileid='3' duration='50'/></animation></tile>
            </tileset>""";
    private static final List<String> LAYOUTS = List.of(
            SQUARES,
            "orientation='orthogonal' tilewidth='8' tileheight='6'",
            "orientation='isometric' tilewidth='8' tileheight='4'",
            "orientation='staggered' staggeraxis='x' staggerindex='even' tilewidth='8' tileheight='4'",
            "orientation='staggered' staggeraxis='y' staggerindex='odd' tilewidth='8' tileheight='4'",
            "orientation='hexagonal' staggeraxis='x' staggerindex='odd' hexsidelength='4' tilewidth='8' tileheight='6'",
            "orientation='hexagonal' staggeraxis='y' staggerindex='even' hexsidelength='2' tilewidth='8' tileheight='8'");

    private final JsonArray jobs = new JsonArray();
    private final Map<String, BufferedImage> expected = new LinkedHashMap<>();

    @Test
    void godotShowsTheSameCellsAndPixels() throws Exception {
        write("game/project.godot", "config_version=5\n");
        for (String name : List.of(
                "desert", "hexagonal-mini", "isometric_grass_and_water", "orthogonal-outside", "perspective_walls")) {
            TileMap map = generate(learnPairs(TestFiles.data("tiled/" + name + ".tmx")));
            addScene(name, map);
            export(map, name + ".tmx");
        }
        for (int index = 0; index < LAYOUTS.size(); index++) {
            addScene("layout" + index, inLayout(LAYOUTS.get(index)));
        }
        addScene("data", withEveryFlipAndTileData());
        TileMap city = generate(engine.biome("city"));
        addJob("city", city, new Rectangle2D.Double(0, 0, city.width() * 64, city.height() * 64));
        write("game/scenes.json", jobs.toString());

        Map<String, JsonObject> reports = runGodot();
        assertThat(reports.keySet()).hasSameElementsAs(expected.keySet());
        Map<String, Integer> differences = new LinkedHashMap<>();
        for (JsonObject report : reports.values()) {
            String scene = report.get("scene").getAsString();
            byte[] png = Base64.getDecoder().decode(report.get("png").getAsString());
            differences.put(
                    scene, TestPictures.difference(ImageIO.read(new ByteArrayInputStream(png)), expected.get(scene)));
        }
        assertThat(differences).allSatisfy((scene, most) -> assertThat(most).isLessThanOrEqualTo(ROUNDING));
        assertThat(cells(reports.get("maps/desert.tscn"), "Ground")
                        .map(cell -> cell.get("id").getAsLong() + 1))
                .containsExactlyElementsOf(ids(folder.resolve("desert.tmx"), "Ground"));
        assertKeepsTileData(reports.get("maps/data.tscn"));
    }

    private static void assertKeepsTileData(JsonObject report) {
        List<JsonObject> cells = cells(report, "Ground").toList();
        assertThat(cells).allSatisfy(cell -> assertThat(cell.get("texture").getAsString())
                .isEqualTo("res://art/t.png"));
        assertThat(cells.get(0).get("custom")).isEqualTo(JsonParser.parseString("{\"class\": \"wall\", \"hurts\": 3}"));
        // The shape is in the north-east, where only the upright tile and its flip over that diagonal keep it.
        assertThat(cells.subList(0, 8).stream().map(cell -> cell.get("solid").getAsBoolean()))
                .containsExactly(true, false, false, false, false, false, false, true);
        assertThat(cells.get(8).get("frames").getAsInt()).isEqualTo(2);
        JsonObject chest = report.getAsJsonObject("markers")
                .entrySet()
                .iterator()
                .next()
                .getValue()
                .getAsJsonObject();
        assertThat(chest.get("label").getAsString()).isEqualTo(LABEL);
        assertThat(List.of(chest.get("x").getAsInt(), chest.get("y").getAsInt()))
                .containsExactly(12, 20);
    }

    /** One tile gets Tiled's diagonal flip, which on hexes is a turn by 60 degrees. */
    private TileMap inLayout(String layout) throws IOException {
        Path sample = withTallTilesAndTints(layout);
        Files.writeString(sample, Files.readString(sample).replace("2,1,1,1<", "2,1,536870913,1<"));
        return complete(sample, learnPairs(sample));
    }

    private TileMap withEveryFlipAndTileData() throws IOException {
        String flips = IntStream.range(0, 8)
                .mapToObj(flags -> Long.toString((long) flags << 29 | 1))
                .collect(Collectors.joining(","));
        Path sample = tiledMap(
                "in.tmx",
                SQUARES,
                PLAIN,
                layer("name='Ground'", flips + "/3,2,2,2,2,2,2,2/2,2,2,2,2,2,2,2"),
                "<objectgroup name='Things'><object id='1' name='" + LABEL
                        + "' x='12' y='20'><point/></object></objectgroup>");
        return complete(sample, learnPairs(sample));
    }

    private void addScene(String name, TileMap map) throws IOException {
        addJob(
                name,
                map,
                new TiledPainter(TiledExport.of(map, new TiledPicture(map))
                                .orElseThrow()
                                .document())
                        .bounds());
    }

    private void addJob(String name, TileMap map, Rectangle2D bounds) throws IOException {
        String scene = "maps/" + name + ".tscn";
        export(map, "game/" + scene);
        BufferedImage ours = ImageIO.read(export(map, name + ".png").toFile());
        BufferedImage onWhite = new BufferedImage(ours.getWidth(), ours.getHeight(), BufferedImage.TYPE_INT_RGB);
        onWhite.createGraphics().drawImage(ours, 0, 0, Color.WHITE, null);
        expected.put(scene, onWhite);
        JsonObject job = new JsonObject();
        job.addProperty("scene", scene);
        job.addProperty("left", bounds.getX());
        job.addProperty("top", bounds.getY());
        job.addProperty("width", bounds.getWidth());
        job.addProperty("height", bounds.getHeight());
        jobs.add(job);
    }

    private Map<String, JsonObject> runGodot() throws Exception {
        Path log = folder.resolve("godot.log");
        Process godot = new ProcessBuilder(
                        TestFiles.project(".ci/godot/run").toString(),
                        folder.resolve("game").toString(),
                        TestFiles.project(".ci/godot/tile-layers.gd").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = godot.waitFor();
        Map<Boolean, List<String>> lines =
                Files.readAllLines(log).stream().collect(Collectors.partitioningBy(line -> line.startsWith("REPORT ")));
        assertThat(status).as("%s", lines.get(false)).isZero();
        return lines.get(true).stream()
                .map(line -> JsonParser.parseString(line.substring("REPORT ".length()))
                        .getAsJsonObject())
                .collect(Collectors.toMap(report -> report.get("scene").getAsString(), report -> report));
    }

    /** Row by row. */
    private static Stream<JsonObject> cells(JsonObject report, String layer) {
        return report.getAsJsonObject("layers").getAsJsonArray(layer).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .sorted(Comparator.<JsonObject>comparingInt(
                                cell -> cell.get("y").getAsInt())
                        .thenComparingInt(cell -> cell.get("x").getAsInt()));
    }
}
