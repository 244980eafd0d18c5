package org.biomeforge.api.io;

import java.util.List;
import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** An extension that is chosen by a file's name. */
@ConsumerType
public interface FileFormat extends Extension {
    /** The endings of its files, in lower case and without the dot. By default, its id. They never change. */
    default List<String> endings() {
        return List.of(id());
    }
}
