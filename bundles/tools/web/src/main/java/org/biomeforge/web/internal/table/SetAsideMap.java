package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;

/**
 * A map of the campaign that is not on the game master's table, as the head of its file tells of it.
 *
 * @param file its name in the state folder
 * @param summary see {@link MapSummary}; it has only the biome for a file that 1.0 wrote
 */
public record SetAsideMap(String file, String id, Listing listing, JsonObject summary) {}
