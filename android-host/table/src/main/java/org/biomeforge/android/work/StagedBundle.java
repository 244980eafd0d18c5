package org.biomeforge.android.work;

import java.nio.file.Path;
import java.util.Locale;
import org.biomeforge.runtime.JarFacts;

/**
 * A private copy of a bundle, which has been looked at but not loaded.
 *
 * @param name what the user knows the file as
 */
public record StagedBundle(String name, Path jar, JarFacts facts) {
    /** What to call it among the user's bundles. */
    String fileName() {
        return LocalFiles.safeName(String.valueOf(jar.getFileName()).replaceFirst("\\.[^.]*$", "")) + ".jar";
    }

    /** Words a message on the copy as one on the user's own file, which may have been a lone biome.yaml. */
    String withKnownName(String message) {
        boolean wasPacked = name.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml(\\.txt)?");
        return message.replace(jar.getFileName() + (wasPacked ? "/biome.yaml" : ""), name);
    }
}
