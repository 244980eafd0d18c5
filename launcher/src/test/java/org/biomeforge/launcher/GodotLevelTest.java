package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Has Godot itself open the 3D exports, with the dungeon and the script as the manual prints them. */
@EnabledIfSystemProperty(named = "test.exports", matches = "true")
class GodotLevelTest extends ExportTestBase {
    private static final String LABEL = "a \"chest\" \\ [node] é";

    /** Its corners are lopsided, so that a wrong turn or flip shows. */
    private static final String TURNED =
            """
            id: turned
            size: 6x5
            kit: {scale: 0.25, ground: false}
            tiles:
              corner:
                rotate: true
                mirror: true
                model: [models/floor_tile_large.gltf.glb, {file: models/wall_corner.gltf.glb, turn: 20, scale: 0.3, at: [0.3, 0.2]}]
              hall: {size: [2, 1], rotate: true, model: [{file: models/floor_tile_large.gltf.glb, at: [-0.5, 0]},
                {oneOf: [models/floor_tile_large.gltf.glb, models/floor_dirt_large.gltf.glb], at: [0.5, 0]}]}
            """;

    private final List<Map<String, Object>> jobs = new ArrayList<>();

    @Test
    void godotPlacesCollidesAndLightsAsTheMapSays() throws Exception {
        String guide = Files.readString(Path.of("../docs/guides/levels.md"));
        cli.write("game/project.godot", "config_version=5\n");
        cli.write("game/map_builder.gd", block(guide, "gdscript"));
        Files.createDirectories(folder.resolve("game/levels"));
        assertThat(block(guide, "yaml").lines().count()).isLessThan(40);
        addLevel("crypt", block(guide, "yaml"), "kaykit-dungeon", 4, tile -> switch (tile) {
            case "outside" -> List.of();
            case "floor" -> List.of(-1.0, 0.6);
            default -> List.of(3.8, 4.01);
        });
        addLevel("turned", TURNED, "kaykit-dungeon", 4, tile -> List.of(-0.11, 0.12));
        addLevel(
                "town",
                """
                id: town
                size: 5x4
                tiles:
                  house: {model: models/building-small-a.glb, vary: {rotate: true, mirror: true, scale: [0.8, 1]}}
                """,
                "kenney-city",
                1,
                tile -> List.of(0.5, 1.0));
        cli.write(
                "huts/biome.yaml",
                "id: huts\ntiles: {hut: {color: '#404040', vary: {mirror: true}, shapes: [{box: [0.6, 0.4], color: '#fff'}]}}");
        cli.ok("generate --biome @huts --size 8x1 --seed 1 -o @game/huts.glb -o @huts.json");
        cli.ok("render @huts.json --format tscn3d -o @game/huts.3d.tscn");
        assertThat(glbJson("game/huts.glb").toString()).contains("hut mirrored");
        cli.write("game/jobs.json", new Gson().toJson(jobs));

        Path picture = folder.resolve("crypt.png");
        assertThat(Tools.run(
                        "../.ci/godot/run",
                        folder.resolve("game").toString(),
                        "../.ci/godot/levels.gd",
                        picture.toString()))
                .contains("crypt: ", "turned: ", "town: ", "huts.glb: roofs", "huts.3d.tscn: roofs");
        Files.copy(
                picture,
                Files.createDirectories(Path.of("target")).resolve("crypt-godot.png"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }

    /** @param heights the least and the most at which a ray meets the middle of a tile, or none */
    private void addLevel(String name, String yaml, String kit, int cellSize, Function<String, List<Double>> heights)
            throws IOException {
        copy(TestFiles.data(kit), folder.resolve(name + "/models"));
        if (!name.equals("turned")) {
            copy(TestFiles.data(kit), folder.resolve("game/art/" + name + "/models"));
        }
        cli.write(name + "/biome.yaml", yaml);
        String level = "game/levels/" + name;
        cli.ok("generate --seed 1 --biome @" + name + " -o @" + level + ".json");
        JsonObject map = JsonParser.parseString(Files.readString(folder.resolve(level + ".json")))
                .getAsJsonObject();
        int width = map.get("width").getAsInt();
        List<Map<String, Object>> rays = new ArrayList<>();
        for (int cell = 0; cell < map.getAsJsonArray("cells").size(); cell++) {
            JsonElement piece = map.getAsJsonArray("palette")
                    .get(map.getAsJsonArray("cells").get(cell).getAsInt());
            String tile = piece.getAsJsonObject().get("tile").getAsString();
            List<Double> range = heights.apply(tile);
            if (!range.isEmpty()) {
                double x = (cell % width + 0.503) * cellSize;
                double z = (Math.floorDiv(cell, width) + 0.507) * cellSize;
                rays.add(Map.of("x", x, "z", z, "tile", tile, "low", range.get(0), "high", range.get(1)));
            }
        }
        cli.ok("edit @" + level + ".json place chest 2,3", "--label", LABEL);
        cli.ok("render @" + level + ".json --no-plinth -o @" + level + ".glb -o @" + level + ".tscn");
        List<String> nodes = glbJson(level + ".glb").getAsJsonArray("nodes").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(node -> node.has("mesh") && !node.has("extras"))
                .map(node -> node.get("name").getAsString())
                .toList();
        List<Double> chest = List.of(2.5 * cellSize, 3.5 * cellSize);
        String art = kit.equals("kaykit-dungeon") ? "res://art/crypt" : "";
        jobs.add(Map.of(
                "name", name, "rays", rays, "nodes", nodes, "label", LABEL, "chest", chest, "scriptedFrom", art));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
