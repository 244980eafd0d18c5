package org.biomeforge.api.map;

import java.util.List;
import java.util.Objects;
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

    /** The kinds that every biome has. */
    public static final List<String> KINDS = List.of(TRAP, CHEST, KEY, DOOR, SPAWN, EXIT, MONSTER, BOSS, PASSAGE);

    private final String kind;
    private final Cell position;
    private final Details details;

    private record Details(String label, String note, boolean hidden, boolean locked, String key, String extras) {}

    /** One that is in plain sight, unlocked and without text. */
    public MapObject(String kind, int x, int y) {
        this(kind, Cell.of(x, y));
    }

    /** Likewise, on any level. */
    public MapObject(String kind, Cell position) {
        this(kind, position, new Details("", "", false, false, "", ""));
    }

    private MapObject(String kind, Cell position, Details details) {
        this.kind = kind;
        this.position = position;
        this.details = details;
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
        return details.locked;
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
        return with(new Details(label, note, isHidden(), isLocked(), key(), extras()));
    }

    public MapObject withHidden(boolean hidden) {
        return with(new Details(label(), note(), hidden, isLocked(), key(), extras()));
    }

    public MapObject withLock(boolean locked, String key) {
        return with(new Details(label(), note(), isHidden(), locked, key, extras()));
    }

    public MapObject withExtras(String extras) {
        return with(new Details(label(), note(), isHidden(), isLocked(), key(), extras));
    }

    private MapObject with(Details changed) {
        return new MapObject(kind, position, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapObject object
                && kind.equals(object.kind)
                && position.equals(object.position)
                && details.equals(object.details);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, position, details);
    }

    /** As messages name it, such as "the key 'brass' at 3,4". */
    /** As a message speaks of it on a map of that extent. */
    public String describe(Extent extent) {
        return title() + " at " + extent.name(position);
    }

    private String title() {
        return "the " + kind + (label().isEmpty() ? "" : " " + Suggestions.quote(label()));
    }

    @Override
    public String toString() {
        return title() + " at " + position;
    }
}
