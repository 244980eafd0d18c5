package org.biomeforge.shared.rooms;

import java.util.List;
import org.biomeforge.api.map.TileMap;

/**
 * The key to a map, as plain text for any format to lay out. It is made from the map as it stands, so it follows edits,
 * and the key of the players' view tells only what they can see. Its texts include a user's, and must be escaped.
 *
 * @param summary a sentence on the map's size and origin
 * @param sections one for each room, and then one for the objects that are in none
 */
public record MapKey(String title, String summary, List<Section> sections) {
    /**
     * @param heading such as "3. Crypt"
     * @param description may be empty, or have several lines
     * @param items a sentence or more for each: where it lies, what is in it, and its ways out
     */
    public record Section(String heading, String description, List<String> items) {
        public Section {
            items = List.copyOf(items);
        }
    }

    public MapKey {
        sections = List.copyOf(sections);
    }

    public static MapKey of(TileMap map) {
        String scale = map.cellSize().map(size -> " of " + size).orElse("");
        String levels = map.topology().hasLevels()
                ? ", on levels 0 (the lowest) to " + (map.extent().levels() - 1)
                : "";
        String seed = map.seed().isEmpty() ? "" : ", from the seed " + map.seed();
        return new MapKey(
                map.biome().isEmpty() ? "Key to the map" : "Key to the " + map.biome() + " map",
                map.width() + " by " + map.height() + " cells" + scale + levels + seed
                        + ". A cell is named by its column and row, with 0,0 in the north-west.",
                new KeyWriter(map).sections());
    }
}
