package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.operations.Operations;

/** The table as a server starts: what the state folder holds, or else a new map. */
final class FirstSnapshot {
    private FirstSnapshot() {}

    static TableSnapshot of(
            StateFolder state, Optional<String> requested, Operations operations, Consumer<String> log) {
        Optional<TableMap> saved = state.load(operations, log);
        TableMap found = saved.orElseGet(() -> generateAny(operations, requested));
        List<SetAsideMap> earlier = state.earlier(found.id());
        TableMap first = found.listing().name().isEmpty()
                ? Listings.listed(found, Listings.namesOf(earlier), operations)
                : found;
        if (saved.isEmpty()) {
            state.save(first, operations.engine());
        }
        String shownId = state.shown().orElse(first.id());
        Optional<TableMap> shown = Optional.of(first);
        if (shownId.equals(first.id())) {
            state.saveCurrentIsShown();
        } else {
            try {
                shown = earlier.stream()
                        .filter(place -> place.id().equals(shownId))
                        .findFirst()
                        .map(place -> state.read(place, operations));
            } catch (InputException damaged) {
                log.accept("the players' map cannot be read, so they see none: " + damaged.getMessage());
                shown = Optional.empty();
            }
        }
        long revision = System.currentTimeMillis();
        return new TableSnapshot(
                revision, revision, revision, first, shown, List.of(), earlier, Signals.none(), Signals.none());
    }

    private static TableMap generateAny(Operations operations, Optional<String> requested) {
        RuntimeException last = new InputException("no biome is installed");
        Optional<String> first = requested.or(() -> operations.biomeIds().stream()
                .filter(id -> operations
                        .findBiome(id)
                        .filter(FirstSnapshot::suitsAFirstMap)
                        .isPresent())
                .findFirst());
        for (String id :
                Stream.concat(first.stream(), operations.biomeIds().stream()).toList()) {
            try {
                return TableMap.generate(Recipe.of(id), operations);
            } catch (InputException | NoMapException | PluginException failure) {
                last = failure;
            }
        }
        throw last;
    }

    /** A game's levels are not what a table is mostly for, and a client written for 1.0 expects squares. */
    private static boolean suitsAFirstMap(Biome biome) {
        return biome.game().isEmpty() && biome.topology() == Topology.SQUARE;
    }
}
