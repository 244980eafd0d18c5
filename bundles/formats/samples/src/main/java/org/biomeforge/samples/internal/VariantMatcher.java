package org.biomeforge.samples.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Topology;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledMerge;

/** Finds the variants of a biome that are what is drawn on a cell of a Tiled map. */
public final class VariantMatcher {
    private final Biome biome;
    private final boolean hexagonal;
    private final TiledTiles tiles;

    /** For each variant, its ids by the map's layers; empty if it did not come from Tiled. */
    private final List<Optional<Map<TiledElement, Integer>>> stacks = new ArrayList<>();

    /** Adds the biome's tilesets and layers to the map, where it lacks them. */
    public VariantMatcher(Biome biome, TiledDocument document) {
        this.biome = biome;
        hexagonal = document.layout().isHexagonal();
        TiledElement lowest = document.tileLayers().get(0);
        Map<TiledSource, TiledMerge> merges = new HashMap<>();
        for (Variant variant : biome.variants()) {
            stacks.add(variant.look().tiled().map(art -> {
                Map<TiledElement, Integer> stack = merges.computeIfAbsent(
                                art.source(), source -> document.merge(TiledDocument.of(source)))
                        .translate(art.ids());
                stack.replaceAll((layer, id) -> TileIds.turned(id, variant.turn(), hexagonal));
                boolean isOnALevel = biome.topology().hasLevels() && stack.size() == 1;
                return isOnALevel ? Map.of(lowest, stack.values().iterator().next()) : stack;
            }));
        }
        tiles = new TiledTiles(document);
    }

    public TiledTiles tiles() {
        return tiles;
    }

    /**
     * Those that are just what is drawn; or else those that are that and more, such as a prop with ground under it.
     *
     * @param freeLayers on which they may have more in any case
     */
    public VariantSet match(Map<TiledElement, Integer> drawn, Set<TiledElement> freeLayers) {
        VariantSet same = biome.selectIndices(variant -> covers(variant, drawn)
                && stacks.get(variant).orElse(drawn).keySet().stream()
                        .allMatch(layer -> drawn.containsKey(layer) || freeLayers.contains(layer)));
        return same.isEmpty() ? biome.selectIndices(variant -> covers(variant, drawn)) : same;
    }

    private boolean covers(int variant, Map<TiledElement, Integer> drawn) {
        return stacks.get(variant)
                .map(stack -> drawn.entrySet().stream()
                        .allMatch(tile -> isSame(tile.getValue(), stack.getOrDefault(tile.getKey(), 0))))
                .orElseGet(() -> isNamedSo(biome.variants().get(variant), drawn));
    }

    /** On hexes, different flags can mean one turn. */
    private boolean isSame(int id, int other) {
        return TileIds.plain(id) == TileIds.plain(other)
                && TileIds.turnOf(id, hexagonal).equals(TileIds.turnOf(other, hexagonal));
    }

    /** In a tileset that we drew, a tile's class is its name. Squares there are turned by flags, and others drawn turned. */
    private boolean isNamedSo(Variant variant, Map<TiledElement, Integer> drawn) {
        boolean saysTurn = biome.topology() == Topology.SQUARE && drawn.size() == 1;
        return variant.tile().name().equals(tiles.nameOf(drawn))
                && (!saysTurn
                        || variant.turn()
                                .equals(TileIds.turnOf(drawn.values().iterator().next(), false)));
    }
}
