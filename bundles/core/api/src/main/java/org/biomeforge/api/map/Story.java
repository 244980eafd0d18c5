package org.biomeforge.api.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
    private final Sight sight;

    public Story(List<MapObject> objects, Map<String, Look> kinds, CellSet fog, List<Step> done, List<Step> undone) {
        this(objects, kinds, fog, done, undone, Sight.UNDECIDED);
    }

    private Story(
            List<MapObject> objects,
            Map<String, Look> kinds,
            CellSet fog,
            List<Step> done,
            List<Step> undone,
            Sight sight) {
        this.sight = sight;
        this.objects = List.copyOf(objects);
        this.kinds = Collections.unmodifiableMap(new TreeMap<>(kinds));
        this.fog = fog;
        this.done = List.copyOf(done);
        this.undone = List.copyOf(undone);
    }

    /** Hidden ones too. Edits put at most a figure and one other on a cell, but a file may hold more. */
    public List<MapObject> objects() {
        return objects;
    }

    /** Its objects in the order in which to draw them, so that a figure covers what it stands on. */
    public List<MapObject> figuresLast() {
        return objects.stream()
                .sorted(Comparator.comparing(MapObject::isFigure))
                .collect(Collectors.toList());
    }

    /** The looks of the biome's own kinds of object, by name. */
    public Map<String, Look> kinds() {
        return kinds;
    }

    /** The cells that the players cannot see. */
    public CellSet fog() {
        return fog;
    }

    /** Whether the heroes lift the fog, and how far they see. */
    public Sight sight() {
        return sight;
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
        return new Story(others, kinds, fog, done, undone, sight);
    }

    public Story withKinds(Map<String, Look> others) {
        return new Story(objects, others, fog, done, undone, sight);
    }

    /** A copy with this fog. It records no step. */
    public Story withFog(CellSet other) {
        return new Story(objects, kinds, other, done, undone, sight);
    }

    /** A copy with this sight. It records no step. */
    public Story withSight(Sight other) {
        return new Story(objects, kinds, fog, done, undone, other);
    }

    /** A copy with these edits to undo and to redo. */
    public Story withHistory(List<Step> toUndo, List<Step> toRedo) {
        return new Story(objects, kinds, fog, toUndo, toRedo, sight);
    }

    /** A copy whose exits {@linkplain MapObject#leadsTo lead to} maps by other ids, in its history too. */
    public Story withLinks(UnaryOperator<String> newId) {
        UnaryOperator<MapObject> relink =
                object -> object.leadsTo().isEmpty() ? object : object.withLeadsTo(newId.apply(object.leadsTo()));
        return withObjects(objects.stream().map(relink).collect(Collectors.toList()))
                .withHistory(
                        done.stream().map(step -> step.withEachObject(relink)).collect(Collectors.toList()),
                        undone.stream().map(step -> step.withEachObject(relink)).collect(Collectors.toList()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Story story
                && objects.equals(story.objects)
                && kinds.equals(story.kinds)
                && fog.equals(story.fog)
                && done.equals(story.done)
                && undone.equals(story.undone)
                && sight.equals(story.sight);
    }

    @Override
    public int hashCode() {
        return Objects.hash(objects, kinds, fog, done, undone, sight);
    }
}
