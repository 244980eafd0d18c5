package org.biomeforge.web.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Operations;

/**
 * What becomes of a map when its biome or a plugin changes. One with no edits is drawn again from its seed. An edit
 * means nothing on another layout, so an edited map keeps its cells and takes only the new looks.
 */
final class Redraw {
    private Redraw() {}

    /**
     * What a map's recipe gives now; empty if it has none.
     *
     * @param currentId gives the id that a biome has now, since a modder may have changed it
     */
    static Optional<TableMap> fresh(TableMap old, Operations operations, Function<String, String> currentId) {
        return old.recipe()
                .map(recipe -> TableMap.generate(
                        recipe.withBiome(currentId.apply(old.map().biome())), operations));
    }

    /** @return the same map if nothing about it changes */
    static TableMap of(TableMap old, TableMap fresh, Operations operations, boolean mayReplace) {
        boolean sameLayout = fresh.layout().equals(old.layout());
        if (!sameLayout
                && mayReplace
                && !old.imported()
                && !old.listing().kept()
                && old.map().story().done().isEmpty()) {
            return fresh.withListing(old.listing());
        }
        TileMap map = restyled(
                old.map(),
                operations.biome(fresh.map().biome()).forGrid(old.map().topology()));
        List<Integer> order = sameLayout ? fresh.order() : old.order();
        List<String> warnings = sameLayout && !old.imported() ? fresh.warnings() : old.warnings();
        boolean outdated = !sameLayout;
        boolean unchanged = map == old.map()
                && order.equals(old.order())
                && warnings.equals(old.warnings())
                && outdated == old.outdated();
        return unchanged
                ? old
                : new TableMap(
                        old.id(),
                        map,
                        fresh.recipe(),
                        old.layout(),
                        order,
                        warnings,
                        outdated,
                        old.imported(),
                        old.listing());
    }

    /** The looks of another grid would not fit the map's cells. */
    private static TileMap restyled(TileMap map, Biome biome) {
        if (biome.topology() != map.topology()) {
            return map.biome().equals(biome.id())
                    ? map
                    : map.toBuilder().biome(biome.id()).build();
        }
        Map<Piece, Look> looks = new HashMap<>();
        for (Variant variant : biome.variantsAndFurniture()) {
            looks.put(apartFromLook(variant.toPiece()), variant.look());
        }
        List<Piece> palette = map.palette().stream()
                .map(piece -> Optional.ofNullable(looks.get(apartFromLook(piece)))
                        .map(piece::withLook)
                        .orElse(piece))
                .toList();
        Story story = map.story();
        Map<String, Look> kinds = new HashMap<>(story.kinds());
        kinds.replaceAll(biome.objects()::getOrDefault);
        if (palette.equals(map.palette())
                && kinds.equals(story.kinds())
                && biome.cellSize().equals(map.cellSize())
                && biome.id().equals(map.biome())) {
            return map;
        }
        return map.toBuilder()
                .biome(biome.id())
                .cellSize(biome.cellSize().orElse(null))
                .palette(palette)
                .story(story.withKinds(kinds))
                .build();
    }

    private static Piece apartFromLook(Piece piece) {
        return piece.withLook(Look.plain(piece.tile(), true));
    }
}
