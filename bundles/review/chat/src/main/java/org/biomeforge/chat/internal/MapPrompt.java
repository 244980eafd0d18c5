package org.biomeforge.chat.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** A whole map in ASCII, with a legend and a list of its objects. The game master's notes are left out. */
final class MapPrompt {
    private static final Map<String, Character> OBJECTS = Map.of(
            MapObject.SPAWN, '@',
            MapObject.EXIT, '>',
            MapObject.DOOR, '+',
            MapObject.KEY, 'k',
            MapObject.CHEST, 'C',
            MapObject.TRAP, '^',
            MapObject.MONSTER, 'M',
            MapObject.BOSS, 'B',
            MapObject.PASSAGE, '=');
    private static final char OTHER_OBJECT = '?';
    /** The last of each is shared by whatever tiles are left over. */
    private static final String PASSABLE = ".,:;_-'abcdefghijlmnopqrstuvwxyz";

    private static final String IMPASSABLE = "#%&$*ADEFGHIJKLNOPQRSTUVWXYZ";

    private MapPrompt() {}

    static String of(TileMap map) {
        Map<Character, Set<String>> legend = new LinkedHashMap<>();
        char[] cells = draw(map, legend);
        StringBuilder text = new StringBuilder("The level is " + map.width() + " cells wide and " + map.height()
                + " high. x runs east and y south from 0,0 at the north-west."
                + geometryOf(map) + "\n\nLegend:\n");
        legend.forEach((symbol, tiles) -> text.append(symbol
                + (PASSABLE.indexOf(symbol) < 0 ? " impassable: " : " passable: ") + String.join(", ", tiles) + "\n"));
        StringBuilder objects = new StringBuilder();
        Set<String> kinds = new LinkedHashSet<>();
        for (MapObject object : map.story().objects()) {
            char symbol = OBJECTS.getOrDefault(object.kind(), OTHER_OBJECT);
            int cell = object.cell(map.extent());
            kinds.add(symbol + " " + (symbol == OTHER_OBJECT ? "another object" : object.kind()) + "\n");
            objects.append(describe(object, map)).append('\n');
            cells[cell] = symbol;
        }
        kinds.forEach(text::append);
        for (int z = 0; z < map.extent().levels(); z++) {
            text.append(map.topology().hasLevels() ? "\nRows at z = " + z : "\nRows")
                    .append(", each after its y:\n");
            for (int y = 0; y < map.height(); y++) {
                text.append(String.format(Locale.ROOT, "%4d ", y))
                        .append(cells, map.extent().number(0, y, z), map.width())
                        .append('\n');
            }
        }
        return text + "\nObjects:\n" + (kinds.isEmpty() ? "none\n" : objects);
    }

    private static String geometryOf(TileMap map) {
        Topology topology = map.topology();
        String cells = " Cells are " + (topology.isHex() ? "hexes" : "squares") + ", with neighbours to the "
                + String.join(", ", topology.directionNames()) + ".";
        String shift = topology.isShifted(0, 1)
                ? " Odd rows lie half a cell further east."
                : topology.isShifted(1, 0) ? " Odd columns lie half a cell further south." : "";
        String rims =
                map.wraps() ? " Opposite rims join." : map.wrap().eastWest() ? " The east and west rims join." : "";
        String levels = topology.hasLevels()
                ? " It has " + map.extent().levels() + " floors, with z = 0 the lowest. Give each cell's z too."
                        + " Only a cell that can be climbed joins the one above it."
                : "";
        return cells + shift + rims + levels;
    }

    /** Tiles that share a glyph in the biome share a symbol, and the commonest get the plainest. */
    private static char[] draw(TileMap map, Map<Character, Set<String>> legend) {
        char[] cells = new char[map.extent().size()];
        Map<String, List<Integer>> groups = IntStream.range(0, cells.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> map.at(cell).passable()
                                + map.at(cell).lookOrPlain().glyph()
                                + (map.at(cell).climbable() ? " climbed" : ""),
                        TreeMap::new,
                        Collectors.toList()));
        List<List<Integer>> commonestFirst = new ArrayList<>(groups.values());
        commonestFirst.sort(Comparator.comparingInt(group -> -group.size()));
        Map<String, Integer> used = new HashMap<>();
        for (List<Integer> group : commonestFirst) {
            String pool = map.at(group.get(0)).passable() ? PASSABLE : IMPASSABLE;
            char symbol = pool.charAt(Math.min(pool.length(), used.merge(pool, 1, Integer::sum)) - 1);
            for (int cell : group) {
                cells[cell] = symbol;
                legend.computeIfAbsent(symbol, unseen -> new TreeSet<>())
                        .add(
                                map.at(cell).isBlank()
                                        ? "no part of the level"
                                        : Suggestions.quote(map.at(cell).tile())
                                                + (map.at(cell).climbable() ? " (can be climbed)" : ""));
            }
        }
        return cells;
    }

    private static String describe(MapObject object, TileMap map) {
        Piece under = map.at(object.position());
        return (OBJECTS.containsKey(object.kind()) ? object.kind() : Suggestions.quote(object.kind()))
                + " at " + map.extent().name(object.position())
                + (object.label().isEmpty() ? "" : ", labelled " + Suggestions.quote(object.label()))
                + (object.isLocked() ? ", locked" : "")
                + (object.key().isEmpty() ? "" : ", key name " + Suggestions.quote(object.key()))
                + (object.isHidden() ? ", hidden from players" : "")
                + (under.passable() ? "" : ", on an impassable cell");
    }
}
