package org.biomeforge.android.work;

import org.biomeforge.api.map.Cell;

/** One pointing out of a cell. Another object means another ping, even on the same cell. */
public record Ping(Cell cell) {}
