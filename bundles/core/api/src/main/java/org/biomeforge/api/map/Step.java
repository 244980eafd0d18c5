package org.biomeforge.api.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One edit, with all that it takes to undo and redo it. It is an immutable value. Its indices are those of its own map, so
 * whoever reorders a map's palette or objects must drop the map's steps.
 */
public final class Step {
    /** A cell's palette index, before and after. */
    public record CellChange(int cell, int before, int after) {}

    /** An addition, removal or replacement at an index in the map's objects. */
    public record ObjectChange(int index, Optional<MapObject> before, Optional<MapObject> after) {}

    /** The map's sight, before and after. */
    public record SightChange(Sight before, Sight after) {}

    /** A room that is added, taken away or replaced. */
    public record RoomChange(Optional<Room> before, Optional<Room> after) {}

    private final String action;
    private final Box box;
    private final List<CellChange> cells;
    private final List<ObjectChange> objects;
    private final CellSet fog;
    private final List<Integer> fallbacks;
    private final String extras;
    private final Optional<SightChange> sight;
    private final List<RoomChange> rooms;

    public Step(
            String action,
            Area area,
            List<CellChange> cells,
            List<ObjectChange> objects,
            CellSet fog,
            List<Integer> fallbacks,
            String extras) {
        this(action, Box.of(area), cells, objects, fog, fallbacks, extras);
    }

    /** An edit on any levels. */
    public Step(
            String action,
            Box box,
            List<CellChange> cells,
            List<ObjectChange> objects,
            CellSet fog,
            List<Integer> fallbacks,
            String extras) {
        this.action = action;
        this.box = box;
        this.cells = List.copyOf(cells);
        this.objects = List.copyOf(objects);
        this.fog = fog;
        this.fallbacks = List.copyOf(fallbacks);
        this.extras = extras;
        sight = Optional.empty();
        rooms = List.of();
    }

    private Step(
            Step other, List<ObjectChange> objects, CellSet fog, Optional<SightChange> sight, List<RoomChange> rooms) {
        this.rooms = List.copyOf(rooms);
        action = other.action;
        box = other.box;
        cells = other.cells;
        this.objects = List.copyOf(objects);
        fallbacks = other.fallbacks;
        extras = other.extras;
        this.fog = fog;
        this.sight = sight;
    }

    /** The edit's name, such as "block". Later versions may add names. */
    public String action() {
        return action;
    }

    /** Where it was asked for. A mend may have changed cells beyond it. */
    public Area area() {
        return box.area();
    }

    /** Its {@link #area}, with the levels. */
    public Box box() {
        return box;
    }

    public List<CellChange> cells() {
        return cells;
    }

    /** In the order in which they are made. Undoing takes them in reverse. */
    public List<ObjectChange> objects() {
        return objects;
    }

    /** The cells that gained or lost fog. */
    public CellSet fog() {
        return fog;
    }

    /** The {@linkplain TileMap#fallbacks forced cells} that it replaced. */
    public List<Integer> fallbacks() {
        return fallbacks;
    }

    /** What its file held beyond this class, or nothing. Pass it on unchanged. */
    public String extras() {
        return extras;
    }

    /** Empty if it leaves the map's sight as it was. */
    public Optional<SightChange> sight() {
        return sight;
    }

    /** A copy that changes the map's sight, unless the two are equal. */
    public Step withSight(Sight before, Sight after) {
        return new Step(
                this,
                objects,
                fog,
                before.equals(after) ? Optional.empty() : Optional.of(new SightChange(before, after)),
                rooms);
    }

    /** Sets {@link #objects}. */
    public Step withObjects(List<ObjectChange> changes) {
        return new Step(this, changes, fog, sight, rooms);
    }

    /** Sets {@link #fog}. */
    public Step withFog(CellSet toggled) {
        return new Step(this, objects, toggled, sight, rooms);
    }

    /** What it does to the map's numbered rooms. */
    public List<RoomChange> rooms() {
        return rooms;
    }

    /** Sets {@link #rooms}. */
    public Step withRooms(List<RoomChange> changes) {
        return new Step(this, objects, fog, sight, changes);
    }

    Step withEachObject(UnaryOperator<MapObject> replacement) {
        List<ObjectChange> replaced = objects.stream()
                .map(change ->
                        new ObjectChange(change.index, change.before.map(replacement), change.after.map(replacement)))
                .collect(Collectors.toList());
        return new Step(this, replaced, fog, sight, rooms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Step step
                && action.equals(step.action)
                && box.equals(step.box)
                && cells.equals(step.cells)
                && objects.equals(step.objects)
                && fog.equals(step.fog)
                && fallbacks.equals(step.fallbacks)
                && extras.equals(step.extras)
                && sight.equals(step.sight)
                && rooms.equals(step.rooms);
    }

    @Override
    public int hashCode() {
        return Objects.hash(action, box, cells, objects, fog, fallbacks, extras, sight, rooms);
    }

    /** As the edit is written for a map of that extent, such as "block 3,4". */
    public String describe(Extent extent) {
        return action + " " + extent.name(box);
    }

    @Override
    public String toString() {
        return action + " " + box;
    }
}
