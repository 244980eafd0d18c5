package org.biomeforge.importer.models;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.biomeforge.importer.EdgeNames;
import org.biomeforge.importer.YamlText;
import org.biomeforge.importer.models.EdgeKinds.Edge;
import org.biomeforge.importer.models.EdgeKinds.EdgeKind;

/** Names each kind of edge by a word from the names of the tiles that have it, or else by its colour. */
final class EdgeLabels {
    static final String OPEN = "open";
    static final String SOLID = "solid";

    private static final int OPAQUE = 0xFF000000;
    private static final int LONGEST_WORD = 20;

    /** These tell the shapes of tiles apart, and say nothing of their edges. */
    private static final Set<String> SHAPE_WORDS = Set.of(
            "tile",
            "hex",
            "straight",
            "corner",
            "bend",
            "curve",
            "end",
            "cross",
            "crossing",
            "split",
            "large",
            "small");

    private final EdgeKinds kinds;
    private final Map<KitTile, List<String>> words = new HashMap<>();
    private final Map<String, Integer> tilesByWord = new HashMap<>();
    private final Map<EdgeKind, List<String>> labels = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of(OPEN, SOLID));

    EdgeLabels(List<KitTile> tiles, EdgeKinds kinds) {
        this.kinds = kinds;
        for (KitTile tile : tiles) {
            words.put(tile, wordsIn(tile.name()));
            wordsOf(tile).forEach(word -> tilesByWord.merge(word, 1, Integer::sum));
        }
        // A word that every name has is the kit's own, unless the kit has no other.
        if (tilesByWord.values().stream().anyMatch(count -> count < tiles.size())) {
            tilesByWord.values().removeIf(count -> count == tiles.size());
        }
        List<EdgeKind> plainFirst = kinds.all().stream()
                .sorted(Comparator.comparing(kind -> kinds.plainTileOf(kind).isEmpty()))
                .toList();
        plainFirst.forEach(kind -> labels.put(kind, kind.isSymmetric() ? List.of(name(kind)) : directed(kind)));
    }

    List<String> of(Edge edge) {
        List<String> forward = labels.getOrDefault(edge.kind(), List.of());
        return edge.backward() ? List.of(forward.get(1), forward.get(0)) : forward;
    }

    private static List<String> wordsIn(String name) {
        return Stream.of(name.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() > 2 && word.length() <= LONGEST_WORD && !SHAPE_WORDS.contains(word))
                .distinct()
                .toList();
    }

    private List<String> wordsOf(KitTile tile) {
        return words.getOrDefault(tile, List.of());
    }

    private String name(EdgeKind kind) {
        if (kind.profile().hasOutlineOf(SideProfile.EMPTY)) {
            return OPEN;
        }
        if (kind.profile().isLike(SideProfile.FULL)) {
            return SOLID;
        }
        List<String> best = kinds.plainTileOf(kind).map(this::wordsOf).orElseGet(() -> tellingWords(kind)).stream()
                .filter(tilesByWord::containsKey)
                .toList();
        String color = EdgeNames.nameOf(OPAQUE | kind.profile().middle().rgb());
        if (best.isEmpty()) {
            return YamlText.claim(color, taken);
        }
        Stream<String> longer =
                Stream.concat(best.stream().skip(1), Stream.of(color)).map(word -> best.get(0) + "-" + word);
        String free = Stream.concat(Stream.of(best.get(0)), longer)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElse(best.get(0));
        return YamlText.claim(free, taken);
    }

    /** The words that at least half of a kind's tiles have, first those that the fewest other tiles have. */
    private List<String> tellingWords(EdgeKind kind) {
        List<KitTile> tiles = kinds.tilesWith(kind);
        Map<String, Integer> counts = new LinkedHashMap<>();
        tiles.forEach(tile -> wordsOf(tile).forEach(word -> counts.merge(word, 1, Integer::sum)));
        ToDoubleFunction<Map.Entry<String, Integer>> overlap = word -> (double) word.getValue()
                / (tiles.size() + tilesByWord.getOrDefault(word.getKey(), word.getValue()) - word.getValue());
        Map<String, Long> sides = new HashMap<>();
        for (KitTile tile : tiles) {
            long own =
                    kinds.of(tile).stream().filter(edge -> edge.kind() == kind).count();
            wordsOf(tile).forEach(word -> sides.merge(word, own, Long::sum));
        }
        return counts.entrySet().stream()
                .filter(word -> 2 * word.getValue() >= tiles.size())
                .sorted(Comparator.comparingDouble(overlap)
                        .thenComparingLong(word -> sides.getOrDefault(word.getKey(), 0L))
                        .reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Two labels, of which one is the ground that the edge has at that end, if it has one. */
    private List<String> directed(EdgeKind kind) {
        String own = name(kind);
        return groundAtStartOf(kind.profile())
                .map(ground -> List.of(ground, own))
                .or(() -> groundAtStartOf(kind.profile().reversed()).map(ground -> List.of(own, ground)))
                .orElseGet(() -> List.of(own, YamlText.claim(own + "-end", taken)));
    }

    private Optional<String> groundAtStartOf(SideProfile profile) {
        return labels.entrySet().stream()
                .filter(named -> named.getKey().profile().isPlain()
                        && profile.beginsLike(named.getKey().profile()))
                .map(named -> named.getValue().get(0))
                .findFirst();
    }
}
