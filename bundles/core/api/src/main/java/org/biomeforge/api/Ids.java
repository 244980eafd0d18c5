package org.biomeforge.api;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** The ids of biomes and policies. */
public final class Ids {
    private static final int LONGEST = 64;
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*");

    private Ids() {}

    /** Returns an id if a file may declare it. */
    public static String check(String id) {
        if (id.length() > LONGEST || !ID.matcher(id).matches()) {
            throw new InputException(
                    "an id is up to " + LONGEST + " letters, digits, - _ and ., not " + Suggestions.quote(id));
        }
        return id;
    }

    /** An id from any name, such as a folder's. Latin letters lose their accents, and those of other scripts stay. */
    public static String from(String name, String otherwise) {
        String unaccented = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("(?<=[A-Za-z])\\p{M}+", "");
        String letters = Normalizer.normalize(unaccented, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "");
        String slug = letters.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^[-_]+|-+$", "");
        return slug.isEmpty() ? otherwise : slug.substring(0, Math.min(slug.length(), LONGEST));
    }

    /** The id of a biome's own policy of one method, such as rl-city. */
    public static String of(String method, String biome) {
        String id = (method + "-" + biome).replaceAll("[^\\p{L}\\p{N}_.-]", "-");
        return id.substring(0, Math.min(LONGEST, id.length()));
    }
}
