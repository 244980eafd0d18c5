package org.biomeforge.api.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.error.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Something that stands on a cell, such as a chest or a door. It is an immutable value. Its kind is one of {@link #KINDS} or
 * of its map's {@link Story#kinds}; whoever reads a map must expect kinds that it does not know. Its texts are a user's,
 * and must be escaped for wherever they are shown.
 */
public final class MapObject {
    public static final String TRAP = "trap";
    public static final String CHEST = "chest";
    public static final String KEY = "key";
    public static final String DOOR = "door";
    public static final String SPAWN = "spawn";
    public static final String EXIT = "exit";
    public static final String MONSTER = "monster";
    public static final String BOSS = "boss";
    /** A way through an impassable cell. */
    public static final String PASSAGE = "passage";

    /** A player's figure. */
    public static final String HERO = "hero";

    /** The kinds that every biome has. */
    public static final List<String> KINDS = List.of(TRAP, CHEST, KEY, DOOR, SPAWN, EXIT, MONSTER, BOSS, PASSAGE, HERO);

    private final String kind;
    private final Cell position;
    private final Details details;
    private final Figure figure;
    private final String leadsTo;

    private record Details(
            String label,
            String note,
            boolean hidden,
            DoorState door,
            String key,
            String extras,
            Optional<DoorState> lastSeen) {}

    /** One that is in plain sight, unlocked and without text. */
    public MapObject(String kind, int x, int y) {
        this(kind, Cell.of(x, y));
    }

    /** Likewise, on any level. */
    public MapObject(String kind, Cell position) {
        this(kind, position, new Details("", "", false, DoorState.OPEN, "", "", Optional.empty()), Figure.PLAIN, "");
    }

    private MapObject(String kind, Cell position, Details details, Figure figure, String leadsTo) {
        this.kind = kind;
        this.position = position;
        this.details = details;
        this.figure = figure;
        this.leadsTo = leadsTo;
    }

    public String kind() {
        return kind;
    }

    public int x() {
        return position.x();
    }

    public int y() {
        return position.y();
    }

    /** Its level, which is 0 unless the map is stacked. */
    public int z() {
        return position.z();
    }

    /** The cell on which it stands, on any kind of grid. */
    public Cell position() {
        return position;
    }

    /** Its cell's number in a map of that width that is not stacked. */
    public int cell(int mapWidth) {
        return y() * mapWidth + x();
    }

    /** Its cell's number in any map. */
    public int cell(Extent extent) {
        return extent.number(position);
    }

    /** The numbers of the cells that it covers: its own, or for a large figure all that are on the map. */
    public IntStream cells(TileMap map) {
        if (figure.size() == 1) {
            return IntStream.of(cell(map.extent()));
        }
        return figure.cellsAt(position, map.topology()).stream()
                .mapToInt(map.grid()::find)
                .filter(cell -> cell != Grid.OUTSIDE)
                .distinct();
    }

    /**
     * Whether it is a hero, a monster or a boss, or has been given an id, a colour, a size or a picture. A figure may
     * share a cell with one other object, and the players see it only while it is in sight.
     */
    public boolean isFigure() {
        return kind.equals(HERO) || kind.equals(MONSTER) || kind.equals(BOSS) || !figure.equals(Figure.PLAIN);
    }

    /** Whether it is a hero with an id: one that a player can be given, and whose sight lifts the fog. */
    public boolean isHero() {
        return kind.equals(HERO) && !id().isEmpty();
    }

    /** Whether its kind is {@link #DOOR}. */
    public boolean isDoor() {
        return kind.equals(DOOR);
    }

    /** Its id, colour, size and picture. Its name is its {@link #label}. */
    public Figure figure() {
        return figure;
    }

    /** Its figure's id; empty for none. */
    public String id() {
        return figure.id();
    }

    /** For an exit, the id of the campaign's map that it leads to; empty for none. It is for the game master alone. */
    public String leadsTo() {
        return leadsTo;
    }

    /** A name that players may see; empty for none. */
    public String label() {
        return details.label;
    }

    /** For the game master alone; empty for none. */
    public String note() {
        return details.note;
    }

    /** Whether it is left out of the players' view. */
    public boolean isHidden() {
        return details.hidden;
    }

    public boolean isLocked() {
        return details.door == DoorState.LOCKED;
    }

    /** How it stands. Anything but a door is open. */
    public DoorState door() {
        return details.door;
    }

    /** How it stood when the heroes last saw it, if it has changed out of their sight. The players' view shows that. */
    public Optional<DoorState> lastSeen() {
        return details.lastSeen;
    }

    /** What ties a door to its key: both have the same, or the door has the key's label. It may be empty. */
    public String key() {
        return details.key;
    }

    /** What its file held beyond this class, or nothing. Pass it on unchanged. */
    public String extras() {
        return details.extras;
    }

    /** Whether this is a key that fits the door: see {@link #key}. */
    public boolean opens(MapObject door) {
        return kind.equals(KEY) && (key().equals(door.key()) || !door.key().isEmpty() && label().equals(door.key()));
    }

    public MapObject withText(String label, String note) {
        return with(new Details(label, note, isHidden(), door(), key(), extras(), lastSeen()));
    }

    public MapObject withHidden(boolean hidden) {
        return with(new Details(label(), note(), hidden, door(), key(), extras(), lastSeen()));
    }

    /** A door that is unlocked by this stands open, and one that is only shut stays so. */
    public MapObject withLock(boolean locked, String key) {
        DoorState unlocked = isLocked() ? DoorState.OPEN : door();
        return with(new Details(
                label(), note(), isHidden(), locked ? DoorState.LOCKED : unlocked, key, extras(), lastSeen()));
    }

    /** Sets {@link #door}, and with that {@link #isLocked}. */
    public MapObject withDoor(DoorState state) {
        return with(new Details(label(), note(), isHidden(), state, key(), extras(), lastSeen()));
    }

    /** Sets {@link #lastSeen}. */
    public MapObject withLastSeen(Optional<DoorState> state) {
        return with(new Details(label(), note(), isHidden(), door(), key(), extras(), state));
    }

    /** A copy on another cell. */
    public MapObject withPosition(Cell other) {
        return new MapObject(kind, other, details, figure, leadsTo);
    }

    /** Sets {@link #figure}. */
    public MapObject withFigure(Figure other) {
        return new MapObject(kind, position, details, other, leadsTo);
    }

    /** Sets {@link #leadsTo}. */
    public MapObject withLeadsTo(String mapId) {
        return new MapObject(kind, position, details, figure, mapId);
    }

    public MapObject withExtras(String extras) {
        return with(new Details(label(), note(), isHidden(), door(), key(), extras, lastSeen()));
    }

    private MapObject with(Details changed) {
        return new MapObject(kind, position, changed, figure, leadsTo);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapObject object
                && kind.equals(object.kind)
                && position.equals(object.position)
                && details.equals(object.details)
                && figure.equals(object.figure)
                && leadsTo.equals(object.leadsTo);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, position, details, figure, leadsTo);
    }

    /** As a message speaks of it on a map of that extent, such as "the key 'brass' at 3,4". */
    public String describe(Extent extent) {
        return title() + " at " + extent.name(position);
    }

    /** As a message speaks of it without its place, such as "the key 'brass'". */
    public String title() {
        return "the " + kind + (label().isEmpty() ? "" : " " + Suggestions.quote(label()));
    }

    @Override
    public String toString() {
        return title() + " at " + position;
    }
}
