package org.biomeforge.sketch.internal;

import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Plan;
import org.jspecify.annotations.Nullable;

/** What one character or colour of a sketch asks of its cells. */
public final class Mark {
    public static final Mark BLANK = new Mark("", null, null, List.of());
    static final Mark ANY = new Mark("", null, null, List.of());

    private final String name;
    private final @Nullable VariantSet allowed;
    private final @Nullable TileOdds odds;
    private final List<FavoredTiles> favored;

    private Mark(String name, @Nullable VariantSet allowed, @Nullable TileOdds odds, List<FavoredTiles> favored) {
        this.favored = favored;
        this.name = name;
        this.allowed = allowed;
        this.odds = odds;
    }

    static Mark only(String name, VariantSet allowed) {
        return new Mark(name, allowed, null, List.of());
    }

    /** @param meaning the terms of {@link TileOdds#parse}, with commas between */
    static Mark parse(String name, String meaning, Biome biome) {
        if (meaning.equalsIgnoreCase("blank")
                && biome.tiles().stream().noneMatch(tile -> tile.name().equals(meaning))) {
            return BLANK;
        }
        TileOdds odds = TileOdds.parse(List.of(meaning.split("[ \t]*,[ \t]*")), biome);
        if (odds.allowed().isEmpty()) {
            throw new InputException("no tile is " + Suggestions.quote(meaning));
        }
        return new Mark(
                name + " = " + meaning, odds.barsAny() ? odds.allowed() : null, odds, FavoredTiles.of(biome, odds));
    }

    /**
     * What it asks of the levels above the sketch's highest: the outline goes up, and no limit does.
     *
     * @param keepsOdds whether the sketch is a plan of one level, whose odds hold at any height
     */
    Mark above(boolean keepsOdds) {
        if (this == BLANK) {
            return BLANK;
        }
        return keepsOdds && odds != null ? new Mark(name, null, odds, List.of()) : ANY;
    }

    public void limit(Plan plan, int cell) {
        if (allowed != null) {
            plan.limit(cell, allowed, "the sketch's " + name);
        }
    }

    public boolean favorsAny() {
        return !favored.isEmpty();
    }

    List<FavoredTiles> favored() {
        return favored;
    }

    void weigh(Choice choice) {
        if (odds != null) {
            odds.weigh(choice);
        }
    }
}
