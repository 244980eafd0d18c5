package org.biomeforge.wfc.internal.engine;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.io.Document;

/**
 * The shipped biomes and trained policies, as biomeforge-library holds them. There each has a folder of its own, so that
 * they survive a game's merging of its jars into one.
 */
public final class ShippedData {
    private static final String ROOT = "META-INF/biomeforge/";

    private ShippedData() {}

    /**
     * None unless that artifact is present.
     *
     * @param readers has the policy readers
     */
    public static List<Catalog.Entry> entries(Origin origin, Catalog readers) {
        ClassLoader loader = Optional.ofNullable(Thread.currentThread().getContextClassLoader())
                .orElseGet(ClassLoader::getSystemClassLoader);
        List<Catalog.Entry> entries = new ArrayList<>();
        Optional<Document> index = new ResourceDocument(loader, ROOT, "").sibling("index.txt");
        if (!index.isPresent()) {
            return entries;
        }
        // Each line is as "biomes/city/biome.yaml".
        for (String line : new String(index.get().bytes(), StandardCharsets.UTF_8).split("\\R")) {
            String[] names = line.split("/");
            Kind<?> kind = names[0].equals("biomes") ? Kind.BIOME : Kind.POLICY;
            Supplier<Document> file =
                    () -> new ResourceDocument(loader, ROOT + names[0] + "/" + names[1] + "/", names[2]);
            entries.add(DataBundles.entry(kind, names[1], file, origin, readers));
        }
        return entries;
    }
}
