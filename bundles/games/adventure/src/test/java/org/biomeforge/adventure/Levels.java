package org.biomeforge.adventure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** Levels from rows of text. A caret is a hidden trap, and a t one in plain sight. */
final class Levels {
    private static final Map<Character, String> KINDS = Map.of(
            '@', "spawn", '>', "exit", '^', "trap", 't', "trap", 'M', "monster", 'B', "boss", 'k', "key", '+', "door");

    private Levels() {}

    static TileMap of(String... rows) {
        int width = rows[0].length();
        String symbols = String.join("", rows);
        List<MapObject> objects = new ArrayList<>();
        for (int cell = 0; cell < symbols.length(); cell++) {
            char symbol = symbols.charAt(cell);
            if (KINDS.containsKey(symbol)) {
                objects.add(new MapObject(KINDS.get(symbol), cell % width, cell / width)
                        .withHidden(symbol == '^')
                        .withLock(symbol == '+', ""));
            }
        }
        List<Piece> palette = Stream.of(true, false)
                .map(open -> new Piece("" + open, Orientation.UPRIGHT, open, !open, Optional.empty()))
                .toList();
        return TileMap.builder(width, rows.length, palette, cell -> symbols.charAt(cell) == '#' ? 1 : 0)
                .story(Story.NONE.withObjects(objects))
                .build();
    }

    static Quest quest(String... rows) {
        return Quest.of(of(rows)).orElseThrow();
    }

    /** Each cell is one of the symbols. */
    static String[] random(Random random, int width, int height, String symbols) {
        return IntStream.range(0, height)
                .mapToObj(y -> random.ints(width, 0, symbols.length())
                        .map(symbols::charAt)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString())
                .toArray(String[]::new);
    }
}
