package org.biomeforge.api.error;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words messages about a user's text, so that a plugin's read like Biomeforge's own. */
public final class Suggestions {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTED = 64;
    private static final int LONGEST_COMPARED = 32;

    private Suggestions() {}

    /** A whole message, such as "unknown biome 'cty'; did you mean 'city'?". With no near name, it lists some. */
    public static String unknown(String kind, String name, Collection<String> valid) {
        String start = "unknown " + kind + " " + quote(name) + "; ";
        if (valid.isEmpty()) {
            return start + "there are none";
        }
        List<String> sorted = byLikeness(name, valid);
        String listed =
                sorted.stream().limit(MOST_LISTED).map(Suggestions::shorten).collect(Collectors.joining(", "));
        return start
                + nearest(name, sorted.subList(0, 1))
                        .map(meant -> "did you mean " + quote(meant) + "?")
                        .orElse("choose from " + listed + (valid.size() > MOST_LISTED ? ", ..." : ""));
    }

    /** The valid name that differs least, if it differs by no more than a slip would. */
    public static Optional<String> nearest(String name, Collection<String> valid) {
        return byLikeness(name, valid).stream()
                .findFirst()
                .filter(meant -> distance(name, meant) <= Math.max(1, name.length() / 3));
    }

    /**
     * The path that was probably meant by one that leads to no file: it differs in its capitals, or in its last name's
     * ending or spelling.
     *
     * @param path with / between its names
     * @param namesIn what a folder holds, by its path, which is empty or ends in /
     */
    public static Optional<String> nearestPath(String path, Function<String, Collection<String>> namesIn) {
        int slash = path.lastIndexOf('/');
        String folder = "";
        for (String step : slash < 0 ? new String[0] : path.substring(0, slash).split("/", -1)) {
            Collection<String> names = namesIn.apply(folder);
            folder += (names.contains(step)
                            ? step
                            : sameButFor(Suggestions::folded, step, names).orElse(step)) + "/";
        }
        String name = path.substring(slash + 1);
        Collection<String> names = namesIn.apply(folder);
        String start = folder;
        return Stream.of(
                        sameButFor(Suggestions::folded, name, names),
                        sameButFor(Suggestions::stem, name, names),
                        nearest(
                                        stem(name),
                                        names.stream().map(Suggestions::stem).collect(Collectors.toList()))
                                .flatMap(stem -> sameButFor(Suggestions::stem, stem, names)))
                .filter(Optional::isPresent)
                .map(found -> start + found.get())
                .findFirst()
                .filter(found -> !found.equals(path));
    }

    private static Optional<String> sameButFor(
            UnaryOperator<String> simplified, String name, Collection<String> names) {
        return names.stream()
                .filter(other -> simplified.apply(other).equals(simplified.apply(name)))
                .sorted()
                .findFirst();
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String stem(String name) {
        return folded(name).replaceFirst("(?s)(?<=.)\\..*", "");
    }

    private static List<String> byLikeness(String name, Collection<String> valid) {
        Map<String, Integer> distances = new HashMap<>();
        List<String> sorted = new ArrayList<>(valid);
        sorted.sort(
                Comparator.comparing(candidate -> distances.computeIfAbsent(candidate, key -> distance(name, key))));
        return sorted;
    }

    /** Quotes a user's text so that it stays short and on one line. */
    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    private static String shorten(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return shown.replaceAll("\\p{Cc}", "?");
    }

    /** Edits between two names, ignoring case; swapping two letters counts as one. */
    private static int distance(String first, String second) {
        String a = comparable(first);
        String b = comparable(second);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
