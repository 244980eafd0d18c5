package org.biomeforge.fuzz;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.sketch.Sketch;

/** A sketch, which must stretch to a small map, or say why none fits. */
final class SketchTarget extends Target {
    private final Workshop shop;

    SketchTarget(Workshop shop) {
        super("sketch");
        this.shop = shop;
    }

    @Override
    void use(byte[] file) throws IOException {
        Sketch sketch = Sketch.read(Files.write(shop.sealed.resolve("sketch.txt"), file), shop.meadow, shop.engine);
        Optional<TileMap> map = shop.generate(sketch.applyTo(Request.of(shop.meadow), 5, 4));
        if (map.isPresent()) {
            MapTarget.check(map.get(), shop);
        }
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of(
                "outline.png", Workshop.picture("png", BufferedImage.TYPE_BYTE_GRAY),
                "outline.jpg", Workshop.picture("jpg", BufferedImage.TYPE_INT_RGB));
    }
}
