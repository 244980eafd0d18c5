package org.biomeforge.launcher.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** The seeds of {@code --seed} and {@code --count}, and the names of the files that they are written to. */
public record SeedSeries(String first, int count) {
    private static final String PLACEHOLDER = "{seed}";

    /** @throws InputException if there are several, and the first is not a whole number */
    public SeedSeries {
        if (count > 1 && !first.matches("-?\\d+")) {
            throw new InputException(
                    "--count needs a whole number as its seed, such as 1, not " + Suggestions.quote(first));
        }
    }

    public String at(int index) {
        return index == 0
                ? first
                : new BigInteger(first).add(BigInteger.valueOf(index)).toString();
    }

    /** Refuses an output whose name is the same for every seed. */
    public static void checkNamesEach(String made, String target) {
        if (!target.contains(PLACEHOLDER)) {
            throw new InputException("with --count, each " + made + " would replace the last in " + target
                    + "; did you mean " + target.replaceFirst("(\\.[^./]*)?$", "-" + PLACEHOLDER + "$1") + "?");
        }
    }

    /** A seed is any text, and must not be able to name another folder. */
    public static Path path(String target, String seed) {
        return Notation.path(target.replace(PLACEHOLDER, seed.replaceAll("[/\\\\:*?\"<>|\\p{Cc}]|^\\.\\.?$", "_")));
    }
}
