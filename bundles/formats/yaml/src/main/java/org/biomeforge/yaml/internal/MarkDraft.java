package org.biomeforge.yaml.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Topology;
import org.biomeforge.shared.settlement.PlanMark;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** One entry of a prefab's {@code legend} while it is being read: tiles alone, or a set of keys. */
final class MarkDraft {
    /** What a mark's {@code object} may say beyond its kind. */
    static final class ObjectDraft {
        private NameList kind = NameList.none();
        private String label = "";
        private String note = "";
        private boolean hidden;
        private boolean locked;
    }

    static final Keys<ObjectDraft> OBJECT = new Keys<ObjectDraft>("object key")
            .with("kind", (object, value) -> object.kind = NameList.one(value))
            .with("label", (object, value) -> object.label = value.text())
            .with("note", (object, value) -> object.note = value.text())
            .with("hidden", (object, value) -> object.hidden = value.flag())
            .with("locked", (object, value) -> object.locked = value.flag());

    static final Keys<MarkDraft> KEYS = new Keys<MarkDraft>("legend key")
            .with("tiles", (mark, value) -> mark.tiles = NameList.of(value))
            .with("turn", MarkDraft::readTurn)
            .with("object", MarkDraft::readObject)
            .with("entrance", (mark, value) -> mark.entrance = value.flag())
            .with("outdoors", (mark, value) -> mark.outdoors = value.flag())
            .with("chimney", (mark, value) -> mark.chimney = value.flag());

    private final ObjectDraft object = new ObjectDraft();
    private NameList tiles = NameList.none();
    private OptionalInt turn = OptionalInt.empty();
    private boolean entrance;
    private boolean outdoors;
    private boolean chimney;

    static MarkDraft read(Value value) {
        MarkDraft mark = new MarkDraft();
        if (value.isMapping()) {
            KEYS.read(value, mark);
        } else {
            mark.tiles = NameList.of(value);
        }
        if (mark.tiles.texts().isEmpty()) {
            value.error("an entry of a legend needs at least one tile");
        }
        return mark;
    }

    private void readTurn(Value value) {
        turn = OptionalInt.of(Topology.SQUARE.turn(value.wholeNumber(), false).degrees());
    }

    private void readObject(Value value) {
        if (!value.isMapping()) {
            object.kind = NameList.one(value);
        } else if (OBJECT.read(value, object).kind.texts().isEmpty()) {
            throw value.wrong("an object needs a 'kind'");
        }
    }

    NameList tiles() {
        return tiles;
    }

    PlanMark finish(SettlementDraft.Names known) {
        object.kind.keepKnown("kind of object", known.objects());
        Optional<MapObject> placed = object.kind.texts().stream().findFirst().map(kind -> new MapObject(kind, 0, 0)
                .withText(object.label, object.note)
                .withHidden(object.hidden)
                .withLock(object.locked, ""));
        return new PlanMark(tiles.texts(), turn, placed, entrance, outdoors, chimney);
    }
}
