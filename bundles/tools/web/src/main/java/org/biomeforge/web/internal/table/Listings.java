package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.biomeforge.campaign.MapNames;
import org.biomeforge.operations.Operations;

/** Gives each map that joins the campaign its name and its place in the order. */
final class Listings {
    /** No two maps join at the same time, so that their order is certain. */
    private static final AtomicLong LAST_ADDED = new AtomicLong();

    private Listings() {}

    static List<String> namesOf(List<SetAsideMap> maps) {
        return maps.stream().map(place -> place.listing().name()).toList();
    }

    /** The map as it joins the campaign, under a name of its own. */
    static TableMap listed(TableMap map, List<String> taken, Operations operations) {
        String name = map.listing().name();
        return map.withListing(map.listing()
                .joined(
                        name.isEmpty() ? MapNames.invent(map.map(), taken, operations) : MapNames.unused(name, taken),
                        LAST_ADDED.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis()))));
    }
}
