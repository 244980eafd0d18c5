package org.biomeforge.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.jspecify.annotations.Nullable;

/** What a game master says of an object. Whatever is not said, or is given as null, stays as it was. It is for one thread. */
public final class Details {
    private @Nullable String label;
    private @Nullable String note;
    private @Nullable String key;
    private @Nullable Boolean hidden;
    private @Nullable Boolean locked;
    private @Nullable DoorState door;
    private @Nullable String leadsTo;
    private @Nullable String id;
    private @Nullable Integer color;
    private @Nullable Integer size;
    private byte @Nullable [] picture;

    public Details label(@Nullable String text) {
        label = text;
        return this;
    }

    public Details note(@Nullable String text) {
        note = text;
        return this;
    }

    /** Ties a door and a key. It locks a door, unless the name is empty or {@link #locked} says otherwise. */
    public Details key(@Nullable String name) {
        key = name;
        return this;
    }

    public Details hidden(@Nullable Boolean fromPlayers) {
        hidden = fromPlayers;
        return this;
    }

    public Details locked(@Nullable Boolean shut) {
        locked = shut;
        return this;
    }

    /** It outranks {@link #locked} and {@link #key}. */
    public Details door(@Nullable DoorState state) {
        door = state;
        return this;
    }

    /** For an exit or a door: the id of a map in the campaign, or empty for none. */
    public Details leadsTo(@Nullable String mapId) {
        leadsTo = mapId == null || mapId.isEmpty() ? mapId : Ids.check(mapId);
        return this;
    }

    /** A figure's id. Without one, a hero's is made from its name. */
    public Details id(@Nullable String text) {
        id = text == null ? null : Ids.check(text);
        return this;
    }

    /** A figure's, as 0xRRGGBB. */
    public Details color(@Nullable Integer rgb) {
        color = rgb;
        return this;
    }

    /** How many cells a figure is across. */
    public Details size(@Nullable Integer cellsAcross) {
        size = cellsAcross;
        return this;
    }

    /** A figure's picture as a PNG or JPEG file, or no bytes to take it away. */
    public Details picture(byte @Nullable [] file) {
        picture = file == null ? null : file.clone();
        return this;
    }

    /** What is said, by the name of the method that says it. */
    public Map<String, Object> asMap() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("label", label);
        all.put("note", note);
        all.put("key", key);
        all.put("hidden", hidden);
        all.put("locked", locked);
        all.put("door", door);
        all.put("leadsTo", leadsTo);
        all.put("id", id);
        all.put("color", color);
        all.put("size", size);
        all.put("picture", picture == null ? null : picture.clone());
        all.values().removeIf(Objects::isNull);
        return all;
    }

    /** Whether nothing is said. */
    public boolean isEmpty() {
        return label == null && note == null && hidden == null && !describesWay() && !describesFigure();
    }

    /** Whether something is said that only a door, a key or an exit can have. */
    boolean describesWay() {
        return key != null || locked != null || door != null || leadsTo != null;
    }

    boolean describesFigure() {
        return id != null || color != null || size != null || picture != null;
    }

    Room applyTo(Room room) {
        if (hidden != null || describesWay() || describesFigure()) {
            throw new InputException(
                    "a room takes only a label, which is its name, and a note, which is its description");
        }
        return room.withText(label != null ? label : room.name(), note != null ? note : room.description());
    }

    MapObject applyTo(MapObject object) {
        boolean tiedDoor = key != null && !key.isEmpty() && object.kind().equals(MapObject.DOOR);
        MapObject changed = object.withText(label != null ? label : object.label(), note != null ? note : object.note())
                .withHidden(hidden != null ? hidden : object.isHidden())
                .withLock(locked != null ? locked : tiedDoor || object.isLocked(), key != null ? key : object.key())
                .withLeadsTo(leadsTo != null ? leadsTo : object.leadsTo())
                .withFigure(applyTo(object.figure()));
        return door != null ? changed.withDoor(door) : changed;
    }

    private Figure applyTo(Figure figure) {
        Figure named = id != null ? figure.withId(id) : figure;
        Figure colored = color != null ? named.withColor(color) : named;
        Figure sized = size != null ? colored.withSize(size) : colored;
        return picture != null ? sized.withPicture(artOf(picture)) : sized;
    }

    /** The picture's file name is not kept, as it might tell the players too much. */
    private static Optional<Art> artOf(byte[] file) {
        return file.length == 0 ? Optional.empty() : Optional.of(Art.image("picture", file));
    }
}
