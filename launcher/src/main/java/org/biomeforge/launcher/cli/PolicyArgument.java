package org.biomeforge.launcher.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;

/** Reads a {@code --policy} argument. */
public final class PolicyArgument {
    private PolicyArgument() {}

    /** The jar or the folder that a path stands for. */
    public static Path sourceOf(String text) {
        Path path = Notation.path(text).toAbsolutePath();
        return String.valueOf(path.getFileName()).matches("policy\\.ya?ml") ? path.resolveSibling("") : path;
    }

    /** Returns the policy's id, having loaded it for this run if it was given as a path. */
    public static String resolve(String idOrPath, Platform platform) {
        try (Lease lease = platform.lease()) {
            // A folder named rl must not hide the biomes' own rl policies; ./rl names it.
            Set<String> installed = lease.engine().catalog().ids(Kind.POLICY);
            if (installed.stream().anyMatch(id -> id.equals(idOrPath) || id.startsWith(idOrPath + "-"))) {
                return idOrPath;
            }
        }
        if (!new File(idOrPath).exists()) {
            if (idOrPath.contains("/") || idOrPath.endsWith(".jar")) {
                throw new InputException("cannot read " + idOrPath + ": no such file or folder");
            }
            return idOrPath;
        }
        List<String> ids = platform.addGuest(sourceOf(idOrPath)).stream()
                .filter(entry -> entry.kind() == Kind.POLICY)
                .map(Catalog.Entry::id)
                .toList();
        if (ids.size() != 1) {
            throw new InputException(idOrPath
                    + (ids.isEmpty()
                            ? " holds no policy"
                            : " holds the policies " + String.join(", ", ids) + "; install it and name one"));
        }
        ReadLog.noteFile(sourceOf(idOrPath));
        return ids.get(0);
    }
}
