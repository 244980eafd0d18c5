package org.biomeforge.web.internal.table;

import org.biomeforge.campaign.MapNames;

/**
 * A map's entry in the campaign.
 *
 * @param name for the game master alone; empty until the map has joined the campaign
 * @param added when it joined, in milliseconds since 1970, which gives the campaign its order
 * @param kept whether the game master has done something with it, so that it is no longer a draft to be replaced
 */
public record Listing(String name, long added, boolean kept) {
    static final Listing NONE = new Listing("", 0, false);

    Listing asKept() {
        return new Listing(name, added, true);
    }

    Listing renamed(String typed) {
        return new Listing(MapNames.check(typed), added, true);
    }
}
