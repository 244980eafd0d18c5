package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.PolicyReader;

/** Finds the biomes and policies that jars declare, where there is no framework to do so. */
public final class DataBundles {
    private DataBundles() {}

    /** @param readers has the policy readers */
    public static List<Extension> declaredIn(List<Path> jars, Catalog readers) {
        Engine engine = new CatalogEngine(readers);
        List<Extension> declared = new ArrayList<>();
        for (Path jar : jars) {
            Attributes headers = headersOf(jar);
            String biome = headers.getValue(BiomeSource.ID_HEADER);
            if (biome != null) {
                declared.add(new DeclaredBiome(biome, () -> DataFiles.open(jar, DataFiles.BIOME)));
            }
            String policy = headers.getValue(PolicyReader.ID_HEADER);
            if (policy != null) {
                declared.add(new DeclaredPolicy(policy, () -> engine.policy(jar)));
            }
        }
        return declared;
    }

    private static Attributes headersOf(Path jar) {
        try (JarFile open = new JarFile(jar.toFile(), false)) {
            Manifest manifest = open.getManifest();
            return manifest == null ? new Attributes() : manifest.getMainAttributes();
        } catch (IOException failure) {
            throw InputException.of("cannot read " + jar, failure);
        }
    }
}
