package org.biomeforge.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.Allowance;
import org.biomeforge.tiledfile.TiledElement;

/**
 * One of a Tiled tileset's terrain sets.
 *
 * @param tiles by their local ids
 */
record WangSet(String name, Map<Integer, WangTile> tiles) {
    /** The label where a tile has no terrain. */
    private static final Terrain NONE = new Terrain("none", 1);

    private static final int HEX_DIGIT_BITS = 4;

    /** For the corners of an old terrain tile, which are listed row by row, their places clockwise from the top. */
    private static final int[] OLD_CORNERS = {7, 1, 5, 3};

    private record Terrain(String label, double probability) {}

    /** Those that have any tile. The terrains of Tiled 1.4 and before count as a corner set. */
    static List<WangSet> allIn(TiledElement tileset) {
        return Stream.concat(
                        tileset.all("wangsets", "wangset").stream().map(WangSet::read), Stream.of(ofTerrains(tileset)))
                .filter(set -> !set.tiles.isEmpty())
                .toList();
    }

    /** Whether the two have an edge of one terrain in common, so that their tiles can meet. */
    boolean meets(WangSet other) {
        return !Collections.disjoint(plainEdges(), other.plainEdges());
    }

    private Set<List<String>> plainEdges() {
        return tiles.values().stream()
                .flatMap(tile -> tile.edges().stream())
                .filter(edge -> edge.size() == 1 && !edge.contains(NONE.label))
                .collect(Collectors.toSet());
    }

    private static WangSet read(TiledElement set) {
        // Before Tiled 1.5, edges and corners each had their own colours.
        boolean isOld = set.all("wangcolor").isEmpty();
        List<Terrain> edges = terrains(set.get("name"), set.all(isOld ? "wangedgecolor" : "wangcolor"));
        List<Terrain> corners = terrains(set.get("name"), set.all(isOld ? "wangcornercolor" : "wangcolor"));
        Map<Integer, int[]> colorsByTile = new TreeMap<>();
        for (TiledElement tile : set.all("wangtile")) {
            // An old set lists a tile again for each way in which it may be flipped.
            if (Stream.of("hflip", "vflip", "dflip").noneMatch(flip -> tile.flag(flip, false))) {
                colorsByTile.put(tile.whole("tileid", 0), colorsOf(tile.get("wangid")));
            }
        }
        return of(set.get("name"), set.get("type"), colorsByTile, edges, corners);
    }

    private static WangSet ofTerrains(TiledElement tileset) {
        Map<Integer, int[]> colorsByTile = new TreeMap<>();
        for (TiledElement tile : tileset.all("tile")) {
            if (tile.has("terrain")) {
                int[] corners = numbers(tile.get("terrain"), OLD_CORNERS.length, -1);
                int[] colors = new int[WangTile.PLACES];
                for (int corner = 0; corner < corners.length; corner++) {
                    colors[OLD_CORNERS[corner]] = corners[corner] + 1;
                }
                colorsByTile.put(tile.whole("id", 0), colors);
            }
        }
        List<Terrain> terrains = terrains(tileset.get("name"), tileset.all("terraintypes", "terrain"));
        return of("Terrains", "corner", colorsByTile, terrains, terrains);
    }

    private static WangSet of(
            String name, String type, Map<Integer, int[]> colorsByTile, List<Terrain> edges, List<Terrain> corners) {
        boolean hasEdges = !type.equals("corner") && usesPlaces(colorsByTile, 0);
        boolean hasCorners = !type.equals("edge") && usesPlaces(colorsByTile, 1);
        Map<Integer, WangTile> tiles = new TreeMap<>();
        colorsByTile.forEach((id, colors) -> {
            List<String> labels = new ArrayList<>();
            double probability = 1;
            for (int place = 0; place < WangTile.PLACES; place++) {
                boolean isEdge = place % 2 == 0;
                List<Terrain> known = isEdge ? edges : corners;
                boolean counts = isEdge ? hasEdges : hasCorners;
                if (counts && (colors[place] < 0 || colors[place] >= known.size())) {
                    throw new InputException(
                            "tile " + id + " has a terrain that the set " + Suggestions.quote(name) + " does not list");
                }
                labels.add(counts ? known.get(colors[place]).label : WangTile.UNUSED);
                probability *= counts ? known.get(colors[place]).probability : 1;
            }
            if (!Set.of(WangTile.UNUSED, NONE.label).containsAll(labels)) {
                tiles.put(id, new WangTile(labels, probability));
            }
        });
        return new WangSet(name, tiles);
    }

    /** Whether any tile has a colour at every second place from the first. */
    private static boolean usesPlaces(Map<Integer, int[]> colorsByTile, int first) {
        return colorsByTile.values().stream().anyMatch(colors -> IntStream.range(0, colors.length)
                .anyMatch(place -> place % 2 == first && colors[place] != 0));
    }

    /** By their numbers in a tile's id, where 0 is none. */
    private static List<Terrain> terrains(String setName, List<TiledElement> colors) {
        new Allowance("a terrain set has", Importer.MOST_TILES, "terrains").spend(colors.size());
        List<Terrain> terrains = new ArrayList<>(List.of(NONE));
        Set<String> taken = new HashSet<>(Set.of(NONE.label));
        for (TiledElement color : colors) {
            String label = YamlText.name(color.get("name"), YamlText.name(setName, "terrain") + "-" + terrains.size());
            terrains.add(new Terrain(YamlText.claim(label, taken), probabilityOf(color)));
        }
        return terrains;
    }

    static double probabilityOf(TiledElement element) {
        double probability = element.number("probability", 1);
        if (probability < 0) {
            throw new InputException("a probability cannot be " + element.get("probability"));
        }
        return probability;
    }

    /** Old files have one hexadecimal digit a place, from the right. */
    private static int[] colorsOf(String wangId) {
        if (!wangId.matches("0[xX][0-9a-fA-F]{1,8}")) {
            return numbers(wangId, WangTile.PLACES, 0);
        }
        int digits = Integer.parseUnsignedInt(wangId.substring(2), 16);
        return IntStream.range(0, WangTile.PLACES)
                .map(place -> digits >>> place * HEX_DIGIT_BITS & 0xF)
                .toArray();
    }

    private static int[] numbers(String text, int count, int blank) {
        List<String> parts = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (parts.size() != count || !parts.stream().allMatch(part -> part.matches("(-?[0-9]{1,9})?"))) {
            throw new InputException("a tile's terrains must be " + count + " numbers, not " + Suggestions.quote(text));
        }
        return parts.stream()
                .mapToInt(part -> part.isEmpty() ? blank : Integer.parseInt(part))
                .toArray();
    }
}
