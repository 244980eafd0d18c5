package org.biomeforge.yaml.internal;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.shared.rooms.Furnishing;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** One entry of a kind of room's {@code furniture} while it is being read. */
final class FurnishingDraft {
    static final Keys<FurnishingDraft> KEYS = new Keys<FurnishingDraft>("key")
            .with("weight", FurnishingDraft::readWeight)
            .with("place", FurnishingDraft::readPlace)
            .with("most", (draft, value) -> draft.most = value.count(Integer.MAX_VALUE))
            .with("chance", FurnishingDraft::readChance);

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

    private void readPlace(Value value) {
        Map<String, Furnishing.Place> places = new LinkedHashMap<>();
        for (Furnishing.Place known : Furnishing.Place.values()) {
            places.put(known.name().toLowerCase(Locale.ROOT), known);
        }
        Furnishing.Place named = places.get(value.text().toLowerCase(Locale.ROOT));
        if (named == null) {
            throw value.wrong(Suggestions.unknown("place", value.text(), places.keySet()));
        }
        place = named;
    }

    private void readChance(Value value) {
        chance = value.number();
        if (chance < 0 || chance > 1) {
            throw value.wrong("chance is a fraction from 0 to 1");
        }
    }

    Furnishing finish(String name) {
        return new Furnishing(name, weight, place, most, chance);
    }
}
