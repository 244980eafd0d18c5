package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.FieldOfView;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;

/** Lifts the fog by sight and by room. */
public final class Exploration {
    private Exploration() {}

    /**
     * Lifts the fog from what can be seen from a cell, and from the walls that bound it.
     *
     * @param range in cells; empty for no limit
     */
    public static Edited look(TileMap map, Cell cell, OptionalInt range) {
        CellSet seen = new FieldOfView(map, range).lookFrom(onMap(map, cell)).withWalls();
        return lift(map, "look", cell, seen.stream(), "");
    }

    /**
     * Lifts the fog from the numbered room that has a cell, with its walls and doors. Outside such rooms, it is lifted
     * from the space that walls, doors and those rooms enclose.
     */
    public static Edited room(TileMap map, Cell cell) {
        int start = onMap(map, cell);
        Optional<Room> room = map.rooms().at(start);
        Occupants occupants = new Occupants(map);
        IntPredicate bounds =
                other -> map.at(other).opaque() || occupants.at(other).stream().anyMatch(MapObject::isDoor);
        if (!room.isPresent() && bounds.test(start)) {
            throw new InputException(map.extent().name(cell) + " is a wall or a doorway; give a cell inside the room");
        }
        BitSet shown = new BitSet();
        IntStream inside = room.isPresent() ? room.get().cells() : enclosedSpace(map, start, bounds);
        inside.forEach(inner -> {
            shown.set(inner);
            if (!bounds.test(inner)) {
                around(map, inner).filter(bounds).forEach(shown::set);
            }
        });
        return lift(
                map,
                "room",
                cell,
                shown.stream(),
                room.map(known -> " of " + known).orElse(""));
    }

    private static IntStream enclosedSpace(TileMap map, int start, IntPredicate bounds) {
        CellSet inRooms = CellSet.of(map.rooms().all().stream().flatMapToInt(Room::cells));
        return new Flood(map.grid(), cell -> false)
                .run(IntStream.of(start), cell -> !bounds.test(cell) && !inRooms.contains(cell))
                .cells();
    }

    private static IntStream around(TileMap map, int cell) {
        return map.topology().around(map.extent().cell(cell)).stream()
                .mapToInt(map.grid()::find)
                .filter(found -> found != Grid.OUTSIDE);
    }

    private static int onMap(TileMap map, Cell cell) {
        if (map.at(map.extent().check(cell)).isBlank()) {
            throw new InputException(map.extent().name(cell) + " is beyond the map's outline");
        }
        return map.extent().number(cell);
    }

    private static Edited lift(TileMap map, String action, Cell cell, IntStream shown, String whose) {
        CellSet glimpsed = CellSet.of(shown);
        CellSet lifted = fogAmong(map, glimpsed.stream());
        TileMap edited = History.record(map, Props.step(action, Box.of(cell), List.of(), lifted), glimpsed);
        return new Edited(
                edited,
                List.of("Lifted the fog from " + Terrain.cells(lifted.size()) + whose + ".", Props.fogNote(edited)));
    }

    /** Turns the heroes' sight on or off, or gives it another range. */
    public static Edited sight(TileMap map, Sight sight) {
        Step step = Props.step("sight", map.extent().box(), List.of(), CellSet.EMPTY);
        String reach = sight.range().isPresent()
                ? " within " + Terrain.cells(sight.range().getAsInt())
                : "";
        return new Edited(
                History.record(map, step.withSight(map.story().sight(), sight)),
                List.of(
                        sight.isOn()
                                ? "The heroes lift the fog from what they see" + reach + "."
                                : "The fog lifts only by hand, and the players see every monster outside it."));
    }

    /** Readies a map for play: it shuts the open doors, and covers in fog all that the heroes do not see. */
    public static Edited explore(TileMap map) {
        List<Step.ObjectChange> shut = new ArrayList<>();
        if (map.story().objects().stream().anyMatch(Doors.canBeShut(map))) {
            shut = Props.changes(
                    map, map.extent().box(), Doors.canBeShut(map), door -> Optional.of(door.withDoor(DoorState.SHUT)));
        }
        CellSet covered = CellSet.of(IntStream.range(0, map.extent().size())
                .filter(cell ->
                        !map.story().fog().contains(cell) && !map.at(cell).isBlank()));
        TileMap edited = History.record(map, Props.step("explore", map.extent().box(), shut, covered));
        List<String> notes = new ArrayList<>();
        if (!shut.isEmpty()) {
            notes.add("Shut " + shut.size() + (shut.size() == 1 ? " door." : " doors."));
        }
        notes.add(Props.fogNote(edited));
        return new Edited(edited, notes);
    }

    /** The fogged cells among some, with all of each large tile that they touch. */
    static CellSet fogAmong(TileMap map, IntStream cells) {
        CellSet fog = map.story().fog();
        BitSet touched = new BitSet();
        cells.forEach(cell -> {
            touched.set(cell);
            if (!map.at(cell).part().isWhole()) {
                map.tileCells(cell).forEach(touched::set);
            }
        });
        return CellSet.of(touched.stream().filter(fog::contains));
    }

    /** The sight that a map has once a hero stands on it. */
    static Sight decided(Sight sight) {
        return sight.equals(Sight.UNDECIDED) ? Sight.ON : sight;
    }

    /**
     * An edit together with what the heroes see after it, so that one undo takes back both.
     *
     * @param edited the map after the edit alone
     */
    static Step withWhatHeroesSee(Step step, TileMap edited) {
        boolean movesHero = objectsOf(step).anyMatch(MapObject::isHero);
        Sight sight =
                movesHero ? decided(edited.story().sight()) : edited.story().sight();
        boolean changesView = movesHero
                || step.action().equals("explore")
                || step.action().equals("sight")
                || !step.cells().isEmpty()
                || objectsOf(step).anyMatch(MapObject::isDoor);
        if (!sight.isOn() || !changesView) {
            return step;
        }
        Step decided =
                step.sight().isPresent() ? step : step.withSight(edited.story().sight(), sight);
        if (edited.story().fog().isEmpty()) {
            return decided;
        }
        TileMap seeing =
                edited.toBuilder().story(edited.story().withSight(sight)).build();
        return decided.withFog(step.fog().toggled(fogAmong(edited, FieldOfView.ofHeroes(seeing).stream())));
    }

    private static Stream<MapObject> objectsOf(Step step) {
        return step.objects().stream()
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .filter(Optional::isPresent)
                .map(Optional::get);
    }
}
