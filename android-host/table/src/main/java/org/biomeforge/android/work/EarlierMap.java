package org.biomeforge.android.work;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A map that another has replaced. All that is said of it is in its file's name, so that none is read to be listed.
 *
 * @param number higher for one that was replaced later
 * @param hasEdits true too if that is not known
 * @param savedAt when it was last changed, in milliseconds since 1970
 */
public record EarlierMap(Path file, int number, String name, boolean hasEdits, long savedAt) {
    private static final Pattern FILE_NAME = Pattern.compile("([0-9]{1,9})-(edited|unedited)-(.*)\\.json");

    static Optional<EarlierMap> of(Path file) {
        Matcher parts = FILE_NAME.matcher(String.valueOf(file.getFileName()));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int number = Integer.parseInt(parts.group(1));
        boolean hasEdits = parts.group(2).equals("edited");
        return Optional.of(new EarlierMap(
                file, number, parts.group(3), hasEdits, file.toFile().lastModified()));
    }

    static String fileName(int number, String name, boolean hasEdits) {
        return number + (hasEdits ? "-edited-" : "-unedited-") + LocalFiles.safeName(name) + ".json";
    }
}
