package org.biomeforge.android.join;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.api.map.Cell;
import org.biomeforge.json.Fields;

/**
 * What a table last told of itself.
 *
 * @param state the answer of /api/table, or for a player of /api/play
 * @param mapFile empty while there is no map to show
 */
record Snapshot(Fields state, byte[] mapFile) {
    /** Before the table has answered. */
    static final Snapshot NONE = new Snapshot(Fields.parse("{}"), new byte[0]);

    String revision() {
        return state.text("revision", "");
    }

    String mapId() {
        return state.text("map", "");
    }

    /** The same for two states only if they have the same map file. */
    static String mapRevision(Fields state) {
        return state.text("map", "") + " " + state.text("mapRevision", "") + " " + state.text("scene", "");
    }

    /** Whether the players see the map that the game master is working on. */
    boolean isShown() {
        return mapId().equals(state.text("shown", ""));
    }

    List<ListedMap> maps() {
        return state.objects("maps").stream().map(this::listed).collect(Collectors.toList());
    }

    private ListedMap listed(Fields map) {
        String levels = map.whole("levels", 1) > 1 ? " × " + map.whole("levels") : "";
        return new ListedMap(
                map.text("id"),
                map.text("name", ""),
                map.text("biome", ""),
                map.has("width") ? map.whole("width") + " × " + map.whole("height") + levels : "",
                map.whole("edits", 0),
                map.whole("heroes", 0),
                map.text("id").equals(state.text("shown", "")),
                false);
    }

    List<Cell> pingsSince(Snapshot earlier) {
        // A game master's signals are those of the shown map, which need not be the one in view.
        if (state.has("shown") && !isShown()) {
            return List.of();
        }
        return newSince(earlier, "signals").stream()
                .filter(signal -> signal.text("type", "").equals("ping"))
                .map(signal -> signal.object("cell"))
                .map(cell -> new Cell(cell.whole("x"), cell.whole("y"), cell.whole("z", 0)))
                .collect(Collectors.toList());
    }

    /** What the players' moves have met, which only a game master is sent. */
    List<String> reportsSince(Snapshot earlier) {
        return newSince(earlier, "reports").stream()
                .map(report -> report.text("text", "").replace('\n', ' '))
                .collect(Collectors.toList());
    }

    /** The first error that a modder's save has brought. */
    Optional<String> errorSince(Snapshot earlier) {
        return errors().stream()
                .filter(error -> !earlier.errors().contains(error))
                .findFirst()
                .map(Captions::sentence);
    }

    /** The signals or the reports that an earlier snapshot did not have. The first has no news. */
    private List<Fields> newSince(Snapshot earlier, String key) {
        double last = earlier.state.objects(key).stream()
                .mapToDouble(item -> item.number("number", 0))
                .max()
                .orElse(earlier == NONE ? Double.POSITIVE_INFINITY : 0);
        return state.objects(key).stream()
                .filter(item -> item.number("number", 0) > last)
                .collect(Collectors.toList());
    }

    /** The errors in a modder's files, each with its place. */
    private List<String> errors() {
        return state.objects("problems").stream()
                .filter(problem -> problem.flag("error", false))
                .map(problem -> problem.text("file", "")
                        + (problem.whole("line", 0) > 0 ? ":" + problem.whole("line") : "") + ": "
                        + problem.text("message", ""))
                .collect(Collectors.toList());
    }
}
