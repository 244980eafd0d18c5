package org.biomeforge.pdf.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.pdf.internal.Page.Style;
import org.biomeforge.png.Storey;
import org.biomeforge.shared.rooms.MapKey;

/** The game master's pages: each floor with all that is on it, and the key's text. */
final class KeyPages {
    private static final Style NUMBER = new Style(10, true);

    private KeyPages() {}

    /** Whether the sheets, which are bare, leave anything out. */
    static boolean areNeeded(TileMap map) {
        List<MapObject> objects = map.story().objects();
        return !map.rooms().isEmpty()
                || map.bare().story().objects().size() < objects.size()
                || objects.stream().anyMatch(KeyPages::hasDetails);
    }

    private static boolean hasDetails(MapObject object) {
        return object.isLocked()
                || !object.label().isEmpty()
                || !object.note().isEmpty()
                || !object.leadsTo().isEmpty();
    }

    static void add(Booklet booklet, TileMap map, List<Storey> floors) throws IOException {
        Map<Room, Integer> numbers = Rooms.labelCells(map);
        for (Storey floor : floors) {
            try (Page page = booklet.addPage(false)) {
                page.text(
                        booklet.titleOf(floor) + ": for the game master", Style.TITLE, Page.MARGIN, Page.MARGIN + 0.2);
                // The numbers are set as text, which stays sharp.
                TileMap unnumbered = floor.map().toBuilder().rooms(Rooms.NONE).build();
                Miniature plan = Miniature.draw(booklet, page, unnumbered, Page.MARGIN + 0.5);
                for (Map.Entry<Room, Integer> number : numbers.entrySet()) {
                    Cell cell = map.extent().cell(number.getValue());
                    if (cell.z() == floor.level()) {
                        page.badge(
                                Integer.toString(number.getKey().number()),
                                NUMBER,
                                plan.x(map.topology().centerX(cell.x(), cell.y())),
                                plan.y(map.topology().centerY(cell.x(), cell.y())));
                    }
                }
            }
        }
        try (RunningText text = new RunningText(booklet)) {
            MapKey key = MapKey.of(map);
            text.add(key.title(), Style.TITLE);
            text.add(key.summary(), Style.BODY);
            for (MapKey.Section section : key.sections()) {
                text.add(section.heading(), Style.HEADING);
                if (!section.description().isEmpty()) {
                    text.add(section.description(), Style.BODY);
                }
                for (String item : section.items()) {
                    text.addItem(item);
                }
            }
        }
    }
}
