package org.biomeforge.web.internal.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;

/** Remembers what was on each cell of the scenes that were last sent, so that a client can be sent only what differs. */
final class SceneVersions {
    /**
     * @param frame what a patch cannot change, such as the map's size
     * @param cells a signature of all that is drawn on each
     */
    record Version(String digest, String frame, long[] cells) {}

    private static final int MOST_KEPT = 32;

    private final Map<String, Version> byDigest = new LinkedHashMap<>(MOST_KEPT, 1, true);

    /**
     * Notes that a version is being sent.
     *
     * @param since the digest of the one that the client has
     * @return the cells that differ from it; empty if it is forgotten, or of another frame
     */
    synchronized Optional<CellSet> changes(String since, Version sent) {
        Optional<Version> had = Optional.ofNullable(byDigest.get(since));
        byDigest.put(sent.digest(), sent);
        if (byDigest.size() > MOST_KEPT) {
            byDigest.remove(byDigest.keySet().iterator().next());
        }
        return had.filter(old -> old.frame().equals(sent.frame()))
                .map(old -> CellSet.of(IntStream.range(0, old.cells().length)
                        .filter(cell -> old.cells()[cell] != sent.cells()[cell])));
    }
}
