package org.biomeforge.api.look;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The meshes of a model file, in the file's own units. */
public final class Model {
    private final String file;
    private final String checksum;
    private final List<Mesh> meshes;

    /** Meshes with no triangles are left out. */
    public Model(String file, String checksum, List<Mesh> meshes) {
        this.file = file;
        this.checksum = checksum;
        this.meshes =
                List.copyOf(meshes.stream().filter(mesh -> mesh.triangles() > 0).collect(Collectors.toList()));
    }

    /** The CRC-32 of a file, as eight hexadecimal digits. */
    public static String checksumOf(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length);
        return String.format(Locale.ROOT, "%08x", crc.getValue());
    }

    /** Its path from the biome's folder, with forward slashes; empty if it came from no file that is known. */
    public String file() {
        return file;
    }

    /** Tells its file from others of the same name; empty if it is not known. */
    public String checksum() {
        return checksum;
    }

    /** In the model's own units, about its own origin. */
    public List<Mesh> meshes() {
        return meshes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model that
                && file.equals(that.file)
                && checksum.equals(that.checksum)
                && meshes.equals(that.meshes);
    }

    @Override
    public int hashCode() {
        return 31 * file.hashCode() + meshes.hashCode();
    }
}
