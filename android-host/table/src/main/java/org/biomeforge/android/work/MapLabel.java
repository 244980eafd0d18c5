package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;

/** Words that stand over a cell: an object's label, or a room's number. */
public record MapLabel(String text, Cell cell, Kind kind) {
    private static final int MOST_CHARACTERS = 24;

    /** In the order in which they are given room. */
    public enum Kind {
        OBJECT,
        HIDDEN_OBJECT,
        ROOM
    }

    /** Those of the levels that are shown, with the figures' first. */
    public static List<MapLabel> of(DisplayedMap displayed) {
        TileMap map = displayed.map();
        List<MapLabel> labels = new ArrayList<>();
        for (MapObject object : map.story().figuresLast()) {
            if (!object.label().isEmpty()) {
                Kind kind = object.isHidden() ? Kind.HIDDEN_OBJECT : Kind.OBJECT;
                labels.add(0, new MapLabel(shortened(object.label()), object.position(), kind));
            }
        }
        Rooms.labelCells(map)
                .forEach((room, cell) -> labels.add(new MapLabel(
                        Integer.toString(room.number()), map.extent().cell(cell), Kind.ROOM)));
        labels.removeIf(label -> label.cell.z() > displayed.topLevel());
        return labels;
    }

    private static String shortened(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= MOST_CHARACTERS;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }
}
