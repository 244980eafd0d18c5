package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.samples.HalfDrawnMap;
import org.biomeforge.tiledfile.TiledElement;

/** A half-drawn Tiled map. Once completed it must save and draw, and each of its exports must be one that can be read. */
final class TiledTarget extends Target {
    private static final int MOST_CELLS = 4096;

    private final Sandbox sandbox;

    TiledTarget(Sandbox sandbox) {
        super("tiled");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        HalfDrawnMap drawn = HalfDrawnMap.read(
                Files.write(sandbox.sealed.resolve("half.tmx"), file), sandbox.meadow, Optional.empty());
        if (drawn.extent().size() > MOST_CELLS) {
            return;
        }
        Request request = Request.of(sandbox.meadow)
                .size(drawn.extent().width(), drawn.extent().height())
                .build();
        Optional<TileMap> map = drawn.fill(request, filled -> sandbox.generate(filled.toBuilder()))
                .map(drawn::finish);
        if (map.isEmpty()) {
            return;
        }
        MapTarget.check(map.get(), sandbox);
        MapTarget.draw(map.get(), "csv", sandbox);
        MapTarget.drawScene(map.get(), sandbox);
        for (String format : List.of("tmx", "tmj")) {
            byte[] exported = sandbox.render(map.get(), format);
            try {
                TiledElement.parse(format, exported);
            } catch (InputException refused) {
                throw new AssertionError(
                        "the export cannot be read:\n" + new String(exported, StandardCharsets.UTF_8), refused);
            }
        }
    }
}
