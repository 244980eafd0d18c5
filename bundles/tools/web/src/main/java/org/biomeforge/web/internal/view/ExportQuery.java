package org.biomeforge.web.internal.view;

import java.util.List;
import org.biomeforge.api.io.Paper;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.web.internal.table.KnownKeys;

/** Reads the query of a request for a file. */
public final class ExportQuery {
    private static final List<String> KEYS = List.of(
            "format",
            "players",
            "bare",
            "paper",
            "arMarker",
            "grid",
            "coordinates",
            "plinth",
            "meters",
            "cellSize",
            "level");

    private ExportQuery() {}

    public static ExportSpec read(Fields query) {
        KnownKeys.check(query, KEYS);
        ExportSpec spec = ExportSpec.of(query.text("format", "json"))
                .withPlayersView(query.flag("players", false))
                .withBare(query.flag("bare", false))
                .withPaper(Paper.named(query.text("paper", Paper.A4.id())))
                .withArMarker(query.flag("arMarker", false))
                .withGridLines(query.flag("grid", false))
                .withPlinth(query.flag("plinth", true))
                .withMeters(query.flag("meters", false))
                .withCoordinates(query.flag("coordinates", false));
        if (query.has("cellSize")) {
            spec = spec.withCellPixels(query.whole("cellSize"));
        }
        return query.has("level") ? spec.withCutAbove(query.whole("level")) : spec;
    }
}
