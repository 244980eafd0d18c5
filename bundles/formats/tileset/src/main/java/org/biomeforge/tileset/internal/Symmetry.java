package org.biomeforge.tileset.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** The format's symmetry classes, each named for a letter of that symmetry and given by what leaves it unchanged. */
enum Symmetry {
    X("X", Topology.SQUARE.turns(true, true)),
    I("I", List.of(new Turn(180, false), new Turn(0, true), new Turn(180, true))),
    DIAGONAL("\\", List.of(new Turn(180, false), new Turn(90, true), new Turn(270, true))),
    T("T", List.of(new Turn(0, true))),
    L("L", List.of(new Turn(90, true))),
    F("F", List.of());

    static final int TURNS = 8;

    private final String letter;
    private final Set<Turn> unchangedBy = new HashSet<>(Set.of(Turn.NONE));

    Symmetry(String letter, List<Turn> symmetries) {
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
    static Turn turn(int variant) {
        return new Turn((4 - variant % 4) % 4 * 90, false).then(new Turn(0, variant >= 4));
    }

    int variants() {
        return TURNS / unchangedBy.size();
    }

    /** The variant that looks like the tile after this turn. */
    int variantOf(Turn turn) {
        for (int variant = 0; ; variant++) {
            for (Turn symmetry : unchangedBy) {
                if (symmetry.then(turn(variant)).equals(turn)) {
                    return variant;
                }
            }
        }
    }
}
