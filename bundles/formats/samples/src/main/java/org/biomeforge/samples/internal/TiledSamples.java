package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.tiledfile.LayerStyle;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledExport;
import org.biomeforge.tiledfile.TiledLayout;
import org.biomeforge.tiledfile.TiledMerge;
import org.jspecify.annotations.Nullable;

/**
 * Reads Tiled maps as samples, and gathers their layers and tilesets in the first of them. Where layers put several tiles on
 * a cell, that stack is one tile.
 */
final class TiledSamples {
    private final SampleTiles tiles;
    private final Map<String, Map<TiledElement, Integer>> stacksByTile = new HashMap<>();
    private @Nullable TiledDocument gathered;

    TiledSamples(SampleTiles tiles) {
        this.tiles = tiles;
    }

    /** @param stacked whether each tile layer is a level, even if the map does not say so */
    Sample read(Path file, byte[] bytes, boolean stacked) {
        TiledDocument document = TiledDocument.read(file, bytes);
        boolean hasLevels = stacked
                || document.root().property(TiledExport.GRID_PROPERTY).equals(Optional.of(Topology.STACKED.id()));
        DrawnCells drawn = new DrawnCells(document, hasLevels, Optional.empty());
        TiledDocument first = gathered != null ? gathered : document;
        gathered = first;
        warnOfLosses(file, document, first);
        document.removeObjects();
        TiledTiles own = new TiledTiles(document);
        TiledMerge merge = first.merge(document);
        merge.renamedLayers()
                .forEach((name, taken) -> Warnings.about(
                        file,
                        "the layer " + Suggestions.quote(name) + " is taken for " + Suggestions.quote(taken)
                                + " of the first Tiled map"));
        TiledTiles maker = new TiledTiles(first);
        TiledLayout layout = first.layout();
        TiledElement lowest = first.tileLayers().get(0);
        Map<Map<TiledElement, Integer>, TurnedTile> known = new HashMap<>();
        List<TurnedTile> cells = new ArrayList<>();
        for (int cell = 0; cell < drawn.extent().size(); cell++) {
            cells.add(
                    drawn.isPadding(cell)
                            ? TurnedTile.UNKNOWN
                            : known.computeIfAbsent(drawn.stack(cell), unseen -> {
                                Map<TiledElement, Integer> stack = merge.translate(own.idsOf(unseen));
                                if (hasLevels) {
                                    return stack.isEmpty()
                                            ? air()
                                            : place(
                                                    Map.of(
                                                            lowest,
                                                            stack.values()
                                                                    .iterator()
                                                                    .next()),
                                                    maker,
                                                    layout);
                                }
                                return place(stack, maker, layout);
                            }));
        }
        return new Sample(file, drawn.extent(), cells);
    }

    /** A tile that is alone on its cell is one tile however it is flipped, so that symmetry can flip it too. */
    private TurnedTile place(Map<TiledElement, Integer> stack, TiledTiles maker, TiledLayout layout) {
        Map<TiledElement, Integer> upright = new HashMap<>(stack);
        Turn turn = Turn.NONE;
        if (stack.size() == 1 && layout.turnsWithGrid()) {
            turn = TileIds.turnOf(stack.values().iterator().next(), layout.isHexagonal());
            upright.replaceAll((layer, id) -> TileIds.plain(id));
        }
        SampleTile tile = tiles.get(
                upright, stack.isEmpty() ? "empty" : maker.nameOf(upright), name -> maker.tileOf(upright, name));
        stacksByTile.put(tile.name(), upright);
        return new TurnedTile(tile, turn);
    }

    private TurnedTile air() {
        SampleTile tile = tiles.get(
                Map.of(),
                "air",
                name -> new SampleTile(
                        name,
                        Look.plain(name, false).withGlyph(".").withGround(false),
                        false,
                        false,
                        false,
                        Part.WHOLE,
                        false));
        stacksByTile.put(tile.name(), Map.of());
        return new TurnedTile(tile);
    }

    private static void warnOfLosses(Path file, TiledDocument document, TiledDocument first) {
        for (LayerStyle style : document.layers()) {
            TiledElement layer = style.layer();
            String subject = "the layer " + Suggestions.quote(layer.get("name"));
            if (!layer.all("object").isEmpty()) {
                Warnings.about(
                        file,
                        "objects are not learned, so " + subject
                                + " is empty in new maps; 'generate --from' keeps a map's own");
            }
            if (!layer.get("mode", "normal").equals("normal")) {
                Warnings.about(file, subject + " keeps its blend mode in Tiled maps, but our pictures draw it plainly");
            }
            if (layer.is("imagelayer") && document != first) {
                Warnings.about(file, subject + " is left out, as image layers come from the first Tiled map alone");
            }
        }
        if (!document.layout().toString().equals(first.layout().toString())) {
            Warnings.about(file, "it is " + document.layout() + ", but new maps are like the first: " + first.layout());
        }
        if (document.layout().shiftsEven()) {
            Warnings.about(
                    file, "its stagger index is even, and that of new maps is odd; the same tiles touch either way");
        }
    }

    /** Refuses copies of the samples in which tiles would no longer fit each other. */
    void checkSymmetry(int copies) {
        if (gathered == null || copies == 1) {
            return;
        }
        TiledLayout layout = gathered.layout();
        boolean oblong = !layout.isHexagonal() && layout.tileWidth() != layout.tileHeight();
        if (!layout.turnsWithGrid() || oblong && copies > 2) {
            throw new InputException("Tiled cannot turn the tiles with a map that is " + layout + "; use a symmetry of "
                    + (layout.turnsWithGrid() ? "1 or 2" : "1"));
        }
    }

    /** Gives each tile that came from Tiled its ids there. */
    List<SampleTile> withIds(List<SampleTile> all) {
        if (gathered == null) {
            return all;
        }
        TiledSource source = gathered.toSource();
        TiledTiles maker = new TiledTiles(gathered);
        return all.stream()
                .map(tile -> Optional.ofNullable(stacksByTile.get(tile.name()))
                        .map(stack -> tile.withLook(tile.look().withTiled(new TiledArt(source, maker.idsOf(stack)))))
                        .orElse(tile))
                .toList();
    }
}
