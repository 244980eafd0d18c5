package org.biomeforge.importer;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What an import is unsure of or had to leave out, and the tiles that this concerns. */
public final class Doubts {
    private static final int MOST_NAMES = 6;

    private final Set<String> sentences = new LinkedHashSet<>();
    private final Set<String> tiles = new HashSet<>();

    public void add(String sentence) {
        sentences.add(sentence);
    }

    /** Adds the sentence with the tiles' names after it, and marks them on the sheet. Without tiles it does nothing. */
    public void add(String sentence, Collection<String> tileNames) {
        if (!tileNames.isEmpty()) {
            add(sentence + ": " + some(tileNames));
            tiles.addAll(tileNames);
        }
    }

    boolean concern(String tile) {
        return tiles.contains(tile);
    }

    List<String> sentences() {
        return List.copyOf(sentences);
    }

    /** The first few of some names, and how many more there are. */
    static String some(Collection<?> names) {
        String first = names.stream().limit(MOST_NAMES).map(String::valueOf).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMES ? first + " and " + (names.size() - MOST_NAMES) + " more" : first;
    }
}
