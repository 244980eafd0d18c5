package org.biomeforge.android.work;

import java.util.Optional;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Selection;

/**
 * One use of a tool.
 *
 * @param kind what {@link Tool#PLACE} places
 * @param hidden whether that is hidden from the players
 */
public record ToolUse(Tool tool, Cell cell, String kind, boolean hidden) {
    /** The edit that it stands for on a map. Two of the tools are switches, so that depends on what the cell holds. */
    public EditSpec toSpec(TileMap map) {
        Selection area = Selection.of(cell);
        return switch (tool) {
            case CLEAR -> EditSpec.of(EditType.CLEAR, area);
            case BLOCK -> EditSpec.of(EditType.BLOCK, area);
            case PLACE ->
                EditSpec.of(EditType.PLACE, area)
                        .withKind(kind)
                        .withDetails(new Details().hidden(hidden ? true : null));
            case REMOVE -> EditSpec.of(EditType.REMOVE, area);
            case REVEAL -> EditSpec.of(showsObject(map) ? EditType.HIDE : EditType.REVEAL, area);
            case FOG -> EditSpec.of(Captions.isFogged(map, cell) ? EditType.UNFOG : EditType.FOG, area);
        };
    }

    private boolean showsObject(TileMap map) {
        Optional<MapObject> object = Captions.objectAt(map, cell);
        return object.isPresent() && !object.get().isHidden();
    }
}
