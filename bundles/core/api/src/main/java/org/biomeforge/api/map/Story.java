package org.biomeforge.api.map;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.biomeforge.api.look.Look;
import org.jspecify.annotations.Nullable;

/**
 * What stands on a map's tiles, and what a game master has done to it. It is an immutable value. It holds secrets: show
 * players only {@link TileMap#forPlayers}. Change one with the {@code with} methods, which keep what later versions add.
 */
public final class Story {
    public static final Story NONE = new Story(List.of(), Map.of(), CellSet.EMPTY, List.of(), List.of());

    private final List<MapObject> objects;
    private final Map<String, Look> kinds;
    private final CellSet fog;
    private final List<Step> done;
    private final List<Step> undone;

    public Story(List<MapObject> objects, Map<String, Look> kinds, CellSet fog, List<Step> done, List<Step> undone) {
        this.objects = List.copyOf(objects);
        this.kinds = Collections.unmodifiableMap(new TreeMap<>(kinds));
        this.fog = fog;
        this.done = List.copyOf(done);
        this.undone = List.copyOf(undone);
    }

    /** Hidden ones too. Edits put at most one on a cell, but a file may hold more. */
    public List<MapObject> objects() {
        return objects;
    }

    /** The looks of the biome's own kinds of object, by name. */
    public Map<String, Look> kinds() {
        return kinds;
    }

    /** The cells that the players cannot see. */
    public CellSet fog() {
        return fog;
    }

    /** The edits that can be undone, oldest first. */
    public List<Step> done() {
        return done;
    }

    /** The edits that can be redone, the next one last. */
    public List<Step> undone() {
        return undone;
    }

    /** A copy with these objects. It records no step, so it is for a map that has none yet. */
    public Story withObjects(List<MapObject> others) {
        return new Story(others, kinds, fog, done, undone);
    }

    public Story withKinds(Map<String, Look> others) {
        return new Story(objects, others, fog, done, undone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Story story
                && objects.equals(story.objects)
                && kinds.equals(story.kinds)
                && fog.equals(story.fog)
                && done.equals(story.done)
                && undone.equals(story.undone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(objects, kinds, fog, done, undone);
    }
}
