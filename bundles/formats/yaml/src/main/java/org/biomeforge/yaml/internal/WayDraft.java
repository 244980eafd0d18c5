package org.biomeforge.yaml.internal;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.shared.settlement.Amount;
import org.biomeforge.shared.settlement.Way;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** One of a settlement's {@code ways} while it is being read. */
final class WayDraft {
    static final Keys<WayDraft> KEYS = new Keys<WayDraft>("way key")
            .with("course", (way, value) -> way.course = Scalars.oneOf(value, "course", List.of(Way.Course.values())))
            .with("label", (way, value) -> way.label = NameList.one(value))
            .with("count", (way, value) -> way.count = AmountDraft.readCount(value))
            .with("width", (way, value) -> way.width = length(value, "width", WayDraft.WIDEST))
            .with("radius", (way, value) -> way.radius = length(value, "radius", WayDraft.LARGEST_RADIUS))
            .with("distance", (way, value) -> way.distance = Scalars.fraction(value))
            .with("wander", (way, value) -> way.wander = Scalars.fraction(value))
            .with("crossings", (way, value) -> way.crossings = NameList.of(value))
            .with("inside", (way, value) -> way.inside = NameList.of(value))
            .with("room", (way, value) -> way.room = NameList.oneOrNone(value));

    private static final int WIDEST = 8;
    private static final int LARGEST_RADIUS = 50;

    private final Value name;
    private Way.@Nullable Course course;
    private NameList label = NameList.none();
    private Amount count = Amount.exactly(1);
    private Amount width = Amount.exactly(1);
    private Amount radius = Amount.exactly(3);
    private double distance = 0.5;
    private double wander = 0.5;
    private NameList crossings = NameList.none();
    private NameList inside = NameList.none();
    private NameList room = NameList.none();

    WayDraft(Value name) {
        this.name = name;
    }

    private static Amount length(Value value, String key, int most) {
        Amount length = AmountDraft.read(value);
        if (length.min() < 1 || length.min() > most) {
            throw value.wrong(key + " must be from 1 to " + most);
        }
        return new Amount(length.min(), length.per(), Math.min(most, length.max()));
    }

    List<NameList> tileNames() {
        return List.of(inside);
    }

    /** Empty if it has a fault, which is reported. */
    Optional<Way> finish(SettlementDraft.Names known) {
        if (course == null || label.texts().isEmpty()) {
            name.error("the way " + Suggestions.quote(name.text()) + " needs a 'course' and a 'label'");
            return Optional.empty();
        }
        if (course != Way.Course.RING
                && !(inside.texts().isEmpty() && room.texts().isEmpty())) {
            name.error("only a way with 'course: ring' has an 'inside' or a 'room'");
        }
        label.keepKnown("edge label", known.labels());
        crossings.keepKnown("edge label", known.labels());
        room.keepKnown("kind of room", known.rooms());
        return Optional.of(new Way(
                name.text(),
                course,
                label.text(),
                count,
                width,
                radius,
                distance,
                wander,
                crossings.texts(),
                inside.texts(),
                room.text()));
    }
}
