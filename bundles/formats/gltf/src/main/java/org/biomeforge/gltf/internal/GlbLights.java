package org.biomeforge.gltf.internal;

import static org.biomeforge.gltf.internal.GlbFile.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.MapLight;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.SceneGraph;

/** A map's lights, as point lights of the extension KHR_lights_punctual. */
public final class GlbLights {
    private static final String EXTENSION = "KHR_lights_punctual";

    /** Without its cut-off, a light would give this much at the end of its range. A torch comes to two candelas. */
    private static final double LUX_AT_RANGE = 0.125;

    private GlbLights() {}

    /** Adds a node for each light, and returns their indices. Lights that are alike share a definition. */
    public static List<Integer> add(TileMap map, GlbFile file) {
        double units = SceneGraph.unitsPerCell(map);
        Map<Map<String, Object>, Integer> definitions = new LinkedHashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<Integer> nodes = new ArrayList<>();
        for (MapLight light : MapLight.of(map)) {
            int index = definitions.computeIfAbsent(define(light, units), unseen -> definitions.size());
            String name = "light at " + map.extent().name(light.cell());
            int count = repeats.merge(name, 1, Integer::sum);
            Vec3 at = light.position().times(units);
            Map<String, Object> node = object("name", count == 1 ? name : name + " " + count);
            node.put("translation", new float[] {(float) at.x(), (float) at.z(), (float) at.y()});
            file.extend(node, EXTENSION, object("light", index));
            nodes.add(file.add("nodes", node));
        }
        if (!nodes.isEmpty()) {
            file.extendRoot(EXTENSION, object("lights", definitions.keySet()));
        }
        return nodes;
    }

    private static Map<String, Object> define(MapLight light, double units) {
        double range = light.range() * units;
        List<Float> channels = IntStream.of(16, 8, 0)
                .mapToObj(shift -> LinearColor.toLinear((light.color() >> shift & 0xFF) / 255f))
                .collect(Collectors.toList());
        return object(
                "type",
                "point",
                "color",
                channels,
                "intensity",
                (float) (LUX_AT_RANGE * range * range),
                "range",
                (float) range);
    }
}
