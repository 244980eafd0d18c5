package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;

/** An edit's {@code expect}: the texts that its client last saw, so that it overwrites none that it has not seen. */
final class Precondition {
    private static final Map<String, Function<MapObject, String>> TEXTS = new TreeMap<>(
            Map.of("kind", MapObject::kind, "label", MapObject::label, "note", MapObject::note, "key", MapObject::key));

    private Precondition() {}

    static void check(Fields edit, TileMap map) {
        if (edit.has("expect")) {
            Box area = EditJson.area(edit).within(map.extent());
            check(
                    edit.object("expect"),
                    map.extent(),
                    map.story().objects().stream()
                            .filter(object -> area.contains(object.position()))
                            .toList());
        }
    }

    /** @param objects those that the edit would change */
    private static void check(Fields expected, Extent extent, List<MapObject> objects) {
        KnownKeys.check(expected, TEXTS.keySet());
        for (String name : expected.json().keySet()) {
            String seen = expected.text(name);
            if (objects.isEmpty()) {
                throw new ConflictException("that object has been removed, so the edit was not made");
            }
            for (MapObject object : objects) {
                if (!TEXTS.getOrDefault(name, any -> "").apply(object).equals(seen)) {
                    throw new ConflictException("the " + name + " of " + object.describe(extent)
                            + " has been changed elsewhere, so the edit was not made");
                }
            }
        }
    }
}
