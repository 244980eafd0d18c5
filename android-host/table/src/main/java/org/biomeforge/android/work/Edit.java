package org.biomeforge.android.work;

import java.util.function.Consumer;
import org.biomeforge.android.space.Cell;
import org.biomeforge.api.Engine;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;

/**
 * One use of a tool.
 *
 * @param kind what {@link Tool#PLACE} places
 * @param hidden whether that is hidden from the players
 */
public record Edit(Tool tool, Cell cell, String kind, boolean hidden) {
    /** @param warn is told what limited the edit */
    Edited applyTo(TileMap map, Engine engine, Consumer<String> warn) {
        Editor editor = new Editor(engine, map, Editor.installedBiome(map, engine), warn);
        Area area = cell.area().checkWithin(map.width(), map.height());
        boolean inSight = Captions.objectAt(map, cell)
                .filter(object -> !object.isHidden())
                .isPresent();
        boolean fogged = map.story().fog().contains(cell.y() * map.width() + cell.x());
        return switch (tool) {
            case CLEAR -> editor.apply("clear", area);
            case BLOCK -> editor.apply("block", area);
            case PLACE -> editor.place(area, kind, new Details().hidden(hidden ? true : null));
            case REMOVE -> editor.apply("remove", area);
            case REVEAL -> editor.apply(inSight ? "hide" : "reveal", area);
            case FOG -> editor.apply(fogged ? "unfog" : "fog", area);
        };
    }
}
