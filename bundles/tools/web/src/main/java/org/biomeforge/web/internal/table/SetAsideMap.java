package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;

/**
 * A map that was set aside.
 *
 * @param name of its file in the state folder
 * @param summary see {@link MapSummary}; empty for a file that has none, as 1.0's do not
 */
public record SetAsideMap(String name, JsonObject summary) {}
