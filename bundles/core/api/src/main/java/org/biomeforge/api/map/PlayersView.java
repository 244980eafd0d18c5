package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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
        BitSet fog = new BitSet();
        map.story().fog().stream().forEach(cell -> {
            if (!map.at(cell).part().isWhole()) {
                map.tileCells(cell).forEach(fog::set);
            } else if (!map.at(cell).isBlank()) {
                fog.set(cell);
            }
        });
        List<Piece> pieces = new ArrayList<>(withoutPaths(map.palette()));
        int fogIndex = pieces.size();
        Collections.addAll(pieces, FOG, FOG_ALOFT);
        int[] cells = new int[map.extent().size()];
        Arrays.setAll(cells, map::paletteIndex);
        SecretDoors.disguises(map, fogIndex).forEach((cell, wall) -> cells[cell] = wall);
        fog.stream().forEach(cell -> cells[cell] = fogIndex + (liesOnFog(cell, fog, map.grid()) ? 1 : 0));
        List<Piece> palette = renumber(cells, pieces);
        List<MapObject> objects = objectsInView(map, fog);
        Map<String, Look> kinds = new HashMap<>(map.story().kinds());
        kinds.keySet().retainAll(objects.stream().map(MapObject::kind).collect(Collectors.toSet()));
        return TileMap.builder(map.extent(), palette, cell -> cells[cell])
                .biome(map.biome())
                .lookLike(map)
                .cellSize(map.cellSize().orElse(null))
                .roofs(Roof.seenThrough(CellSet.of(fog.stream()), map))
                .policy(map.policy())
                .wrap(map.wrap())
                .origin(map.originX(), map.originY())
                .story(Story.NONE.withObjects(objects).withKinds(kinds))
                .build();
    }

    private static List<MapObject> objectsInView(TileMap map, BitSet fog) {
        IntPredicate inSight = map.story().sight().isOn() ? FieldOfView.fromHeroes(map)::sees : cell -> true;
        return map.story().objects().stream()
                .filter(object -> !object.isHidden())
                .filter(object -> object.cells(map)
                        .anyMatch(cell -> !fog.get(cell) && (!object.isFigure() || inSight.test(cell))))
                .map(object -> map.story().sight().isOn()
                        ? object.withDoor(object.lastSeen().orElse(object.door()))
                        : object)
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
                .withLastSeen(Optional.empty())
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

    private static boolean liesOnFog(int cell, BitSet fog, Grid grid) {
        int below = grid.topology().hasLevels() ? grid.neighbor(cell, Topology.DOWN) : Grid.OUTSIDE;
        return below != Grid.OUTSIDE && fog.get(below);
    }

    /** Makes the cells index a palette of just the pieces that they show, in the order of their first cells. */
    private static List<Piece> renumber(int[] cells, List<Piece> pieces) {
        Map<Piece, Integer> shown = new LinkedHashMap<>();
        int[] newIndex = new int[pieces.size()];
        Arrays.fill(newIndex, -1);
        for (int cell = 0; cell < cells.length; cell++) {
            if (newIndex[cells[cell]] < 0) {
                newIndex[cells[cell]] = shown.computeIfAbsent(pieces.get(cells[cell]), unseen -> shown.size());
            }
            cells[cell] = newIndex[cells[cell]];
        }
        return new ArrayList<>(shown.keySet());
    }
}
