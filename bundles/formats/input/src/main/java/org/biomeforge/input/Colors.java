package org.biomeforge.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** Converts between 0xRRGGBB and the text of biome and map files. */
public final class Colors {
    private static final Pattern HEX = Pattern.compile("#?([0-9A-Fa-f]{6})|#([0-9A-Fa-f]{3})");

    private Colors() {}

    /** Reads #rrggbb, rrggbb or #rgb. */
    public static int parse(String text) {
        Matcher hex = HEX.matcher(text.trim());
        if (!hex.matches()) {
            throw new InputException(Suggestions.quote(text) + " is not a colour; write it like \"#6b5b3e\"");
        }
        return Integer.parseInt(
                hex.group(1) != null ? hex.group(1) : hex.group(2).replaceAll(".", "$0$0"), 16);
    }

    public static String format(int rgb) {
        return "#" + Integer.toHexString(rgb | 1 << 24).substring(1);
    }
}
