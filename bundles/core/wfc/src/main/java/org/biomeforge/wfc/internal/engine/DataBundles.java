package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.PolicyReader;

/** Finds the biomes and policies that jars declare, where there is no framework to do so. */
public final class DataBundles {
    /** A biome or a policy that a jar's manifest names. */
    public record Declaration(Kind<?> kind, String id, Path jar) {}

    private DataBundles() {}

    public static List<Declaration> declaredIn(List<Path> jars) {
        List<Declaration> declared = new ArrayList<>();
        for (Path jar : jars) {
            Attributes headers = headersOf(jar);
            String biome = headers.getValue(BiomeSource.ID_HEADER);
            if (biome != null) {
                declared.add(new Declaration(Kind.BIOME, biome, jar));
            }
            String policy = headers.getValue(PolicyReader.ID_HEADER);
            if (policy != null) {
                declared.add(new Declaration(Kind.POLICY, policy, jar));
            }
        }
        return declared;
    }

    /**
     * A biome or a policy that is read from a jar or a folder when it is first needed.
     *
     * @param readers has the policy readers
     */
    public static Catalog.Entry entry(Kind<?> kind, String id, Path source, Origin origin, Catalog readers) {
        String stem = kind == Kind.BIOME ? DataFiles.BIOME : DataFiles.POLICY;
        Supplier<Document> file = () -> origin.source().equals(Origin.BUILT_IN)
                ? DataFiles.open(source, stem)
                : DataFiles.openPlugin(source, stem);
        return entry(kind, id, file, origin, readers);
    }

    static Catalog.Entry entry(Kind<?> kind, String id, Supplier<Document> file, Origin origin, Catalog readers) {
        Extension declared = kind == Kind.BIOME
                ? new DeclaredBiome(id, file)
                : new DeclaredPolicy(id, () -> DataFiles.readPolicy(file.get(), readers));
        return new Catalog.Entry(kind, id, declared, origin);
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
