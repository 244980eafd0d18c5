package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;

/**
 * A passing gesture on the shown map, such as a ping. It is never saved.
 *
 * @param number grows with each signal, and from one run of the server to the next
 * @param details what every screen is sent
 */
public record Signal(long number, JsonObject details) {}
