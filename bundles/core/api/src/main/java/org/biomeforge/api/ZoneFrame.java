package org.biomeforge.api;

import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.map.Zoning;

/**
 * The map over which a request's zones are laid out. That is the request's own, unless it redraws part of another.
 *
 * @param origin where the request's first cell lies in that map, or in the endless world
 */
public record ZoneFrame(Zoning zoning, Extent extent, Wrap wrap, Cell origin) {}
