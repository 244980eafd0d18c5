package org.biomeforge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;

/** Compares pictures. */
public final class TestPictures {
    private TestPictures() {}

    /** The greatest difference in any channel of any pixel. A colour counts as far as it can be seen. */
    public static int difference(BufferedImage one, BufferedImage other) {
        assertThat(List.of(one.getWidth(), one.getHeight())).containsExactly(other.getWidth(), other.getHeight());
        int most = 0;
        for (int y = 0; y < one.getHeight(); y++) {
            for (int x = 0; x < one.getWidth(); x++) {
                for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                    most = Math.max(most, Math.abs(seen(one.getRGB(x, y), shift) - seen(other.getRGB(x, y), shift)));
                }
            }
        }
        return most;
    }

    private static int seen(int argb, int shift) {
        int alpha = argb >>> 24;
        return shift == 24 ? alpha : (argb >> shift & 0xFF) * alpha / 255;
    }
}
