package org.biomeforge.android.work;

import java.util.Properties;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/**
 * What is known of one of the phone's maps without opening it.
 *
 * @param order higher for one that was added later
 * @param isDraft whether it was only generated, so that its seed makes it again
 * @param extras what the campaign's file from which it came said of it, to be passed on
 */
record StoredMap(
        String id,
        String name,
        int order,
        boolean isDraft,
        String extras,
        String biome,
        String size,
        int edits,
        int heroes) {
    /** One that says nothing yet of its map. */
    static StoredMap of(String id, String name, int order, boolean isDraft, String extras) {
        return new StoredMap(id, name, order, isDraft, extras, "", "", 0, 0);
    }

    /** Whatever is missing or damaged is filled in, so that no map is left out of the library. */
    static StoredMap read(String id, Properties values) {
        return new StoredMap(
                id,
                values.getProperty("name", id),
                number(values, "order"),
                Boolean.parseBoolean(values.getProperty("draft")),
                values.getProperty("extras", ""),
                values.getProperty("biome", ""),
                values.getProperty("size", ""),
                number(values, "edits"),
                number(values, "heroes"));
    }

    private static int number(Properties values, String key) {
        String text = values.getProperty(key, "");
        return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    }

    Properties toProperties() {
        Properties values = new Properties();
        values.setProperty("name", name);
        values.setProperty("order", Integer.toString(order));
        values.setProperty("draft", Boolean.toString(isDraft));
        values.setProperty("extras", extras);
        values.setProperty("biome", biome);
        values.setProperty("size", size);
        values.setProperty("edits", Integer.toString(edits));
        values.setProperty("heroes", Integer.toString(heroes));
        return values;
    }

    StoredMap describing(TileMap map) {
        Story story = map.story();
        int party = (int) story.objects().stream().filter(MapObject::isHero).count();
        String cells = Captions.ofSize(map.extent());
        return new StoredMap(
                id,
                name,
                order,
                isDraft,
                extras,
                map.biome(),
                cells,
                story.done().size(),
                party);
    }

    StoredMap asKept() {
        return renamed(name);
    }

    StoredMap renamed(String other) {
        return new StoredMap(id, other, order, false, extras, biome, size, edits, heroes);
    }

    ListedMap toListed() {
        return new ListedMap(id, name, biome, size, edits, heroes, false, isDraft);
    }
}
