package org.biomeforge.runtime.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.biomeforge.api.Kind;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.api.map.Seeds;
import org.osgi.framework.Constants;

/** The names that tell one bundle from another. OSGi allows only ASCII in them, and an id may be in any script. */
public final class SymbolicNames {
    /** The manifest's header for the id of each kind that can be packed. */
    public static final Map<Kind<?>, String> ID_HEADERS =
            Map.of(Kind.BIOME, BiomeSource.ID_HEADER, Kind.POLICY, PolicyReader.ID_HEADER);

    private SymbolicNames() {}

    /** That of a packed biome or policy. An id that cannot stand in it as it is gets a hash after it. */
    public static String of(Kind<?> kind, String id) {
        String name = inAscii(kind, id);
        return name.equals(kind + "." + id) ? name : name + "." + Long.toHexString(Seeds.of(id));
    }

    /** The whole of the name that 1.0 packed, which many ids share. */
    private static String inAscii(Kind<?> kind, String id) {
        return kind + "." + id.replaceAll("[^A-Za-z0-9_-]", "_");
    }

    /** That of a jar, or for one that 1.0 packed, the one that it would have now. Empty unless it is a bundle. */
    public static Optional<String> read(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            return manifest == null ? Optional.empty() : read(manifest.getMainAttributes());
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<String> read(Attributes headers) {
        String header = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (header == null) {
            return Optional.empty();
        }
        String name = header.split(";", 2)[0].trim();
        for (Map.Entry<Kind<?>, String> packable : ID_HEADERS.entrySet()) {
            String id = headers.getValue(packable.getValue());
            if (id != null && name.equals(inAscii(packable.getKey(), id))) {
                return Optional.of(of(packable.getKey(), id));
            }
        }
        return Optional.of(name);
    }
}
