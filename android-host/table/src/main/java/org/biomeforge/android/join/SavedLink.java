package org.biomeforge.android.join;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.AtomicFile;

/** The table that the app is at, kept until it is left, since Android ends the process whenever it likes. */
record SavedLink(JoinLink link, boolean takesBundles) {
    private static final String FILE = "joined.properties";

    static Optional<SavedLink> read(Path folder) {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
            values.load(in);
            return Optional.of(new SavedLink(
                    JoinLink.parse(values.getProperty("link", "")),
                    Boolean.parseBoolean(values.getProperty("takesBundles"))));
        } catch (IOException | IllegalArgumentException | InputException absentOrDamaged) {
            return Optional.empty();
        }
    }

    void write(Path folder) {
        Properties values = new Properties();
        values.setProperty("link", link.text());
        values.setProperty("takesBundles", Boolean.toString(takesBundles));
        AtomicFile.write(folder.resolve(FILE), out -> values.store(out, null));
    }

    static void delete(Path folder) {
        folder.resolve(FILE).toFile().delete();
    }
}
