package org.biomeforge.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Turn;

/**
 * The terrains round one tile of a Wang set.
 *
 * @param labels at its edges and corners in turn, clockwise from the top edge
 * @param probability the product of those of its terrains, as Tiled takes it
 */
record WangTile(List<String> labels, double probability) {
    static final int PLACES = 8;

    /** The label of the corners in an edge set, and of the edges in a corner set. */
    static final String UNUSED = "";

    /** For each side of a square, clockwise. A side of one terrain has one label. */
    List<List<String>> edges() {
        List<List<String>> edges = new ArrayList<>();
        for (int middle = 0; middle < PLACES; middle += 2) {
            List<String> edge = IntStream.rangeClosed(middle - 1, middle + 1)
                    .mapToObj(place -> labels.get(Math.floorMod(place, PLACES)))
                    .filter(label -> !label.equals(UNUSED))
                    .toList();
            edges.add(Set.copyOf(edge).size() == 1 ? edge.subList(0, 1) : edge);
        }
        return edges;
    }

    WangTile turned(Turn turn) {
        List<String> moved = new ArrayList<>(labels);
        for (int place = 0; place < PLACES; place++) {
            int flipped = turn.mirrored() ? PLACES - place : place;
            moved.set((flipped + turn.degrees() / 45) % PLACES, labels.get(place));
        }
        return new WangTile(moved, probability);
    }

    /** Each once, in order of their names. */
    List<String> terrains() {
        return labels.stream()
                .filter(label -> !label.equals(UNUSED))
                .distinct()
                .sorted()
                .toList();
    }
}
