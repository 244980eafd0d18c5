package org.biomeforge.api.io;

import org.biomeforge.api.biome.Biome;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads biomes of one file format. */
@ConsumerType
public interface BiomeReader extends FileFormat {
    /**
     * Reports every problem that it finds, and returns the nearest thing to the biome that was meant.
     *
     * @throws InputException if it can make nothing of the file
     */
    Biome read(Reading reading);
}
