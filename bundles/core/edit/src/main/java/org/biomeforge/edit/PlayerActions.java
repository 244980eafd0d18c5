package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/**
 * What a player may do with their hero. Everything is checked against the players' view alone, so the message of an
 * {@link InputException} and a move's route can be shown to the player. The notes are for the game master.
 */
public final class PlayerActions {
    private final TileMap map;
    private final Extent extent;
    private final TileMap known;
    private final Occupants inView;

    /** As the players see it. */
    private final MapObject hero;

    /** @throws InputException if the players see no hero with that id */
    public PlayerActions(TileMap map, String heroId) {
        this.map = map;
        extent = map.extent();
        known = map.forPlayers();
        inView = new Occupants(known);
        hero = known.story().objects().stream()
                .filter(object -> object.isHero() && object.id().equals(heroId))
                .findFirst()
                .orElseThrow(() -> new InputException("your hero is not on this map"));
    }

    /** The cells to which the hero can walk, and its own. */
    public CellSet reachable() {
        return CellSet.of(new RouteFinder(known, hero).reachable().stream().mapToInt(cell -> cell));
    }

    /** Walks the hero to a cell, or as far as it gets before it meets a monster or a lock that was out of sight. */
    public Edited walk(Cell to) {
        int goal = extent.number(extent.check(to));
        RouteFinder finder = new RouteFinder(known, hero);
        checkGoal(hero.withPosition(to), finder);
        List<Integer> route = finder.routeTo(goal);
        if (route.isEmpty()) {
            throw new InputException("your hero knows no way to " + extent.name(to));
        }
        return Moves.along(map, Occupants.withId(map, hero.id()), untilStopped(route));
    }

    private void checkGoal(MapObject there, RouteFinder finder) {
        String cell = extent.name(there.position());
        if (there.position().equals(hero.position())) {
            throw new InputException("your hero is at " + cell + " already");
        }
        int goal = there.cell(extent);
        if (known.at(goal).tile().equals("fog") && !finder.isWalkable(goal)) {
            throw new InputException(cell + " has not been explored");
        }
        if (!finder.isWalkable(goal)) {
            throw new InputException(cell + " cannot be walked on");
        }
        Optional<MapObject> blocker =
                inView.find(there.cells(known), other -> other.isLocked() || isOtherFigure(other));
        if (blocker.isPresent()) {
            throw new InputException(
                    blocker.get().describe(extent) + (blocker.get().isLocked() ? " is locked" : " is in the way"));
        }
        if (!inView.isWhollyOnMap(there) || !there.cells(known).allMatch(finder::isWalkable)) {
            throw new InputException("your hero is too large to stand at " + cell);
        }
    }

    private boolean isOtherFigure(MapObject object) {
        return object.isFigure() && !object.id().equals(hero.id());
    }

    /** What is hidden stops nobody, as that would give it away. */
    private static boolean stopsHero(MapObject other) {
        return !other.isHidden() && !other.isHero() && (other.isFigure() || other.isLocked());
    }

    private List<Integer> untilStopped(List<Integer> route) {
        Occupants all = new Occupants(map);
        List<Integer> walked = new ArrayList<>(route.subList(0, 1));
        int lastFree = 0;
        for (int cell : route.subList(1, route.size())) {
            MapObject there = hero.withPosition(extent.cell(cell));
            if (all.find(there.cells(map), PlayerActions::stopsHero).isPresent()) {
                break;
            }
            walked.add(cell);
            if (!inView.find(there.cells(known), this::isOtherFigure).isPresent()) {
                lastFree = walked.size() - 1;
            }
        }
        return walked.subList(0, lastFree + 1);
    }

    /** Opens or shuts a door beside the hero. */
    public Edited useDoor(Cell cell, boolean open) {
        int number = extent.number(extent.check(cell));
        MapObject door = inView.find(IntStream.of(number), MapObject::isDoor)
                .orElseThrow(() -> new InputException("your hero knows of no door at " + extent.name(cell)));
        String name = door.describe(extent);
        if (!isBesideHero(number)) {
            throw new InputException("your hero must stand beside " + name);
        }
        if (door.isLocked()) {
            throw new InputException(name + " is locked");
        }
        DoorState wanted = open ? DoorState.OPEN : DoorState.SHUT;
        if (door.door() == wanted) {
            throw new InputException(name + " is " + (open ? "open" : "shut") + " already");
        }
        Optional<MapObject> blocker = inView.find(IntStream.of(number), MapObject::isFigure);
        if (!open && blocker.isPresent()) {
            throw new InputException(blocker.get().describe(extent) + " is in the doorway");
        }
        return Doors.change(map, Box.of(cell), wanted, object -> object.isDoor() && !object.isHidden());
    }

    private boolean isBesideHero(int cell) {
        Grid grid = known.grid();
        return hero.cells(known)
                .anyMatch(own -> own == cell
                        || known.topology().around(extent.cell(own)).stream()
                                .anyMatch(beside -> grid.find(beside) == cell));
    }
}
