package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.biomeforge.web.internal.table.Listing;
import org.biomeforge.web.internal.table.MapSummary;
import org.biomeforge.web.internal.table.TableMap;
import org.biomeforge.web.internal.table.TableSnapshot;

/** The campaign as the game master is told of it. */
public final class CampaignJson {
    private CampaignJson() {}

    /** In the order in which they joined it. */
    public static List<JsonObject> maps(TableSnapshot snapshot) {
        TableMap current = snapshot.current();
        return Stream.concat(
                        snapshot.earlier().stream().map(map -> entry(map.id(), map.listing(), map.summary())),
                        Stream.of(entry(current.id(), current.listing(), MapSummary.of(current.map()))))
                .sorted(Comparator.comparingLong(entry -> entry.get("added").getAsLong()))
                .toList();
    }

    private static JsonObject entry(String id, Listing listing, JsonObject summary) {
        JsonBuilder json = JsonBuilder.of("id", id);
        summary.asMap().forEach(json::and);
        return json.and("id", id)
                .and("name", listing.name())
                .and("added", listing.added())
                .build();
    }
}
