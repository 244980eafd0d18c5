package org.biomeforge.importer.models;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.input.Allowance;
import org.biomeforge.pixels.Pixels;

/** The colours of a kit's textures. Each is decoded once, however many models embed it, and kept small. */
final class Textures {
    private static final int MOST_KEPT_A_SIDE = 512;
    private static final int WHITE = 0xFFFFFF;

    /** @param pixels as RGB, row by row */
    record Texture(int width, int height, int[] pixels) {
        static final Texture NONE = new Texture(1, 1, new int[] {WHITE});

        int at(double u, double v) {
            return pixels[index(v, height) * width + index(u, width)];
        }

        private static int index(double coordinate, int size) {
            double inside = coordinate >= 0 && coordinate <= 1 ? coordinate : coordinate - Math.floor(coordinate);
            return Math.min((int) (inside * size), size - 1);
        }
    }

    private final Map<ByteBuffer, Texture> byContent = new HashMap<>();
    private final Allowance decoded = new Allowance("the kit's textures have", 1 << 28, "pixels");

    Texture of(Mesh mesh) {
        return mesh.texture()
                .map(art -> byContent.computeIfAbsent(ByteBuffer.wrap(art.bytes()), unseen -> decode(art)))
                .orElse(Texture.NONE);
    }

    private Texture decode(Art art) {
        decoded.spend((long) art.width() * art.height());
        int[] all = Pixels.of(art);
        int width = Math.min(art.width(), MOST_KEPT_A_SIDE);
        int height = Math.min(art.height(), MOST_KEPT_A_SIDE);
        int[] kept = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                kept[y * width + x] = all[y * art.height() / height * art.width() + x * art.width() / width];
            }
        }
        return new Texture(width, height, kept);
    }
}
