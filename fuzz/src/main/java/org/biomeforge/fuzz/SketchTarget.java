package org.biomeforge.fuzz;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.sketch.Sketch;

/** A sketch, which must stretch to a small map, or say why none fits. It is tried on every grid. */
final class SketchTarget extends Target {
    private final Sandbox sandbox;

    private final List<Biome> otherGrids = new ArrayList<>();

    SketchTarget(Sandbox sandbox) throws IOException {
        super("sketch");
        this.sandbox = sandbox;
        for (Topology grid : List.of(Topology.HEX, Topology.HEX_FLAT, Topology.STACKED)) {
            String yaml = "id: a\ngrid: " + grid
                    + "\ntiles: {grass: {glyph: .}, tree: {passable: false}, road: {rotate: true}}";
            otherGrids.add(sandbox.engine.biome(sandbox.put("grid.yaml", yaml.getBytes(StandardCharsets.UTF_8))
                    .toString()));
        }
    }

    @Override
    void use(byte[] file) throws IOException {
        Path sketch = Files.write(sandbox.sealed.resolve("sketch.txt"), file);
        for (Biome biome : otherGrids) {
            try {
                draw(sketch, biome);
            } catch (InputException notForThisGrid) {
                // It may still suit the next.
            }
        }
        draw(sketch, sandbox.meadow);
    }

    private void draw(Path file, Biome biome) throws IOException {
        Sketch sketch = Sketch.read(file, biome, sandbox.engine);
        Optional<TileMap> map = sandbox.generate(sketch.applyTo(Request.of(biome), 5, 4));
        if (map.isPresent()) {
            MapTarget.check(map.get(), sandbox);
        }
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of(
                "outline.png", Sandbox.picture("png", BufferedImage.TYPE_BYTE_GRAY),
                "outline.jpg", Sandbox.picture("jpg", BufferedImage.TYPE_INT_RGB));
    }
}
