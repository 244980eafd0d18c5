package org.biomeforge.png;

import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/**
 * One level of a map, to be drawn from above and played on.
 *
 * @param map cut away above the level, with that level's objects alone and no fog
 * @param bare the same of the {@linkplain TileMap#bare bare} map, in which the levels below give away no secret either
 */
public record Storey(int level, TileMap map, TileMap bare) {
    /** From the bottom, each level that can be walked on. A map that has none is one floor, as it is seen from above. */
    public static List<Storey> of(TileMap map) {
        Extent extent = map.extent();
        List<Integer> walked = IntStream.range(0, extent.size())
                .filter(cell -> map.at(cell).passable())
                .map(extent::z)
                .distinct()
                .boxed()
                .toList();
        TileMap bare = map.bare();
        return (walked.isEmpty() ? List.of(extent.levels() - 1) : walked)
                .stream()
                        .map(level -> new Storey(level, at(level, map), at(level, bare)))
                        .toList();
    }

    private static TileMap at(int level, TileMap map) {
        TileMap cut = map.topology().hasLevels() ? map.cutAbove(level) : map;
        List<MapObject> objects = cut.story().objects().stream()
                .filter(object -> object.z() == level)
                .toList();
        Story story = Story.NONE.withKinds(cut.story().kinds()).withObjects(objects);
        return cut.toBuilder().story(story).build();
    }
}
