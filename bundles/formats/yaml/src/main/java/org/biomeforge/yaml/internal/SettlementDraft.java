package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Topology;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;
import org.biomeforge.shared.settlement.Prefab;
import org.biomeforge.shared.settlement.Settlement;
import org.biomeforge.shared.settlement.Way;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A biome's {@code settlement} while it is being read. A file that extends another changes single keys of an entry. */
final class SettlementDraft {
    /** What ways and prefabs may name. The last three grow as they are finished. */
    record Names(
            Set<String> labels,
            Set<String> objects,
            Set<String> rooms,
            Set<String> wayLabels,
            Set<String> rings,
            Set<String> laidOut) {}

    static final Keys<SettlementDraft> KEYS = new Keys<SettlementDraft>("settlement key")
            .with("ground", (draft, value) -> draft.ground = NameList.one(value))
            .with("smallest", (draft, value) -> draft.smallest = value.count(Grid.MOST_CELLS_A_SIDE))
            .with("ways", (draft, value) -> readEntries(value, draft.ways, WayDraft::new, WayDraft.KEYS))
            .with("prefabs", (draft, value) -> readEntries(value, draft.prefabs, PrefabDraft::new, PrefabDraft.KEYS));

    private static final int MOST_ENTRIES = 64;

    private final Map<String, WayDraft> ways = new LinkedHashMap<>();
    private final Map<String, PrefabDraft> prefabs = new LinkedHashMap<>();
    private NameList ground = NameList.none();
    private int smallest = 1;

    /** Where a fault of the whole is reported; null if the biome has no settlement. */
    private @Nullable Value lastRead;

    void read(Value value) {
        lastRead = value.isNothing() ? null : value;
        KEYS.read(value, this);
    }

    /** An entry with nothing after its name is taken away. */
    private static <T> void readEntries(Value mapping, Map<String, T> drafts, Function<Value, T> start, Keys<T> keys) {
        mapping.entries(UnaryOperator.identity()).forEach((name, entry) -> {
            if (entry.value().isNothing()) {
                drafts.remove(name);
                return;
            }
            entry.key().attempt(entry.key()::id);
            T draft = drafts.computeIfAbsent(name, unseen -> start.apply(entry.key()));
            if (drafts.size() > MOST_ENTRIES) {
                throw entry.key().wrong("a settlement has at most " + MOST_ENTRIES + " ways, and as many prefabs");
            }
            entry.value().attempt(() -> keys.read(entry.value(), draft));
        });
    }

    List<NameList> tileNames() {
        List<NameList> all = new ArrayList<>();
        ways.values().forEach(way -> all.addAll(way.tileNames()));
        prefabs.values().forEach(prefab -> all.addAll(prefab.tileNames()));
        return all;
    }

    /** @param labels those of all the tiles' edges */
    void addTo(Biome.Builder builder, Set<String> labels) {
        Value place = lastRead;
        if (place != null) {
            place.attempt(() -> builder.section(Settlement.class, finish(builder.build(), labels, place)));
        }
    }

    private Settlement finish(Biome biome, Set<String> labels, Value place) {
        if (biome.topology() != Topology.SQUARE) {
            throw place.wrong("a settlement needs 'grid: square'");
        }
        if (ground.texts().isEmpty()) {
            throw place.wrong("a settlement needs 'ground', the edge label of its open ground");
        }

        if (!labels.contains(ground.text())) {
            throw place.wrong("its ground is an " + Suggestions.unknown("edge label", ground.text(), labels));
        }
        Names known = namesIn(biome, labels);
        List<Way> finishedWays = new ArrayList<>();
        for (WayDraft draft : ways.values()) {
            Optional<Way> finished = draft.finish(known);
            finished.ifPresent(way -> {
                finishedWays.add(way);
                known.wayLabels.add(way.label());
                known.laidOut.add(way.name());
            });
            finished.filter(way -> way.course() == Way.Course.RING).ifPresent(ring -> known.rings.add(ring.name()));
        }
        PlanChecker checker = new PlanChecker(biome, ground.text());
        List<Prefab> finishedPrefabs = new ArrayList<>();
        prefabs.forEach((name, draft) -> {
            finishedPrefabs.add(draft.finish(known, checker));
            if (!known.laidOut.add(name)) {
                place.error(Suggestions.quote(name) + " is the name of both a way and a prefab");
            }
        });
        return new Settlement(ground.text(), smallest, finishedWays, finishedPrefabs);
    }

    private static Names namesIn(Biome biome, Set<String> labels) {
        Set<String> objects = new LinkedHashSet<>(MapObject.KINDS);
        objects.addAll(biome.objects().keySet());
        Set<String> rooms = RoomTables.of(biome).kinds().stream()
                .map(RoomKind::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));

        return new Names(labels, objects, rooms, new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }
}
