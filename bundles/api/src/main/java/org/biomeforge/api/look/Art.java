package org.biomeforge.api.look;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of an image or a model, with the file name that they came from. */
public final class Art {
    private final String name;
    private final byte[] bytes;
    private final int hash;

    public Art(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
        this.hash = Arrays.hashCode(bytes);
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Art art && name.equals(art.name) && Arrays.equals(bytes, art.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
