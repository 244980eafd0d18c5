package org.biomeforge.api.map;

import java.util.HashSet;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** Checks that the parts of a new map agree with each other. */
final class MapValidator {
    private MapValidator() {}

    static void check(TileMap map, Cells cells) {
        Extent extent = map.extent();
        extent.check(map.wrap());
        if (cells.size() != extent.size()) {
            throw new InputException("a " + extent + " map has " + extent.size() + " cells, not " + cells.size());
        }
        int stray = cells.firstOutside(map.palette().size());
        if (stray >= 0) {
            throw new InputException("cell " + extent.name(stray) + " is " + cells.get(stray) + ", but the palette has "
                    + map.palette().size() + " entries");
        }
        for (Piece piece : map.palette()) {
            map.topology().turn(piece.turn().degrees(), piece.turn().mirrored());
        }
        for (int cell : map.fallbacks()) {
            if (cell < 0 || cell >= cells.size()) {
                throw new InputException("fallback cell " + cell + " is outside the map");
            }
        }
        map.roofs().forEach(roof -> roof.check(extent));
        if (map.rooms().lastCell() >= cells.size()) {
            throw new InputException("a room has cell " + map.rooms().lastCell() + ", which is outside the map");
        }
        Set<String> ids = new HashSet<>();
        for (MapObject object : map.story().objects()) {
            if (!object.id().isEmpty() && !ids.add(object.id())) {
                throw new InputException("two figures have the id " + Suggestions.quote(object.id()));
            }
            if (!extent.contains(object.position())) {
                throw new InputException(object + " is outside the map");
            }
        }
    }
}
