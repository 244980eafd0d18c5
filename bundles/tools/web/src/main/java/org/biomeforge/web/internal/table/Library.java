package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Problem;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;

/** The platform's plugins, and the one biome that the command line named by its path. */
public final class Library {
    private final Platform platform;
    private final String named;
    private final boolean namesDraft;
    private volatile Optional<Biome> draft = Optional.empty();

    /** @param named a biome's id or path, or empty */
    public Library(Platform platform, String named) {
        this.platform = platform;
        this.named = named;
        namesDraft = !named.isEmpty()
                && use(shelf ->
                        shelf.engine().catalog().winner(Kind.BIOME, named).isEmpty());
        rereadDraft();
    }

    /** Holds the plugins as they are now for as long as the work takes. */
    public <T> T use(Function<Shelf, T> work) {
        try (Lease lease = platform.lease()) {
            return work.apply(new Shelf(lease.engine(), draft));
        }
    }

    public boolean hasDraft() {
        return namesDraft;
    }

    /** The id of the biome that the command line asked for, once it is known. */
    Optional<String> favourite() {
        return namesDraft ? draft.map(Biome::id) : Optional.of(named).filter(id -> !id.isEmpty());
    }

    /** Returns the problems in its file. If any is an error, the version before stays. */
    List<Problem> rereadDraft() {
        if (!namesDraft) {
            return List.of();
        }
        Inspection inspection = use(shelf -> shelf.engine().inspect(named));
        if (inspection.problems().stream().noneMatch(Problem::isError)) {
            draft = inspection.biome();
        }
        return inspection.problems();
    }

    List<PluginFailure> failures() {
        return platform.failures();
    }
}
