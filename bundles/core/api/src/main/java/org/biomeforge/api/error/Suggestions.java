package org.biomeforge.api.error;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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
