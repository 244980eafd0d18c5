package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.TiledArt;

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
        Map<Integer, Integer> disguises = SecretDoors.disguises(map);
        List<Piece> pieces = withoutPaths(map.palette());
        Map<Piece, Integer> byValue = new LinkedHashMap<>();
        Map<Piece, Integer> byIdentity = new IdentityHashMap<>();
        int[] cells = new int[map.extent().size()];
        for (int cell = 0; cell < cells.length; cell++) {
            Piece shown = fog.contains(cell)
                    ? fogAt(cell, fog, map.extent())
                    : pieces.get(disguises.getOrDefault(cell, map.paletteIndex(cell)));
            cells[cell] = byIdentity.computeIfAbsent(
                    shown, piece -> byValue.computeIfAbsent(piece, unseen -> byValue.size()));
        }
        List<Piece> palette = new ArrayList<>(byValue.keySet());
        List<MapObject> objects = objectsInView(map, fog);
        Map<String, Look> kinds = new HashMap<>(map.story().kinds());
        kinds.keySet().retainAll(objects.stream().map(MapObject::kind).collect(Collectors.toSet()));
        return TileMap.builder(map.extent(), palette, cell -> cells[cell])
                .biome(map.biome())
                .lookLike(map)
                .cellSize(map.cellSize().orElse(null))
                .roofs(Roof.seenThrough(fog, map))
                .policy(map.policy())
                .wrap(map.wrap())
                .origin(map.originX(), map.originY())
                .story(Story.NONE.withObjects(objects).withKinds(kinds))
                .build();
    }

    private static List<MapObject> objectsInView(TileMap map, CellSet fog) {
        IntPredicate inSight = map.story().sight().on() ? FieldOfView.fromHeroes(map)::sees : cell -> true;
        return map.story().objects().stream()
                .filter(object -> !object.isHidden())
                .filter(object -> object.cells(map)
                        .anyMatch(cell -> !fog.contains(cell) && (!object.isFigure() || inSight.test(cell))))
                .map(PlayersView::withoutSecrets)
                // In the order of their making, a key would stand next to its doors.
                .sorted(Comparator.<MapObject>comparingInt(object -> object.cell(map.extent()))
                        .thenComparing(MapObject::isFigure))
                .collect(Collectors.toList());
    }

    /** Monsters are numbered in their ids, which would tell how many more there are. */
    private static MapObject withoutSecrets(MapObject object) {
        return object.withText(object.label(), "")
                .withLock(object.isLocked(), "")
                .withFigure(object.isHero() ? object.figure() : object.figure().withId(""))
                .withLeadsTo("")
                .withExtras("");
    }

    /** A palette that does not say where on the game master's disk its tilesets are. */
    private static List<Piece> withoutPaths(List<Piece> palette) {
        return palette.stream()
                .map(piece -> piece.look()
                        .flatMap(Look::tiled)
                        .map(art -> new TiledArt(art.source().withoutOriginals(), art.ids()))
                        .map(art -> piece.withLook(piece.lookOrPlain().withTiled(art)))
                        .orElse(piece))
                .collect(Collectors.toList());
    }

    private static Piece fogAt(int cell, CellSet fog, Extent extent) {
        int level = extent.z(cell);
        return level > 0 && fog.contains(extent.number(extent.x(cell), extent.y(cell), level - 1)) ? FOG_ALOFT : FOG;
    }
}
