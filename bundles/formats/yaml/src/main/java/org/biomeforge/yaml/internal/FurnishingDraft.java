package org.biomeforge.yaml.internal;

import java.util.List;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.shared.rooms.Furnishing;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** One entry of a kind of room's {@code furniture} while it is being read. */
final class FurnishingDraft {
    static final Keys<FurnishingDraft> KEYS = new Keys<FurnishingDraft>("key")
            .with("weight", FurnishingDraft::readWeight)
            .with(
                    "place",
                    (draft, value) -> draft.place = Scalars.oneOf(value, "place", List.of(Furnishing.Place.values())))
            .with("most", (draft, value) -> draft.most = value.count(Integer.MAX_VALUE))
            .with("chance", (draft, value) -> draft.chance = Scalars.fraction(value));

    private double weight = 1;
    private Furnishing.Place place = Furnishing.Place.ANYWHERE;
    private int most = Integer.MAX_VALUE;
    private double chance = 1;

    /** A number alone is its weight. */
    void read(Value value) {
        if (value.isMapping() || value.isNothing()) {
            KEYS.read(value, this);
        } else {
            readWeight(value);
        }
    }

    private void readWeight(Value value) {
        weight = Variant.checkWeight(value.number());
    }

    Furnishing finish(String name) {
        return new Furnishing(name, weight, place, most, chance);
    }
}
