package org.biomeforge.api.map;

/**
 * How a map's zones were laid out, so that a reroll finds them in the same places.
 *
 * @param seed may differ from the map's own, if the map was drawn more than once
 * @param preset the id of the preset whose zones they are; empty for the biome's own
 * @param endless whether they are those of an endless world, from which the map was cut
 */
public record Zoning(String seed, String preset, boolean endless) {}
