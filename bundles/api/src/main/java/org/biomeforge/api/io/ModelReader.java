package org.biomeforge.api.io;

import java.util.List;
import org.biomeforge.api.look.Mesh;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads 3D models of one file format. */
@ConsumerType
public interface ModelReader extends FileFormat {
    /** @throws InputException if the file is damaged, past a limit, or needs what this reader lacks */
    List<Mesh> read(Document document);
}
