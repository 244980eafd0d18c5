package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/** The objects on each cell of a map. A large figure is on all the cells that it covers. */
final class Occupants {
    private final TileMap map;
    private final Map<Integer, List<MapObject>> byCell = new HashMap<>();

    Occupants(TileMap map) {
        this.map = map;
        for (MapObject object : map.story().objects()) {
            object.cells(map).forEach(cell -> byCell.computeIfAbsent(cell, none -> new ArrayList<>())
                    .add(object));
        }
    }

    /** @throws InputException if no figure has that id */
    static MapObject withId(TileMap map, String id) {
        List<MapObject> identified = map.story().objects().stream()
                .filter(object -> !object.id().isEmpty())
                .collect(Collectors.toList());
        return identified.stream()
                .filter(object -> object.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        "figure", id, identified.stream().map(MapObject::id).collect(Collectors.toList()))));
    }

    List<MapObject> at(int cell) {
        return byCell.getOrDefault(cell, List.of());
    }

    /** The figure on a cell, or else the other object there. Of two figures, it is one that is in plain sight. */
    Optional<MapObject> topmost(int cell, Predicate<MapObject> wanted) {
        return at(cell).stream()
                .filter(wanted)
                .min(Comparator.comparing((MapObject object) -> !object.isFigure())
                        .thenComparing(MapObject::isHidden));
    }

    /** The first object that is wanted, on any of some cells. */
    Optional<MapObject> find(IntStream cells, Predicate<MapObject> wanted) {
        return cells.boxed().flatMap(cell -> at(cell).stream()).filter(wanted).findFirst();
    }

    /** Whether a figure is on the map with all its cells. */
    boolean isWhollyOnMap(MapObject figure) {
        return figure.cells(map).count()
                == figure.figure().cellsAt(figure.position(), map.topology()).size();
    }

    /**
     * Checks that the game master may put an object where it says that it stands.
     *
     * @param leaving the objects that are not in the way, as the object itself is not before it moves
     */
    void checkRoomFor(MapObject object, List<MapObject> leaving) {
        Cell cell = map.extent().check(object.position());
        if (map.at(cell).isBlank()) {
            throw new InputException(map.extent().name(cell) + " is beyond the map's outline");
        }
        if (!isWhollyOnMap(object)) {
            throw new InputException(object.describe(map.extent()) + " would reach beyond the map, as it is "
                    + object.figure().size() + " cells across");
        }
        Optional<MapObject> blocker =
                find(object.cells(map), other -> other.isFigure() == object.isFigure() && !leaving.contains(other));
        if (blocker.isPresent()) {
            throw new InputException(blocker.get().describe(map.extent()) + " is in the way; remove it first");
        }
    }
}
