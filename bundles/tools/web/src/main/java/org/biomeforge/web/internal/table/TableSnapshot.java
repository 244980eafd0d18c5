package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.campaign.MapNames;

/**
 * The table at one moment.
 *
 * @param revision grows with every change, and from one run of the server to the next
 * @param mapRevision the revision at which the current map last changed
 * @param catalogRevision the revision at which the biomes or plugins last changed
 * @param current the map that the game master is working on
 * @param shown the map that the players see, which may be the current one, another or none
 * @param earlier the campaign's other maps, with the one that was last set aside first
 * @param signals the pings and leads on the shown map
 * @param reports what the players' moves met, for the game master alone. They are numbered apart from the signals, in
 * whose numbers a gap would give away a hidden trap.
 */
public record TableSnapshot(
        long revision,
        long mapRevision,
        long catalogRevision,
        TableMap current,
        Optional<TableMap> shown,
        List<SourceProblem> problems,
        List<SetAsideMap> earlier,
        Signals signals,
        Signals reports) {

    public boolean isShown(String id) {
        return shown.filter(map -> map.id().equals(id)).isPresent();
    }

    List<String> mapIds() {
        return Stream.concat(Stream.of(current.id()), earlier.stream().map(SetAsideMap::id))
                .toList();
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
                sameMapShown ? signals : signals.cleared(),
                reports);
    }

    TableSnapshot withProblems(List<SourceProblem> found, boolean catalogChanged) {
        long next = revision + 1;
        return new TableSnapshot(
                next,
                mapRevision,
                catalogChanged ? next : catalogRevision,
                current,
                shown,
                found,
                earlier,
                signals,
                reports);
    }

    TableSnapshot withSignal(JsonObject signal) {
        return new TableSnapshot(
                revision + 1,
                mapRevision,
                catalogRevision,
                current,
                shown,
                problems,
                earlier,
                signals.with(signal),
                reports);
    }

    TableSnapshot withReport(JsonObject report) {
        return new TableSnapshot(
                revision + 1,
                mapRevision,
                catalogRevision,
                current,
                shown,
                problems,
                earlier,
                signals,
                reports.with(report));
    }

    /** The notes of an edit, with the name of each map that they speak of by its id. */
    List<String> withMapNames(List<String> notes) {
        Map<String, String> names = new HashMap<>();
        names.put(current.id(), current.listing().name());
        earlier.forEach(map -> names.put(map.id(), map.listing().name()));
        return MapNames.inNotes(notes, names);
    }
}
