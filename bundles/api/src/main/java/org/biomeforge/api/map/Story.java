package org.biomeforge.api.map;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biomeforge.api.look.Look;

/**
 * What a game master has added to a map.
 *
 * @param kinds the looks of the biome's own kinds of object
 * @param done the edits that can be undone, oldest first
 * @param undone the edits that can be redone, the next one last
 */
public record Story(List<MapObject> objects, Map<String, Look> kinds, CellSet fog, List<Step> done, List<Step> undone) {
    public static final Story NONE = new Story(List.of(), Map.of(), CellSet.EMPTY, List.of(), List.of());

    public Story {
        objects = List.copyOf(objects);
        kinds = Collections.unmodifiableMap(new TreeMap<>(kinds));
        done = List.copyOf(done);
        undone = List.copyOf(undone);
    }
}
