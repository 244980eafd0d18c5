package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.importer.Doubts;
import org.biomeforge.importer.YamlText;

/** The tops and bottoms of a stacked kit's tiles, as a label for each quarter: open, solid, or a kind of part. */
final class LevelFaces {
    static final List<String> OPEN = List.of(EdgeLabels.OPEN);
    static final List<String> SOLID = List.of(EdgeLabels.SOLID);

    /** Points along a quarter's side. */
    private static final int POINTS = 12;

    private static final int MOST_UNLIKE = 4;
    private static final double REACH = 0.5 - Outline.TOLERANCE;

    private final Map<BitSet, String> quarters = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<KitTile, List<String>> tops = new LinkedHashMap<>();
    private final Map<KitTile, List<String>> bottoms = new LinkedHashMap<>();

    LevelFaces(List<KitTile> tiles, Doubts doubts) {
        BitSet full = new BitSet();
        full.set(0, POINTS * POINTS);
        quarters.put(new BitSet(), EdgeLabels.OPEN);
        quarters.put(full, EdgeLabels.SOLID);
        for (KitTile tile : tiles) {
            tops.put(tile, face(tile, 1));
            bottoms.put(tile, face(tile, 0));
        }
        doubts.add(
                "no bottom fits the tops of these tiles, so air is put above them",
                replaceUnmatched(tops, bottoms.values(), OPEN));
        doubts.add(
                "no top fits the bottoms of these tiles, so they stand on solid ground",
                replaceUnmatched(bottoms, tops.values(), SOLID));
    }

    List<String> top(KitTile tile) {
        return tops.getOrDefault(tile, OPEN);
    }

    List<String> bottom(KitTile tile) {
        return bottoms.getOrDefault(tile, OPEN);
    }

    /** Whether every pile of tiles can be finished with one whose top is open. */
    boolean canBeCapped() {
        Set<List<String>> capped = new HashSet<>(Set.of(OPEN));
        for (int known = 0; known < capped.size(); ) {
            known = capped.size();
            tops.keySet().stream()
                    .filter(tile -> capped.contains(top(tile)))
                    .forEach(tile -> capped.addAll(turnsOf(bottom(tile))));
        }
        return capped.containsAll(tops.values());
    }

    private static List<String> replaceUnmatched(
            Map<KitTile, List<String>> faces, Collection<List<String>> facing, List<String> substitute) {
        Set<List<String>> welcome = new HashSet<>(Set.of(OPEN, SOLID));
        facing.forEach(face -> welcome.addAll(turnsOf(face)));
        List<KitTile> unmatched = faces.keySet().stream()
                .filter(tile -> !welcome.contains(faces.get(tile)))
                .toList();
        unmatched.forEach(tile -> faces.put(tile, substitute));
        return unmatched.stream().map(KitTile::name).toList();
    }

    static <T> List<List<T>> turnsOf(List<T> clockwise) {
        List<List<T>> turns = new ArrayList<>();
        for (int steps = 0; steps < clockwise.size(); steps++) {
            turns.add(new ArrayList<>(clockwise));
            Collections.rotate(turns.get(steps), steps);
        }
        return turns;
    }

    /** One label, or four clockwise from the north-west. */
    private List<String> face(KitTile tile, double height) {
        List<String> corners = IntStream.range(0, 4)
                .mapToObj(corner -> labelOf(quarter(tile.surface(), corner, height)))
                .toList();
        return Set.copyOf(corners).size() == 1 ? corners.subList(0, 1) : corners;
    }

    /** Each quarter is read from the middle to its own corner, so that a label turns with the tile. */
    private static BitSet quarter(Surface surface, int corner, double height) {
        BitSet solid = new BitSet();
        for (int row = 0; row < POINTS; row++) {
            double south = -REACH * (row + 0.5) / POINTS;
            List<List<Surface.Hit>> lines = surface.section(
                    new Vec3(0, south, 0).turned(90 * corner), new Vec3(-REACH, south, 0).turned(90 * corner), POINTS);
            for (int point = 0; point < POINTS; point++) {
                solid.set(row * POINTS + point, isSolid(lines.get(point), height));
            }
        }
        return solid;
    }

    /** A face may be left open where it meets another tile, so what lies beyond the outermost surface counts too. */
    private static boolean isSolid(List<Surface.Hit> hits, double height) {
        int enteredFromAbove = 0;
        int enteredFromBelow = 0;
        for (Surface.Hit hit : hits) {
            if (Math.abs(hit.height() - height) < Column.GAP) {
                return true;
            } else if (hit.height() > height) {
                enteredFromAbove += hit.facesUp() ? 1 : -1;
            } else {
                enteredFromBelow += hit.facesUp() ? -1 : 1;
            }
        }
        return enteredFromAbove > 0 || enteredFromBelow > 0;
    }

    private String labelOf(BitSet quarter) {
        for (Map.Entry<BitSet, String> known : quarters.entrySet()) {
            BitSet unlike = (BitSet) known.getKey().clone();
            unlike.xor(quarter);
            if (unlike.cardinality() <= MOST_UNLIKE) {
                return known.getValue();
            }
        }
        return quarters.computeIfAbsent(quarter, unseen -> YamlText.claim("part", taken));
    }
}
