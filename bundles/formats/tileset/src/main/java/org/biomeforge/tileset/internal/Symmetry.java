package org.biomeforge.tileset.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Orientation;

/** The format's symmetry classes, each named for a letter of that symmetry and given by what leaves it unchanged. */
enum Symmetry {
    X("X", Orientation.all(true, true)),
    I("I", List.of(new Orientation(180, false), new Orientation(0, true), new Orientation(180, true))),
    DIAGONAL("\\", List.of(new Orientation(180, false), new Orientation(90, true), new Orientation(270, true))),
    T("T", List.of(new Orientation(0, true))),
    L("L", List.of(new Orientation(90, true))),
    F("F", List.of());

    static final int ORIENTATIONS = 8;

    private final String letter;
    private final Set<Orientation> unchangedBy = new HashSet<>(Set.of(Orientation.UPRIGHT));

    Symmetry(String letter, List<Orientation> symmetries) {
        this.letter = letter;
        unchangedBy.addAll(symmetries);
    }

    static Symmetry of(String letter) {
        List<String> letters = new ArrayList<>();
        for (Symmetry symmetry : values()) {
            if (symmetry.letter.equalsIgnoreCase(letter)) {
                return symmetry;
            }
            letters.add(symmetry.letter);
        }
        throw new InputException(
                "unknown symmetry " + Suggestions.quote(letter) + "; choose from " + String.join(" ", letters));
    }

    /** The format's variant k is k quarter turns counter-clockwise; from 4 on, k - 4 turns and then a flip. */
    static Orientation orientation(int variant) {
        return new Orientation((4 - variant % 4) % 4 * 90, false).then(new Orientation(0, variant >= 4));
    }

    int variants() {
        return ORIENTATIONS / unchangedBy.size();
    }

    /** The variant that looks like the tile in this orientation. */
    int variantOf(Orientation orientation) {
        for (int variant = 0; ; variant++) {
            for (Orientation symmetry : unchangedBy) {
                if (symmetry.then(orientation(variant)).equals(orientation)) {
                    return variant;
                }
            }
        }
    }
}
