package org.biomeforge.android.work;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;

/** Ties a door to a key with two taps, by choosing the name that they share. */
final class KeyTies {
    private static final List<String> NAMES = List.of("brass", "iron", "silver", "copper", "bone", "glass", "gold");

    private KeyTies() {}

    /**
     * The key's edit comes first, so that a cell which refuses one leaves the door as it was.
     *
     * @param tapped a key, or where to put a new one
     */
    static void tie(Subject door, Subject tapped, AppController controller) {
        Optional<MapObject> key = tapped.underneath()
                .map(Optional::of)
                .orElse(tapped.object())
                .filter(object -> object.kind().equals(MapObject.KEY));
        // A key's own name comes first, as other doors may be tied to it.
        String name = nameOf(key).orElseGet(() -> nameOf(door.object()).orElseGet(() -> unusedName(door.map())));
        Details tie = new Details().key(name);
        Runnable lock = () -> controller.edit(door.toSpec(EditType.SET).withDetails(tie));
        if (nameOf(key).isPresent()) {
            lock.run();
            return;
        }
        EditSpec keyEdit = key.map(found -> Subject.of(found, door.map()).toSpec(EditType.SET))
                .orElseGet(() -> tapped.toSpec(EditType.PLACE).withKind(MapObject.KEY));
        controller.edit(keyEdit.withDetails(tie), lock);
    }

    private static Optional<String> nameOf(Optional<MapObject> object) {
        return object.map(MapObject::key).filter(name -> !name.isEmpty());
    }

    private static String unusedName(TileMap map) {
        return IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> number < NAMES.size() ? NAMES.get(number) : "key " + (number + 1))
                .filter(name -> map.story().objects().stream()
                        .noneMatch(object ->
                                object.key().equals(name) || object.label().equals(name)))
                .findFirst()
                .orElseThrow();
    }
}
