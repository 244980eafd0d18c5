package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/** A map's grid in JSON. A client is told where cells lie, so that it needs no geometry of its own for each kind. */
final class GeometryJson {
    private GeometryJson() {}

    static JsonBuilder size(Extent extent) {
        return JsonBuilder.of("grid", extent.topology().id())
                .and("width", extent.width())
                .and("height", extent.height())
                .and("levels", extent.levels());
    }

    /** Each is a pair of distances, to the east and to the south. */
    static JsonObject lattice(Extent extent) {
        Topology topology = extent.topology();
        double east = topology.centerX(0, 0);
        double south = topology.centerY(0, 0);
        List<List<Double>> corners = IntStream.range(0, topology.sides())
                .mapToObj(side -> List.of(topology.cornerX(side), topology.cornerY(side)))
                .toList();
        return JsonBuilder.of("origin", List.of(east, south))
                .and("pitch", List.of(topology.centerX(1, 0) - east, topology.centerY(0, 1) - south))
                .and("shift", List.of(topology.centerX(0, 1) - east, topology.centerY(1, 0) - south))
                .and("corners", corners)
                .and("span", List.of(extent.spanX(), extent.spanY()))
                .build();
    }
}
