package org.biomeforge.android.work;

import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.TileMap;
import org.jspecify.annotations.Nullable;

/** The cells that are tinted for a selection: where a player's hero can walk, or the keys and doors that belong together. */
final class Highlights {
    private record Walks(Subject hero, CellSet cells) {}

    private final AppController controller;
    private @Nullable Subject askedFor;
    private volatile @Nullable Walks found;

    Highlights(AppController controller) {
        this.controller = controller;
    }

    CellSet of(Subject selected, NextTap next) {
        if (controller.screen().isForPlayers()) {
            return next == NextTap.MOVES ? walksOf(selected) : CellSet.EMPTY;
        }
        TileMap map = selected.map();
        return CellSet.of(selected.partners().stream().flatMapToInt(partner -> partner.cells(map)));
    }

    /** None until a job has found them. */
    private CellSet walksOf(Subject hero) {
        if (hero != askedFor) {
            askedFor = hero;
            String id = hero.object().orElseThrow().id();
            controller.ask(
                    (now, operations) -> operations.reachable(hero.map(), id), cells -> found = new Walks(hero, cells));
        }
        Walks walks = found;
        return walks != null && walks.hero() == hero ? walks.cells() : CellSet.EMPTY;
    }
}
