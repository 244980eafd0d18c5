package org.biomeforge.api.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** A size of paper to print on, upright and in inches. */
public enum Paper {
    A4(210 / 25.4, 297 / 25.4),
    LETTER(8.5, 11);

    private final double width;
    private final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** @throws InputException if no paper has that id, in either case */
    public static Paper named(String id) {
        return Arrays.stream(values())
                .filter(paper -> paper.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        "paper", id, Arrays.stream(values()).map(Paper::id).collect(Collectors.toList()))));
    }

    /** What commands call it, such as "a4". */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The shorter side, in inches. */
    public double width() {
        return width;
    }

    /** The longer side, in inches. */
    public double height() {
        return height;
    }
}
