package org.biomeforge.api.io;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.solve.Policy;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads policies that are data, such as trained weights. It may be called from several threads at once. */
@ConsumerType
public interface PolicyReader extends FileFormat {
    /** The manifest header that holds the id of a policy bundle's policy.yaml. */
    String ID_HEADER = "Biomeforge-Policy";

    /**
     * Reads a whole policy, which must not read the document later.
     *
     * @throws InputException if the file, or one that it names, is missing, damaged or past a limit
     */
    Policy read(Document document);
}
