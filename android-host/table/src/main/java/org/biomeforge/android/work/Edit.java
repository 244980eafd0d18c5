package org.biomeforge.android.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.biomeforge.android.space.Cell;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Props;
import org.biomeforge.edit.Terrain;

/**
 * One use of a tool.
 *
 * @param kind what {@link Tool#PLACE} places
 * @param hidden whether that is hidden from the players
 */
public record Edit(Tool tool, Cell cell, String kind, boolean hidden) {
    Edited applyTo(TileMap map, Engine engine) {
        Optional<Biome> biome =
                engine.catalog().winner(Kind.BIOME, map.biome()).map(installed -> engine.biome(map.biome()));
        Supplier<Terrain> terrain = () -> new Terrain(engine, map, biome.orElseGet(() -> Terrain.biomeSeenIn(map)));
        Area area = cell.area().checkWithin(map.width(), map.height());
        return switch (tool) {
            case CLEAR -> terrain.get().clear(area);
            case BLOCK -> terrain.get().block(area);
            case PLACE ->
                Props.place(
                        map,
                        new MapObject(kind, cell.x(), cell.y()).withHidden(hidden || kind.equals(MapObject.PASSAGE)),
                        biome.map(Biome::objects).orElse(Map.of()));
            case REMOVE -> Props.remove(map, area);
            case REVEAL ->
                Captions.objectAt(map, cell)
                                .filter(object -> !object.isHidden())
                                .isPresent()
                        ? hide(map, area)
                        : terrain.get().reveal(area);
            case FOG -> Props.fog(map, area, !map.story().fog().contains(cell.y() * map.width() + cell.x()));
        };
    }

    private static Edited hide(TileMap map, Area area) {
        return new Edited(
                Props.alter(map, "hide", area, object -> object.withHidden(true))
                        .map(),
                List.of("Hid it from the players."));
    }
}
