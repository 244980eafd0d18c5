package org.biomeforge.api.io;

import org.biomeforge.api.solve.Policy;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads policies that are data, such as trained weights. */
@ConsumerType
public interface PolicyReader extends FileFormat {
    /** The manifest header that holds the id of a policy bundle's policy.yaml. */
    String ID_HEADER = "Biomeforge-Policy";

    /** @throws InputException if the file, or one that it names, is damaged */
    Policy read(Document document);
}
