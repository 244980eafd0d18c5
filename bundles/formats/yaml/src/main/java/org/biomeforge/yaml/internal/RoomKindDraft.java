package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.input.Allowance;
import org.biomeforge.shared.rooms.Furnishing;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** One entry of {@code rooms} while it is being read. */
final class RoomKindDraft {
    static final Keys<RoomKindDraft> KEYS = new Keys<RoomKindDraft>("room key")
            .with("name", (kind, value) -> kind.names = RoomTexts.read(value, kind.allowance))
            .with("description", (kind, value) -> kind.descriptions = RoomTexts.read(value, kind.allowance))
            .with("tiles", (kind, value) -> kind.tiles = NameList.of(value))
            .with("weight", (kind, value) -> kind.weight = Variant.checkWeight(value.number()))
            .with("cells", (kind, value) -> kind.cells = Ranges.readWhole(value))
            .with("holds", (kind, value) -> kind.holds = NameList.oneOrNone(value))
            .with("furniture", RoomKindDraft::readFurniture);

    private final Allowance allowance;
    private List<Value> names = List.of();
    private List<Value> descriptions = List.of();
    private NameList tiles = NameList.none();
    private double weight = 1;
    private Range cells = Range.ANY;
    private NameList holds = NameList.none();
    private NameList furniture = NameList.none();
    private final Map<String, FurnishingDraft> wishes = new HashMap<>();

    RoomKindDraft(Allowance allowance) {
        this.allowance = allowance;
    }

    NameList tiles() {
        return tiles;
    }

    NameList furniture() {
        return furniture;
    }

    /** Its names and its descriptions. */
    List<Value> texts() {
        List<Value> all = new ArrayList<>(names);
        all.addAll(descriptions);
        return all;
    }

    private void readFurniture(Value value) {
        wishes.clear();
        if (!value.isMapping()) {
            furniture = NameList.of(value);
            return;
        }
        List<Value> named = new ArrayList<>();
        value.entries(UnaryOperator.identity()).forEach((name, entry) -> {
            named.add(entry.key());
            entry.value().attempt(() -> wishes.computeIfAbsent(name, unseen -> new FurnishingDraft())
                    .read(entry.value()));
        });
        furniture = NameList.of(named);
    }

    /** @param objects the kinds of object that it may hold */
    RoomKind finish(String id, Set<String> objects) {
        holds.keepKnown("kind of object", objects);
        List<Furnishing> listed = furniture.texts().stream()
                .map(name -> wishes.getOrDefault(name, new FurnishingDraft()).finish(name))
                .collect(Collectors.toList());

        return new RoomKind(
                id,
                RoomTexts.trimmed(names),
                RoomTexts.trimmed(descriptions),
                tiles.texts(),
                weight,
                (int) cells.min(),
                (int) cells.max(),
                holds.text(),
                listed);
    }
}
