package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The bundles in the APK. Code can be loaded only from files, so they are unpacked, once for each installation. */
public final class BuiltInBundles {
    /** Opens a bundle in the APK by its name. */
    public interface Assets {
        InputStream open(String name) throws IOException;
    }

    private BuiltInBundles() {}

    /** @param edition differs between installations; the folder keeps only the latest */
    public static synchronized List<Path> unpack(Path folder, String edition, List<String> names, Assets assets)
            throws IOException {
        Path ready = folder.resolve(edition);
        if (!Files.isDirectory(ready)) {
            LocalFiles.empty(folder);
            Path draft = Files.createDirectory(folder.resolve("unpacking"));
            for (String name : names) {
                try (InputStream in = assets.open(name)) {
                    Files.copy(in, draft.resolve(name));
                }
            }
            Files.move(draft, ready);
        }
        return names.stream().sorted().map(ready::resolve).collect(Collectors.toList());
    }
}
