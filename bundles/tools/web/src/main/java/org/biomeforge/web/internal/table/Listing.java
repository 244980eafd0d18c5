package org.biomeforge.web.internal.table;

import org.biomeforge.campaign.MapNames;

/**
 * A map's entry in the campaign.
 *
 * @param name for the game master alone; empty until the map has joined the campaign
 * @param added when it joined, in milliseconds since 1970, which gives the campaign its order
 * @param kept whether the game master has done something with it, so that it is no longer a draft to be replaced
 * @param extras a JSON object of what another host said of it in a campaign's file, which is only passed on
 */
public record Listing(String name, long added, boolean kept, String extras) {
    static final Listing NONE = new Listing("", 0, false, "{}");

    /** For a map that is yet to join the campaign, and is no draft. */
    static Listing named(String name) {
        return NONE.asKept().joined(name, 0);
    }

    Listing joined(String uniqueName, long time) {
        return new Listing(uniqueName, time, kept, extras);
    }

    Listing asKept() {
        return new Listing(name, added, true, extras);
    }

    Listing renamed(String typed) {
        return new Listing(MapNames.check(typed), added, true, extras);
    }
}
