package org.biomeforge.png.internal;

import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.look.Art;

/** Decodes each image once, as far as memory allows. */
public final class BitmapCache {
    private static final long MOST_CACHED_PIXELS = 16 << 20;

    private final Map<Art, Bitmap> decoded = new HashMap<>();
    private long cachedPixels;

    public Bitmap get(Art art) {
        if (!decoded.containsKey(art)) {
            if (cachedPixels > MOST_CACHED_PIXELS) {
                decoded.clear();
                cachedPixels = 0;
            }
            cachedPixels += (long) art.width() * art.height();
        }
        return decoded.computeIfAbsent(art, Bitmap::new);
    }
}
