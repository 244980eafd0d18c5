package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;

/**
 * The table at one moment.
 *
 * @param revision grows with every change, and from one run of the server to the next
 * @param mapRevision the revision at which the current map last changed
 * @param catalogRevision the revision at which the biomes or plugins last changed
 * @param current the map that the game master is working on
 * @param shown the map that the players see, which may be the current one, another or none
 * @param earlier the campaign's other maps, with the one that was last set aside first
 * @param signals the latest few on the shown map, oldest first
 */
public record TableSnapshot(
        long revision,
        long mapRevision,
        long catalogRevision,
        TableMap current,
        Optional<TableMap> shown,
        List<SourceProblem> problems,
        List<SetAsideMap> earlier,
        List<Signal> signals) {

    public boolean isShown(String id) {
        return shown.filter(map -> map.id().equals(id)).isPresent();
    }

    TableSnapshot withMaps(TableMap onTable, Optional<TableMap> toPlayers, List<SetAsideMap> others) {
        long next = revision + 1;
        boolean sameMapShown = toPlayers.map(TableMap::id).equals(shown.map(TableMap::id));
        return new TableSnapshot(
                next,
                onTable == current ? mapRevision : next,
                catalogRevision,
                onTable,
                toPlayers,
                problems,
                others,
                sameMapShown ? signals : List.of());
    }

    TableSnapshot withProblems(List<SourceProblem> found, boolean catalogChanged) {
        long next = revision + 1;
        return new TableSnapshot(
                next, mapRevision, catalogChanged ? next : catalogRevision, current, shown, found, earlier, signals);
    }

    TableSnapshot withSignals(List<Signal> latest) {
        return new TableSnapshot(revision + 1, mapRevision, catalogRevision, current, shown, problems, earlier, latest);
    }
}
