package org.biomeforge.api.io;

import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Mesh;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads 3D models of one file format. It may be called from several threads at once. */
@ConsumerType
public interface ModelReader extends FileFormat {
    /**
     * Reads the model's static triangles, in the file's own units and the axes of {@link Mesh}. The caller does not
     * change the list.
     *
     * @throws InputException if the file is damaged, past a limit, or needs what this reader lacks
     */
    List<Mesh> read(Document document);
}
