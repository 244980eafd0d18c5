package org.biomeforge.tiledfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;

/** Where the layers and tiles of one map are in another, to which it has added those that were lacking. */
public final class TiledMerge {
    private final TiledDocument target;
    private final TiledDocument other;
    private final List<TiledElement> otherLayers;
    private final Map<TiledTileset, TiledTileset> tilesets = new IdentityHashMap<>();
    private final Map<TiledElement, TiledElement> layers = new IdentityHashMap<>();

    TiledMerge(TiledDocument target, TiledDocument other) {
        this.target = target;
        this.other = other;
        otherLayers = other.tileLayers();
        if (target == other) {
            other.tilesets().forEach(tileset -> tilesets.put(tileset, tileset));
            otherLayers.forEach(layer -> layers.put(layer, layer));
            return;
        }
        List<TiledTileset> own = target.tilesets();
        for (TiledTileset tileset : other.tilesets()) {
            tilesets.put(
                    tileset,
                    own.stream()
                            .filter(tileset::isSameAs)
                            .findFirst()
                            .orElseGet(() -> target.addTileset(target.files().adopt(tileset.entry(), other.files()))));
        }
        pairLayers();
        addLayers(other.root(), target.root());
    }

    /** By name, in any group. The lowest ones, if those are left over, pair in order: a new map has only "Tile Layer 1". */
    private void pairLayers() {
        List<TiledElement> free = new ArrayList<>(target.tileLayers());
        for (TiledElement layer : otherLayers) {
            free.stream().filter(found -> haveOneName(found, layer)).findFirst().ifPresent(found -> {
                layers.put(layer, found);
                free.remove(found);
            });
        }
        List<TiledElement> own = target.tileLayers();
        for (int index = 0; index < Math.min(own.size(), otherLayers.size()); index++) {
            if (layers.containsKey(otherLayers.get(index)) || !free.contains(own.get(index))) {
                break;
            }
            layers.put(otherLayers.get(index), own.get(index));
        }
    }

    /** The names of the other's tile layers that have become layers with other names, with those names. */
    public Map<String, String> renamedLayers() {
        Map<String, String> renamed = new TreeMap<>();
        layers.forEach((layer, pair) -> {
            if (!haveOneName(layer, pair)) {
                renamed.put(layer.get("name"), pair.get("name"));
            }
        });
        return renamed;
    }

    private static boolean haveOneName(TiledElement one, TiledElement another) {
        return one.name().equals(another.name()) && one.get("name").equalsIgnoreCase(another.get("name"));
    }

    /** Each tile layer that has no pair goes just above the one that is below it in its own map, or else lowest. */
    private void addLayers(TiledElement from, TiledElement into) {
        List<TiledElement> present = TiledDocument.layersIn(into);
        int place = present.isEmpty() ? into.children().size() : into.children().indexOf(present.get(0));
        for (TiledElement layer : TiledDocument.layersIn(from)) {
            TiledElement pair = layer.is("layer")
                    ? layers.get(layer)
                    : present.stream()
                            .filter(found -> haveOneName(found, layer))
                            .findFirst()
                            .orElse(null);
            boolean lacking = layer.tree().anyMatch(part -> part.is("layer") && !layers.containsKey(part));
            if (pair == null && lacking) {
                pair = emptyCopy(layer);
                into.children().add(place, pair);
                layers.put(layer, pair);
            }
            if (pair != null && layer.is("group")) {
                addLayers(layer, pair);
            }
            for (TiledElement placed : pair != null
                    ? List.of(pair)
                    : layer.tree().map(layers::get).filter(Objects::nonNull).toList()) {
                place = Math.max(place, indexOfHolder(into, placed) + 1);
            }
        }
    }

    /** Which child of a parent is an element, or holds it; -1 if none. */
    private static int indexOfHolder(TiledElement parent, TiledElement element) {
        return IntStream.range(0, parent.children().size())
                .filter(index -> parent.children().get(index).tree().anyMatch(element::equals))
                .findFirst()
                .orElse(-1);
    }

    private TiledElement emptyCopy(TiledElement layer) {
        TiledElement copy = new TiledElement(layer.name());
        copy.attributes().putAll(layer.attributes());
        layer.all("properties").forEach(properties -> copy.children().add(properties.copy()));
        return copy.set("id", target.nextLayerId());
    }

    /**
     * Translates a stack of tiles.
     *
     * @param ids one for each of the other's tile layers, or fewer
     * @return those that are not empty, by the target's layers
     */
    public Map<TiledElement, Integer> translate(List<Integer> ids) {
        if (ids.size() > otherLayers.size()) {
            throw new InputException("a tile has " + ids.size() + " ids under 'tiled', but the Tiled map has "
                    + otherLayers.size() + " tile layers");
        }
        Map<TiledElement, Integer> stack = new HashMap<>();
        for (int index = 0; index < ids.size(); index++) {
            int id = ids.get(index);
            if (TileIds.plain(id) != 0) {
                int first = Objects.requireNonNull(tilesets.get(other.tilesetOf(id)))
                        .firstId();
                stack.put(layers.get(otherLayers.get(index)), TileIds.withTile(id, first + other.localId(id)));
            }
        }
        return stack;
    }
}
