package org.biomeforge.web.internal.table;

import java.util.List;

/**
 * The table at one moment.
 *
 * @param revision grows with every change, and from one run of the server to the next
 * @param mapRevision the revision at which the map last changed
 * @param catalogRevision the revision at which the biomes or plugins last changed
 * @param earlier the maps that were set aside, newest first
 */
public record TableSnapshot(
        long revision,
        long mapRevision,
        long catalogRevision,
        TableMap current,
        List<SourceProblem> problems,
        List<SetAsideMap> earlier) {}
