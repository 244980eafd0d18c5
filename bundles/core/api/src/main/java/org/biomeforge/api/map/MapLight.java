package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Light;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vec3;

/**
 * A light as it stands in a map. Lights come from the looks of tiles and objects, so edits and the players' view need
 * not know of them.
 *
 * @param cell the number of the cell whose tile or object gives it
 * @param position in the units of {@link Topology#centerX}, with z up from the bottom of the lowest level
 * @param color as 0xRRGGBB
 * @param range how far it reaches, in cells
 */
public record MapLight(int cell, Vec3 position, int color, double range) {
    /** Those of its tiles in the order of their cells, then those of its objects, hidden ones too. */
    public static List<MapLight> of(TileMap map) {
        List<MapLight> lights = new ArrayList<>();
        List<Optional<Light>> byIndex = map.palette().stream()
                .map(piece -> piece.look().flatMap(Look::light))
                .collect(Collectors.toList());
        if (byIndex.stream().anyMatch(Optional::isPresent)) {
            for (int cell = 0; cell < map.extent().size(); cell++) {
                Optional<Light> light = byIndex.get(map.paletteIndex(cell));
                if (light.isPresent() && map.at(cell).part().isFirst()) {
                    lights.add(ofTile(map, cell, light.get()));
                }
            }
        }
        for (MapObject object : map.story().objects()) {
            Vec3 middle = middleOf(object.position(), map.topology());
            Optional.ofNullable(map.story().kinds().get(object.kind()))
                    .flatMap(Look::light)
                    .ifPresent(light -> lights.add(new MapLight(
                            object.cell(map.extent()), middle.plus(light.at()), light.color(), light.range())));
        }
        return lights;
    }

    private static MapLight ofTile(TileMap map, int cell, Light light) {
        Piece piece = map.at(cell);
        Cell first = map.extent().cell(cell);
        List<Cell> covered = new ArrayList<>(new Footprint(map.topology(), piece.turn())
                .cells(piece.part(), first)
                .values());
        Vec3 sum = covered.stream().map(part -> middleOf(part, map.topology())).reduce(Vec3.ZERO, Vec3::plus);
        Vec3 middle = new Vec3(sum.x() / covered.size(), sum.y() / covered.size(), first.z());
        Vec3 at = light.at();
        Vec3 flipped = piece.turn().mirrored() ? new Vec3(-at.x(), at.y(), at.z()) : at;
        return new MapLight(cell, middle.plus(flipped.turned(piece.turn().degrees())), light.color(), light.range());
    }

    private static Vec3 middleOf(Cell cell, Topology topology) {
        return new Vec3(topology.centerX(cell.x(), cell.y()), topology.centerY(cell.x(), cell.y()), cell.z());
    }
}
