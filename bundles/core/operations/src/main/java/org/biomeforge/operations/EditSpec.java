package org.biomeforge.operations;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.edit.Doors;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.Exploration;
import org.biomeforge.edit.History;
import org.biomeforge.edit.Moves;
import org.biomeforge.edit.PlayerActions;
import org.biomeforge.edit.RoomEdits;
import org.jspecify.annotations.Nullable;

/** One edit as a user asks for it. Each {@code with} method gives a copy, and refuses what its type does not take. */
public final class EditSpec implements Cloneable {
    private final EditType type;
    private @Nullable Selection area;
    private @Nullable TileSpec tile;
    private @Nullable String kind;
    private @Nullable String seed;
    private GoalSpec goals = GoalSpec.NONE;
    private Details details = new Details();
    private @Nullable String figure;
    private @Nullable Selection to;
    private @Nullable Boolean on;
    private OptionalInt range = OptionalInt.empty();

    private EditSpec(EditType type) {
        this.type = type;
    }

    public static EditSpec of(EditType type) {
        return new EditSpec(type);
    }

    public static EditSpec of(EditType type, Selection area) {
        return of(type).withArea(area);
    }

    private EditSpec with(EditType.Argument argument, Consumer<EditSpec> change) {
        if (!type.takes(argument)) {
            throw new InputException(type + " takes no " + argument.name().toLowerCase(Locale.ROOT));
        }
        try {
            EditSpec copy = (EditSpec) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public EditType type() {
        return type;
    }

    /** The cells that it acts on, or the cell of what is to be moved. */
    public Optional<Selection> area() {
        return Optional.ofNullable(area);
    }

    public Optional<Selection> to() {
        return Optional.ofNullable(to);
    }

    public Optional<TileSpec> tile() {
        return Optional.ofNullable(tile);
    }

    public Optional<String> kind() {
        return Optional.ofNullable(kind);
    }

    public Optional<String> figure() {
        return Optional.ofNullable(figure);
    }

    public Optional<String> seed() {
        return Optional.ofNullable(seed);
    }

    public Optional<Boolean> switchedOn() {
        return Optional.ofNullable(on);
    }

    public OptionalInt range() {
        return range;
    }

    public GoalSpec goals() {
        return goals;
    }

    public Details details() {
        return details;
    }

    public EditSpec withArea(Selection cells) {
        return with(EditType.Argument.AREA, copy -> copy.area = cells);
    }

    public EditSpec withTile(TileSpec painted) {
        return with(EditType.Argument.TILE, copy -> copy.tile = painted);
    }

    /** The kind of object to place, or the only kind that the edit acts on. */
    public EditSpec withKind(String objectKind) {
        boolean narrows = type.takes(EditType.Argument.FILTER);
        return with(narrows ? EditType.Argument.FILTER : EditType.Argument.KIND, copy -> copy.kind = objectKind);
    }

    /** The id of the figure that the edit acts on, in place of its cell. */
    public EditSpec withFigure(String id) {
        return with(EditType.Argument.FILTER, copy -> copy.figure = id);
    }

    /** The cell of what is to be moved. */
    public EditSpec withFrom(Selection cell) {
        return with(EditType.Argument.FROM, copy -> copy.area = cell);
    }

    public EditSpec withTo(Selection cell) {
        return with(EditType.Argument.TO, copy -> copy.to = cell);
    }

    /** In cells. Without one, sight has no limit. */
    public EditSpec withRange(int cells) {
        return with(EditType.Argument.RANGE, copy -> copy.range = OptionalInt.of(cells));
    }

    public EditSpec withSwitch(boolean switchedOn) {
        return with(EditType.Argument.SWITCH, copy -> copy.on = switchedOn);
    }

    /** The objects that it acts on as a command names them: by their cells, or else by a figure's id. */
    public EditSpec withAreaOrFigure(String text) {
        if (type.takes(EditType.Argument.FILTER) && Selection.isWord(text)) {
            return withFigure(text);
        }
        return type.takes(EditType.Argument.FROM) ? withFrom(Selection.parse(text)) : withArea(Selection.parse(text));
    }

    /** Without one, a reroll takes a new seed each time. */
    public EditSpec withSeed(String text) {
        return with(EditType.Argument.SEED, copy -> copy.seed = text);
    }

    /** What a rerolled area must measure, as if it were a map of its own. */
    public EditSpec withGoals(GoalSpec binding) {
        return with(EditType.Argument.GOALS, copy -> copy.goals = binding);
    }

    /** The caller must not change them afterwards. */
    public EditSpec withDetails(Details said) {
        return with(EditType.Argument.DETAILS, copy -> copy.details = said);
    }

    /** The lowest level is seldom the one that a user sees, so an edit there should be asked for in full. */
    Optional<Warning> assumedLevel(Extent extent) {
        return Stream.of(area, to)
                .filter(given -> given != null && given.omitsLevel() && extent.levels() > 1)
                .findFirst()
                .map(given -> new Warning(
                        Warning.Topic.OTHER,
                        given + " names no level, so it is taken as " + Selection.of(given.within(extent))
                                + ", on the lowest"));
    }

    Edited applyTo(TileMap map, Editor editor) {
        return switch (type) {
            case UNDO -> History.undo(map);
            case REDO -> History.redo(map);
            case PAINT -> {
                TileSpec painted = required(tile, "a tile");
                yield editor.paint(area(map), painted.name(), painted.turn(map.topology()));
            }
            case REROLL -> editor.reroll(area(map), seed != null ? seed : RandomSeeds.phrase(), goals::resolve);
            case PLACE -> editor.place(area(map), required(kind, "a kind of object"), details);
            case SET -> narrowed(editor).set(area(map), details);
            case REMOVE, HIDE, REVEAL -> narrowed(editor).apply(type.toString(), area(map));
            case CLEAR, BLOCK, FOG, UNFOG -> editor.apply(type.toString(), area(map));
            case MOVE -> Moves.move(map, moved(map), destination(map));
            case OPEN -> Doors.open(map, area(map));
            case SHUT -> Doors.shut(map, area(map));
            case LOOK -> Exploration.look(map, cell(map), range);
            case ROOM -> Exploration.room(map, cell(map));
            case SIGHT -> Exploration.sight(map, sight());
            case DESCRIBE -> RoomEdits.describe(map, area(map), details);
            case UNNUMBER -> RoomEdits.unnumber(map, area(map));
            case EXPLORE -> Exploration.explore(map);
        };
    }

    /** As a player makes it. */
    Edited applyTo(TileMap map, String heroId) {
        PlayerActions player = new PlayerActions(map, heroId);
        return switch (type) {
            case MOVE -> {
                if (!namesOnly(heroId, map)) {
                    throw new InputException("a player moves only their own hero");
                }
                yield player.walk(destination(map));
            }
            case OPEN, SHUT -> player.useDoor(cell(map), type == EditType.OPEN);
            default -> throw new InputException("a player can move, open and shut, but not " + type);
        };
    }

    private boolean namesOnly(String heroId, TileMap map) {
        MapObject hero = Moves.figure(map, heroId);
        int from = map.extent().number(area == null ? hero.position() : area.cellWithin(map.extent()));
        return (figure == null || figure.equals(heroId))
                && (kind == null || kind.equals(hero.kind()))
                && hero.cells(map).anyMatch(own -> own == from);
    }

    private Sight sight() {
        boolean switchedOn = required(on, "on or off");
        if (!switchedOn && range.isPresent()) {
            throw new InputException("a range goes with sight on");
        }
        return switchedOn ? Sight.within(range) : Sight.OFF;
    }

    private MapObject moved(TileMap map) {
        return Moves.objectAt(map, cell(map), filter().orElse(object -> true));
    }

    private Editor narrowed(Editor editor) {
        return filter().map(editor::only).orElse(editor);
    }

    private Optional<Predicate<MapObject>> filter() {
        if (figure == null && kind == null) {
            return Optional.empty();
        }
        return Optional.of(object -> (figure == null || object.id().equals(figure))
                && (kind == null || object.kind().equals(kind)));
    }

    private Cell destination(TileMap map) {
        return required(to, "a cell to go to").cellWithin(map.extent());
    }

    private Cell cell(TileMap map) {
        return figure != null
                ? Moves.figure(map, figure).position()
                : required(area, "a cell").cellWithin(map.extent());
    }

    private Box area(TileMap map) {
        return figure != null ? Box.of(cell(map)) : required(area, "an area").within(map.extent());
    }

    private <T> T required(@Nullable T argument, String what) {
        if (argument == null) {
            throw new InputException(type + " needs " + what);
        }
        return argument;
    }
}
