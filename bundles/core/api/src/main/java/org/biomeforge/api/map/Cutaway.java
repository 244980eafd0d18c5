package org.biomeforge.api.map;

import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;

/** Makes the copy of a stacked map that ends at a level. Levels are numbered last, so its cells keep their numbers. */
final class Cutaway {
    private Cutaway() {}

    static TileMap of(TileMap map, int level) {
        int highest = map.extent().levels() - 1;
        if (level < 0 || level > highest) {
            throw new InputException(
                    "the map has no level " + level + (highest == 0 ? ", only 0" : "; they run from 0 to " + highest));
        }
        Extent lower = new Extent(map.topology(), map.width(), map.height(), level + 1);
        Story story = map.story();
        List<MapObject> objects =
                story.objects().stream().filter(object -> object.z() <= level).collect(Collectors.toList());
        CellSet fog = CellSet.of(story.fog().stream().filter(cell -> cell < lower.size()));
        return TileMap.builder(lower, map.palette(), map::paletteIndex)
                .biome(map.biome())
                .cellSize(map.cellSize().orElse(null))
                .seed(map.seed())
                .lookLike(map)
                .policy(map.policy())
                .wrap(map.wrap())
                .origin(map.originX(), map.originY())
                .fallbacks(map.fallbacks().stream()
                        .filter(cell -> cell < lower.size())
                        .collect(Collectors.toList()))
                .rooms(map.rooms().below(lower.size()))
                .story(story.withObjects(objects).withFog(fog).withHistory(List.of(), List.of()))
                .build();
    }
}
