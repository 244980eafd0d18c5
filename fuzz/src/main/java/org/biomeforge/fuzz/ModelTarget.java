package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Props;

/** A .glb or .gltf file, as the look of a tile. */
final class ModelTarget extends Target {
    private final Sandbox sandbox;

    ModelTarget(Sandbox sandbox) {
        super("model");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        sandbox.put("input.glb", file);
        MapTarget.check(cellWith("input.glb"), sandbox);
    }

    /** With an object on it, which is raised to the model's top. */
    private TileMap cellWith(String model) throws IOException {
        Path yaml = sandbox.put(
                "one.yaml", ("{id: one, tiles: {a: {model: " + model + "}}}").getBytes(StandardCharsets.UTF_8));
        Piece piece = sandbox.engine.biome(yaml.toString()).variants().get(0).toPiece();
        return Props.place(
                        TileMap.builder(1, 1, List.of(piece), new int[1]).build(), new MapObject("key", 0, 0), Map.of())
                .map();
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of(
                "exported.glb",
                sandbox.render(
                        cellWith("model.gltf").toBuilder().story(Story.NONE).build(), "glb"));
    }
}
