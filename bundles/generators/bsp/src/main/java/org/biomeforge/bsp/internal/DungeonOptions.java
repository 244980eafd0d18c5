package org.biomeforge.bsp.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Grid;

/**
 * What a request asks of a dungeon.
 *
 * @param rooms 0 to go by the size
 * @param smallest the least side of a room's floor, and {@code largest} the most
 * @param loops the odds of each way that is not needed to join the rooms
 * @param keys the most there may be
 */
record DungeonOptions(DungeonStyle style, int rooms, int smallest, int largest, int corridor, double loops, int keys) {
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
            "The most keys, from 0 to 6; from 1 to 4 by the size if not given.");

    private static final Pattern SIZES = Pattern.compile("([0-9]{1,4})(?:[ \t]*(?:-|–|\\.\\.)[ \t]*([0-9]{1,4}))?");
    private static final int LEAST_SIDE = 3;
    private static final int MOST_SIDE = 100;
    private static final int CELLS_A_SIDE_FOR_A_KEY = 24;

    static DungeonOptions of(Options options, Grid grid) {
        DungeonStyle style = options.choice("style", DungeonStyle.CLASSIC);
        String sizes = options.text("room-size").orElse(LEAST_SIDE + "-" + style.largestRoom);
        Matcher range = SIZES.matcher(sizes);
        int smallest = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int largest = smallest > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : smallest;
        if (smallest < LEAST_SIDE || smallest > largest || largest > MOST_SIDE) {
            throw new InputException("the option room-size is a side such as 5 or a range such as 4-8, from "
                    + LEAST_SIDE + " to " + MOST_SIDE + ", not " + Suggestions.quote(sizes));
        }
        int usualKeys = Math.min(4, 1 + (int) Math.sqrt(grid.size()) / CELLS_A_SIDE_FOR_A_KEY);
        return new DungeonOptions(
                style,
                options.whole("rooms", 2, 1_000_000, 0),
                smallest,
                largest,
                options.whole("corridor", 1, 5, 1),
                options.number("loops", 0, 1, 0.4),
                options.whole("keys", 0, KEY_NAMES.size(), usualKeys));
    }
}
