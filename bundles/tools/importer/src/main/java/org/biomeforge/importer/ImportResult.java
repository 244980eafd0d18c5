package org.biomeforge.importer;

import java.util.List;
import org.biomeforge.api.biome.Biome;

/**
 * @param doubts what the user should look at, each a sentence
 * @param sheet a PNG picture of the tiles with their edges
 */
public record ImportResult(Biome biome, List<String> doubts, byte[] sheet) {}
