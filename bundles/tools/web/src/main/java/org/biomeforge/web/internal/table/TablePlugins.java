package org.biomeforge.web.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Problem;
import org.biomeforge.operations.Operations;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;

/** The platform's plugins, and the one biome that the command line may have named by its path. */
public final class TablePlugins {
    private final Platform platform;
    private final String named;
    private final boolean isWatching;

    /** The last readable version of the biome at that path. It hides an installed one of its id. */
    private volatile Optional<Biome> watched = Optional.empty();

    /** @param named a biome's id or path, or empty */
    public TablePlugins(Platform platform, String named) {
        this.platform = platform;
        this.named = named;
        isWatching = !named.isEmpty() && !use(Operations::biomeIds).contains(named);
        rereadWatched();
    }

    /** Holds the plugins as they are now for as long as the work takes. */
    public <T> T use(Function<Operations, T> work) {
        try (Lease lease = platform.lease()) {
            Operations installed = new Operations(lease.engine(), RequestLimits.SIZE);
            return work.apply(
                    watched.map(biome -> installed.withBiome(biome.id(), biome)).orElse(installed));
        }
    }

    public boolean isWatching() {
        return isWatching;
    }

    boolean isWatched(String id) {
        return watched.map(Biome::id).equals(Optional.of(id));
    }

    /** The id of the biome that the command line asked for, once it is known. */
    Optional<String> requested() {
        return isWatching ? watched.map(Biome::id) : Optional.of(named).filter(id -> !id.isEmpty());
    }

    /** Returns the problems in its file. If any is an error, the version before stays. */
    List<Problem> rereadWatched() {
        if (!isWatching) {
            return List.of();
        }
        Inspection inspection = use(operations -> operations.engine().inspect(named));
        if (inspection.problems().stream().noneMatch(Problem::isError)) {
            watched = inspection.biome();
        }
        return inspection.problems();
    }

    /** The path by which the command line named a biome, if it did. */
    Optional<Path> watchedPath() {
        return isWatching ? Optional.of(Path.of(named)) : Optional.empty();
    }

    /** By the plugins' file names. One that others hide, as a later version does, is left out. */
    Map<String, Path> jarsInUse() {
        Set<String> inUse = use(operations -> {
            Catalog catalog = operations.engine().catalog();
            return catalog.entries().stream()
                    .filter(entry -> entry.kind() != Kind.BIOME || !isWatched(entry.id()))
                    .flatMap(entry -> catalog.winner(entry.kind(), entry.id()).stream())
                    .map(entry -> entry.origin().source())
                    .collect(Collectors.toSet());
        });
        Map<String, Path> jars = new TreeMap<>(platform.runningJars());
        jars.keySet().retainAll(inUse);
        return jars;
    }

    List<PluginFailure> failures() {
        return platform.failures();
    }
}
