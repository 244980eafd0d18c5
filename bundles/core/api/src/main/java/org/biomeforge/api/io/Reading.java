package org.biomeforge.api.io;

import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** One biome being read. It is for the thread that was given it, and only until {@link BiomeReader#read} returns. */
@ProviderType
public interface Reading {
    /** The file to read. */
    Document document();

    /** What follows {@code #} in the path, to pick one of several biomes in a file. */
    Optional<String> part();

    /** What is installed, for biomes that refer to others. */
    Catalog catalog();

    /** Notes a problem, and returns so that more can be found. An error makes the biome unusable. */
    void report(Problem problem);
}
