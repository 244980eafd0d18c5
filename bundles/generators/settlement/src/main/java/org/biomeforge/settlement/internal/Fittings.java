package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.look.RoofStyle;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Roof;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.shared.rooms.RoomDescriber;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;
import org.biomeforge.shared.settlement.PlanMark;

/** Gives a tiled map what its prefabs bring with them: objects, roofs and numbered rooms. */
final class Fittings {
    private Fittings() {}

    static TileMap addTo(TileMap map, Site site, Biome biome) {
        List<Roof> roofs = new ArrayList<>();
        site.plots.forEach(plot -> plot.roof().ifPresent(style -> addRoof(plot, style, map, roofs)));
        return map.toBuilder()
                .story(map.story().withObjects(objects(map, site)).withKinds(biome.objects()))
                .roofs(roofs)
                .rooms(rooms(map, site, biome))
                .build();
    }

    /** A prefab's object takes the place of any that a policy has put on its cell. */
    private static List<MapObject> objects(TileMap map, Site site) {
        List<MapObject> objects = new ArrayList<>(map.story().objects());
        for (Plot plot : site.plots) {
            plot.marks().forEach((cell, mark) -> mark.object().ifPresent(object -> {
                Cell position = map.extent().cell(cell);
                objects.removeIf(other -> other.position().equals(position));
                objects.add(object.withPosition(position));
            }));
        }
        return objects;
    }

    private static void addRoof(Plot plot, RoofStyle style, TileMap map, List<Roof> roofs) {
        List<Integer> cells = cellsOf(plot, mark -> !mark.outdoors());
        List<Integer> supports =
                cells.stream().filter(cell -> map.at(cell).opaque()).collect(Collectors.toList());
        if (!cells.isEmpty()) {
            roofs.add(new Roof(style, cells, cellsOf(plot, mark -> mark.chimney() && !mark.outdoors()), supports));
        }
    }

    private static List<Integer> cellsOf(Plot plot, Predicate<PlanMark> wanted) {
        return plot.marks().entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
    }

    /** They are numbered in the order of the biome's kinds, and then of their building. A later one takes a shared cell. */
    private static Rooms rooms(TileMap map, Site site, Biome biome) {
        Plot[] owners = new Plot[map.extent().size()];
        List<Plot> numbered =
                site.plots.stream().filter(plot -> !plot.room().isEmpty()).collect(Collectors.toList());
        numbered.forEach(plot -> plot.marks().keySet().forEach(cell -> owners[cell] = plot));
        numbered.sort(
                Comparator.comparingInt(plot -> RoomTables.of(biome).kinds().indexOf(kindOf(plot, biome))));
        RoomDescriber describer = new RoomDescriber(RoomTables.of(biome), map.seed());
        List<Room> rooms = new ArrayList<>();
        for (Plot plot : numbered) {
            List<Integer> cells = plot.roof().isPresent() ? withinWalls(plot, site.grid) : cellsOf(plot, mark -> true);
            cells.removeIf(cell -> !plot.equals(owners[cell]));
            if (!cells.isEmpty()) {
                Room room = new Room(rooms.size() + 1, cells.stream().mapToInt(Integer::intValue));
                rooms.add(describer.describe(room, kindOf(plot, biome)));
            }
        }
        return new Rooms(rooms);
    }

    /** A room leaves out its outer walls and doors. A roof that is too narrow to have an inside counts whole. */
    private static List<Integer> withinWalls(Plot plot, Grid grid) {
        List<Integer> roofed = cellsOf(plot, mark -> !mark.outdoors());
        Set<Integer> covered = new HashSet<>(roofed);
        List<Integer> inside = roofed.stream()
                .filter(cell ->
                        !grid.isOnRim(cell) && Neighborhood.of(grid, cell, 1).allMatch(covered::contains))
                .collect(Collectors.toList());
        return inside.isEmpty() ? roofed : inside;
    }

    private static RoomKind kindOf(Plot plot, Biome biome) {
        return RoomTables.of(biome).kind(plot.room()).get();
    }
}
