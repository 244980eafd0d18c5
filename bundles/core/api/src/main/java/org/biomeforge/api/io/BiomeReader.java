package org.biomeforge.api.io;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads biomes of one file format. It may be called from several threads at once. */
@ConsumerType
public interface BiomeReader extends FileFormat {
    /**
     * Reports every problem that it finds, and returns the nearest thing to the biome that was meant. If it has
     * reported an error, that biome is only used to look for more. The biome must not read the document later.
     *
     * @throws InputException if it can make nothing of the file
     */
    Biome read(Reading reading);
}
