package org.biomeforge.launcher;

import java.io.File;
import java.util.List;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;

/** Reads a {@code --policy} argument. */
final class Policies {
    private Policies() {}

    /** Returns the policy's id, having loaded it for this run if it was given as a path. */
    static String resolve(String idOrPath, Platform platform) {
        try (Lease lease = platform.lease()) {
            if (lease.engine().catalog().winner(Kind.POLICY, idOrPath).isPresent()) {
                return idOrPath;
            }
        }
        if (!new File(idOrPath).exists()) {
            if (idOrPath.contains("/") || idOrPath.endsWith(".jar")) {
                throw new InputException("cannot read " + idOrPath + ": no such file or folder");
            }
            return idOrPath;
        }
        List<String> ids = platform.addGuest(Notation.path(idOrPath)).stream()
                .filter(entry -> entry.kind() == Kind.POLICY)
                .map(Catalog.Entry::id)
                .toList();
        if (ids.size() != 1) {
            throw new InputException(idOrPath
                    + (ids.isEmpty()
                            ? " holds no policy"
                            : " holds the policies " + String.join(", ", ids) + "; install it and name one"));
        }
        return ids.get(0);
    }
}
