package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/**
 * A biome's kinds of room, and the tables of text from which rooms are described. In any of their texts, a table's name
 * in braces stands for one of that table's entries. It is immutable.
 */
public final class RoomTables {
    public static final RoomTables NONE = new RoomTables(List.of(), Map.of());

    private static final Pattern REFERENCE = Pattern.compile("\\{([^{} \\t\\r\\n]+)\\}");
    private static final int LONGEST_TEXT = 4000;
    private static final int DEEPEST = 16;

    private final List<RoomKind> kinds;
    private final Map<String, List<String>> tables = new LinkedHashMap<>();

    /** The most characters that a text can come to, and the most tables within each other that it draws on. */
    private record Reach(int length, int depth) {
        Reach max(Reach other) {
            return new Reach(Math.max(length, other.length), Math.max(depth, other.depth));
        }
    }

    private final Map<String, Reach> reaches = new HashMap<>();

    /** @throws InputException if a text names a table that is missing or empty, leads back to itself, or grows too long */
    public RoomTables(List<RoomKind> kinds, Map<String, List<String>> tables) {
        this.kinds = List.copyOf(kinds);
        tables.forEach((name, entries) -> this.tables.put(name, List.copyOf(entries)));
        tables.keySet().forEach(name -> reachOfTable(name, new ArrayList<>()));
        for (RoomKind kind : kinds) {
            kind.names().forEach(text -> reachOfText(text, new ArrayList<>()));
            kind.descriptions().forEach(text -> reachOfText(text, new ArrayList<>()));
        }
    }

    /** Those of a biome, which may be {@link #NONE}. */
    public static RoomTables of(Biome biome) {
        return biome.section(RoomTables.class).orElse(NONE);
    }

    /** In the biome's order. */
    public List<RoomKind> kinds() {
        return kinds;
    }

    public Optional<RoomKind> kind(String id) {
        return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    public Map<String, List<String>> tables() {
        return Collections.unmodifiableMap(tables);
    }

    /** The tables that a text names. */
    public static List<String> namedIn(String text) {
        List<String> names = new ArrayList<>();
        Matcher reference = REFERENCE.matcher(text);
        while (reference.find()) {
            names.add(reference.group(1));
        }
        return names;
    }

    static String fill(String text, UnaryOperator<String> entryOfTable) {
        StringBuilder filled = new StringBuilder();
        Matcher reference = REFERENCE.matcher(text);
        int end = 0;
        while (reference.find()) {
            filled.append(text, end, reference.start()).append(entryOfTable.apply(reference.group(1)));
            end = reference.end();
        }
        return filled.append(text.substring(end)).toString();
    }

    /** @param within the tables that led to this one */
    private Reach reachOfTable(String table, List<String> within) {
        Reach reach = reaches.get(table);
        if (within.size() + (reach == null ? 1 : reach.depth) > DEEPEST) {
            throw new InputException("tables may name each other at most " + DEEPEST + " deep");
        }
        if (reach != null) {
            return reach;
        }
        List<String> entries = tables.get(table);
        if (entries == null) {
            throw new InputException(Suggestions.unknown("table", table, tables.keySet()));
        } else if (entries.isEmpty()) {
            throw new InputException("the table " + Suggestions.quote(table) + " has no entries");
        } else if (within.contains(table)) {
            throw new InputException("the table " + Suggestions.quote(table) + " leads back to itself");
        }
        within.add(table);
        Reach ofEntries = entries.stream()
                .map(entry -> reachOfText(entry, within))
                .reduce(Reach::max)
                .get();
        within.remove(table);
        reach = new Reach(ofEntries.length, ofEntries.depth + 1);
        reaches.put(table, reach);
        return reach;
    }

    private Reach reachOfText(String text, List<String> within) {
        int length = text.length();
        int depth = 0;
        for (String table : namedIn(text)) {
            Reach named = reachOfTable(table, within);
            length += named.length;
            depth = Math.max(depth, named.depth);
        }
        if (length > LONGEST_TEXT) {
            throw new InputException("with its tables filled in, " + Suggestions.quote(text)
                    + " can be longer than the limit of 4,000 characters");
        }
        return new Reach(length, depth);
    }
}
