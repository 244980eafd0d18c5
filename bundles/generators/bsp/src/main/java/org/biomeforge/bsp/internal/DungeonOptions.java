package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;

/**
 * What a request asks of a dungeon.
 *
 * @param rooms 0 to go by the size
 * @param smallest the least side of a room's floor, and {@code largest} the most
 * @param loops the odds of each way that is not needed to join the rooms
 * @param keys the most there may be
 * @param kinds those that rooms are drawn from; empty for all that suit the tiles
 */
record DungeonOptions(
        DungeonStyle style,
        int rooms,
        int smallest,
        int largest,
        int corridor,
        double loops,
        int keys,
        List<RoomKind> kinds,
        boolean furnishes) {
    static final List<String> KEY_NAMES = List.of("brass", "iron", "silver", "gold", "bone", "jade");
    static final Map<String, String> OPTIONS = Map.of(
            "style",
            "classic, cave, maze or ruins; classic if not given.",
            "tiles",
            "masonry, cave, ruin, plain, all or another theme of the biome's; by the style if not given.",
            "rooms",
            "How many rooms, from 2; by the size if not given.",
            "room-size",
            "The sides of a room, as N or MIN-MAX, from 3 to 100; 3-9 if not given (cave 3-11, maze 3-7).",
            "corridor",
            "The width of corridors, from 1 to 5; 1 if not given.",
            "loops",
            "The odds of each spare connection, from 0 to 1; 0.4 if not given.",
            "keys",
            "The most keys, from 0 to 6; from 1 to 4 by the size if not given.",
            "floors",
            "How many floors, from 1 to 16, joined by stairs; 1 if not given.",
            "kinds",
            "The biome's kinds of room to draw from, such as crypt+shrine; all if not given.",
            "furniture",
            "With no, rooms are numbered and described but left bare.");

    private static final Pattern SIZES = Pattern.compile("([0-9]{1,4})(?:[ \t]*(?:-|–|\\.\\.)[ \t]*([0-9]{1,4}))?");
    private static final int LEAST_SIDE = 3;
    private static final int MOST_SIDE = 100;
    private static final int MOST_FLOORS = 16;
    private static final int CELLS_A_SIDE_FOR_A_KEY = 24;

    static int floors(Options options) {
        return options.whole("floors", 1, MOST_FLOORS, 1);
    }

    private static List<RoomKind> kinds(Options options, RoomTables tables) {
        List<String> known = tables.kinds().stream().map(RoomKind::id).collect(Collectors.toList());
        List<RoomKind> kinds = new ArrayList<>();
        for (String id : options.text("kinds")
                .map(text -> text.split("[ \t]*[+,][ \t]*"))
                .orElse(new String[0])) {
            kinds.add(tables.kind(id)
                    .orElseThrow(() -> new InputException(Suggestions.unknown("kind of room", id, known))));
        }
        return kinds;
    }

    static DungeonOptions of(Options options, Request request) {
        DungeonStyle style = options.choice("style", DungeonStyle.CLASSIC);
        String sizes = options.text("room-size").orElse(LEAST_SIDE + "-" + style.largestRoom);
        Matcher range = SIZES.matcher(sizes);
        int smallest = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int largest = smallest > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : smallest;
        if (smallest < LEAST_SIDE || smallest > largest || largest > MOST_SIDE) {
            throw new InputException("the option room-size is a side such as 5 or a range such as 4-8, from "
                    + LEAST_SIDE + " to " + MOST_SIDE + ", not " + Suggestions.quote(sizes));
        }
        int usualKeys = Math.min(
                4,
                Math.max(request.extent().levels() - 1, 1)
                        + (int) Math.sqrt(request.extent().size()) / CELLS_A_SIDE_FOR_A_KEY);
        return new DungeonOptions(
                style,
                options.whole("rooms", 2, 1_000_000, 0),
                smallest,
                largest,
                options.whole("corridor", 1, 5, 1),
                options.number("loops", 0, 1, 0.4),
                options.whole("keys", 0, KEY_NAMES.size(), usualKeys),
                kinds(options, RoomTables.of(request.biome())),
                !options.text("furniture").isPresent() || options.flag("furniture"));
    }
}
