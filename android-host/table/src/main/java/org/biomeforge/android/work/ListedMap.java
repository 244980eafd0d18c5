package org.biomeforge.android.work;

/**
 * One row of the library.
 *
 * @param biome its id
 * @param size such as "24 × 16"; empty if it is not known
 * @param isShown whether a server's players see it
 * @param isDraft whether it goes by itself once there are enough newer maps
 */
public record ListedMap(
        String id, String name, String biome, String size, int edits, int heroes, boolean isShown, boolean isDraft) {}
