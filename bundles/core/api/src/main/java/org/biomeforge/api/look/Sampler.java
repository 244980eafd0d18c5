package org.biomeforge.api.look;

import java.util.List;
import org.biomeforge.api.error.InputException;

/**
 * How a texture is looked up, in the numbers that glTF and OpenGL share.
 *
 * @param magFilter {@link #NEAREST}, {@link #LINEAR} or {@link #ANY_FILTER}
 * @param minFilter one of those, or one of the four from 9984 to 9987 that use mipmaps
 */
public record Sampler(int wrapS, int wrapT, int magFilter, int minFilter) {
    /** Beyond its rim, the image starts again. */
    public static final int REPEAT = 10497;

    /** Beyond its rim, the outermost pixels go on. */
    public static final int CLAMP = 33071;

    /** Beyond its rim, the image is reflected. */
    public static final int MIRROR = 33648;

    /** Whoever draws it chooses the filter. */
    public static final int ANY_FILTER = 0;

    /** It takes the nearest pixel, as pixel art needs. */
    public static final int NEAREST = 9728;

    /** It blends the nearest pixels. */
    public static final int LINEAR = 9729;

    /** It blends the nearest pixels of the two nearest mipmaps. */
    public static final int LINEAR_MIPMAP_LINEAR = 9987;

    private static final int NEAREST_MIPMAP_NEAREST = 9984;

    /** It repeats both ways, with any filter. */
    public static final Sampler REPEATING = new Sampler(REPEAT, REPEAT, ANY_FILTER, ANY_FILTER);

    /** It clamps both ways, with any filter. */
    public static final Sampler CLAMPED = new Sampler(CLAMP, CLAMP, ANY_FILTER, ANY_FILTER);

    /** @throws InputException if a number stands for no wrapping or filter */
    public Sampler {
        List<Integer> filters = List.of(ANY_FILTER, NEAREST, LINEAR);
        boolean mipmapped = minFilter >= NEAREST_MIPMAP_NEAREST && minFilter <= LINEAR_MIPMAP_LINEAR;
        if (!List.of(REPEAT, CLAMP, MIRROR).containsAll(List.of(wrapS, wrapT))
                || !filters.contains(magFilter)
                || !(mipmapped || filters.contains(minFilter))) {
            throw new InputException("a sampler has an unknown wrapping or filter");
        }
    }
}
