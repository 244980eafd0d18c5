package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Look;

/** Makes the copy of a map that players may see. What is secret is left out of it, not merely marked. */
final class PlayersView {
    private static final int FOG_COLOR = 0x23262E;
    private static final Piece FOG = new Piece(
            "fog",
            Orientation.UPRIGHT,
            false,
            false,
            Optional.of(Look.plain("fog", false).withColor(FOG_COLOR).withGlyph("░")));

    /** Fog that lies on fog draws nothing, or its levels would stand in front of what the players may see. */
    private static final Piece FOG_ALOFT = FOG.withLook(FOG.lookOrPlain().withGround(false));

    private PlayersView() {}

    static TileMap of(TileMap map) {
        // A glimpse of one cell of a large tile would give away the others.
        CellSet fog = CellSet.of(map.story().fog().stream()
                .filter(cell -> !map.at(cell).isBlank())
                .flatMap(map::tileCells));
        Map<Piece, Integer> indices = new IdentityHashMap<>();
        List<Piece> palette = new ArrayList<>();
        int[] cells = new int[map.extent().size()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = indices.computeIfAbsent(
                    fog.contains(cell) ? fogAt(cell, fog, map.extent()) : map.at(cell), seen -> {
                        palette.add(seen);
                        return palette.size() - 1;
                    });
        }
        List<MapObject> objects = map.story().objects().stream()
                .filter(object -> !object.isHidden() && !fog.contains(object.cell(map.extent())))
                .map(object -> object.withText(object.label(), "")
                        .withLock(object.isLocked(), "")
                        .withExtras(""))
                // In the order of their making, a key would stand next to its doors.
                .sorted(Comparator.comparingInt(object -> object.cell(map.extent())))
                .collect(Collectors.toList());
        Map<String, Look> kinds = new HashMap<>(map.story().kinds());
        kinds.keySet().retainAll(objects.stream().map(MapObject::kind).collect(Collectors.toSet()));
        return TileMap.builder(map.extent(), palette, cell -> cells[cell])
                .biome(map.biome())
                .cellSize(map.cellSize().orElse(null))
                .policy(map.policy())
                .wrap(map.wrap())
                .origin(map.originX(), map.originY())
                .story(Story.NONE.withObjects(objects).withKinds(kinds))
                .build();
    }

    private static Piece fogAt(int cell, CellSet fog, Extent extent) {
        int level = extent.z(cell);
        return level > 0 && fog.contains(extent.number(extent.x(cell), extent.y(cell), level - 1)) ? FOG_ALOFT : FOG;
    }
}
