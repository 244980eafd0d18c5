package org.biomeforge.wfc.internal.engine;

import java.util.function.Supplier;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.Document;

/** A biome that a bundle's manifest declares. */
public record DeclaredBiome(String id, Supplier<Document> file) implements BiomeSource {
    @Override
    public Document document() {
        return file.get();
    }
}
