package org.biomeforge.shared;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.Suggestions;

/** Guesses which file a mistyped path stands for. */
public final class NearestPath {
    private NearestPath() {}

    /**
     * The path that was probably meant by one that leads to no file: it differs in its capitals, or in its last name's
     * ending or spelling.
     *
     * @param path with / between its names
     * @param namesIn what a folder holds, by its path, which is empty or ends in /
     */
    public static Optional<String> to(String path, Function<String, Collection<String>> namesIn) {
        int slash = path.lastIndexOf('/');
        String folder = "";
        for (String step : slash < 0 ? new String[0] : path.substring(0, slash).split("/", -1)) {
            Collection<String> names = namesIn.apply(folder);
            folder += (names.contains(step)
                            ? step
                            : sameButFor(NearestPath::folded, step, names).orElse(step)) + "/";
        }
        String name = path.substring(slash + 1);
        Collection<String> names = namesIn.apply(folder);
        String start = folder;
        return Stream.of(
                        sameButFor(NearestPath::folded, name, names),
                        sameButFor(NearestPath::stem, name, names),
                        Suggestions.nearest(
                                        stem(name),
                                        names.stream().map(NearestPath::stem).collect(Collectors.toList()))
                                .flatMap(stem -> sameButFor(NearestPath::stem, stem, names)))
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
}
