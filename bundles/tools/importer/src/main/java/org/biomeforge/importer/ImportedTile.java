package org.biomeforge.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.map.Topology;

/** A tile's keys in biome.yaml, in the order in which they were set. */
public final class ImportedTile {
    private final String name;
    private final Topology topology;
    private final Map<String, Object> keys = new LinkedHashMap<>();

    ImportedTile(String name, Topology topology) {
        this.name = name;
        this.topology = topology;
    }

    public String name() {
        return name;
    }

    /** @param value one that {@link YamlText#of} takes */
    public ImportedTile set(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    /** Leaves out a key that has its usual value. */
    public ImportedTile setUnless(Object usual, String key, Object value) {
        return value.equals(usual) ? this : set(key, value);
    }

    /** @param edges for each direction of the grid, its labels clockwise, or none if it fits anything */
    public ImportedTile setEdges(List<List<String>> edges) {
        if (!topology.hasLevels()
                && Set.copyOf(edges).size() == 1
                && edges.get(0).size() == 1) {
            return set("edges", edges.get(0).get(0));
        }
        Map<String, Object> byDirection = new LinkedHashMap<>();
        for (int direction = 0; direction < edges.size(); direction++) {
            List<String> labels = edges.get(direction);
            if (!labels.isEmpty()) {
                byDirection.put(topology.name(direction), labels.size() == 1 ? labels.get(0) : labels);
            }
        }
        return set("edges", byDirection);
    }

    String toYaml() {
        return "  " + YamlText.of(name) + ": " + YamlText.of(keys);
    }
}
