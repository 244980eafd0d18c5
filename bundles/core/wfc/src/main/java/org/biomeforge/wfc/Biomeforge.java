package org.biomeforge.wfc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.wfc.internal.engine.CatalogEngine;
import org.biomeforge.wfc.internal.engine.DataBundles;
import org.biomeforge.wfc.internal.engine.ShippedData;

/**
 * Makes an engine from the extensions on the module path or the class path. With biomeforge-library there, it has the
 * biomes and policies of the command line.
 */
public final class Biomeforge {
    static final Origin FOUND = new Origin(Origin.BUILT_IN, "", 0);
    private static final Origin GIVEN = new Origin("the program", "", 1);

    private Biomeforge() {}

    /** @param own extensions of the program's own; they outrank those that are found */
    public static Engine load(Extension... own) {
        return load(List.of(), own);
    }

    /**
     * Also installs the biomes and trained policies of some bundles. A bundle's code counts only if it is on the module
     * path or the class path.
     *
     * @param bundles jars that must stay in place, such as those that {@code biomeforge pack} writes
     * @param own extensions of the program's own; they outrank all others
     */
    public static Engine load(List<Path> bundles, Extension... own) {
        List<Catalog.Entry> entries = providers();
        add(List.of(own), GIVEN, entries);
        Catalog readers = new Catalog(entries);
        for (DataBundles.Declaration data : DataBundles.declaredIn(bundles)) {
            entries.add(DataBundles.entry(data.kind(), data.id(), data.jar(), FOUND, readers));
        }
        // Last, so that a bundle that is given outranks the shipped one of its id.
        entries.addAll(ShippedData.entries(FOUND, readers));
        return new CatalogEngine(new Catalog(entries));
    }

    static List<Catalog.Entry> providers() {
        List<Catalog.Entry> entries = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            for (Extension found : kind.providers()) {
                entries.add(new Catalog.Entry(kind, found.id(), found, FOUND));
            }
        }
        return entries;
    }

    private static void add(List<Extension> extensions, Origin origin, List<Catalog.Entry> entries) {
        for (Kind<?> kind : Kind.ALL) {
            for (Extension extension : extensions) {
                if (kind.type().isInstance(extension)) {
                    entries.add(new Catalog.Entry(kind, extension.id(), extension, origin));
                }
            }
        }
    }
}
