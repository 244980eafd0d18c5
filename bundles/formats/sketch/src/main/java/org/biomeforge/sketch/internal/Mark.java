package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Plan;
import org.jspecify.annotations.Nullable;

/** What one character or colour of a sketch asks of its cells. */
public final class Mark {
    public static final Mark BLANK = new Mark("", null, new double[0], List.of());
    static final Mark ANY = new Mark("", null, new double[0], List.of());

    private static final Pattern FAVORED = Pattern.compile("(.*?)[ \t]*\\*[ \t]*([^ \t]+)");
    private static final double MOST_FACTOR = 1e6;

    private final String name;
    private final @Nullable VariantSet allowed;

    /** For each variant; empty if there is no leaning. */
    private final double[] factors;

    private final List<FavoredTiles> favored;

    private Mark(String name, @Nullable VariantSet allowed, double[] factors, List<FavoredTiles> favored) {
        this.favored = favored;
        this.name = name;
        this.allowed = allowed;
        this.factors = factors;
    }

    static Mark only(String name, VariantSet allowed) {
        return new Mark(name, allowed, new double[0], List.of());
    }

    /** @param meaning terms with commas between, each {@code TILES}, {@code not TILES} or {@code TILES * FACTOR} */
    static Mark parse(String name, String meaning, Biome biome) {
        if (meaning.equalsIgnoreCase("blank") && !hasTile(biome, meaning)) {
            return BLANK;
        }
        List<VariantSet> listed = new ArrayList<>();
        List<VariantSet> barred = new ArrayList<>();
        double[] factors = new double[biome.variants().size()];
        Arrays.fill(factors, 1);
        for (String term : meaning.split("[ \t]*,[ \t]*")) {
            Matcher favored = FAVORED.matcher(term);
            if (!hasTile(biome, term) && favored.matches()) {
                VariantSet tiles = select(favored.group(1), biome);
                double factor = factor(favored.group(2));
                Arrays.setAll(factors, variant -> tiles.contains(variant) ? factor : factors[variant]);
            } else if (!hasTile(biome, term) && term.startsWith("not ")) {
                barred.add(select(term.substring("not ".length()).trim(), biome));
            } else {
                listed.add(select(term, biome));
            }
        }
        VariantSet allowed = biome.selectIndices(
                variant -> (listed.isEmpty() || listed.stream().anyMatch(tiles -> tiles.contains(variant)))
                        && barred.stream().noneMatch(tiles -> tiles.contains(variant)));
        if (allowed.isEmpty()) {
            throw new InputException("no tile is " + Suggestions.quote(meaning));
        }
        return new Mark(
                name + " = " + meaning,
                allowed.complement().isEmpty() ? null : allowed,
                factors,
                FavoredTiles.of(biome, allowed, factors));
    }

    private static double factor(String text) {
        double factor = text.matches("[0-9]*\\.?[0-9]+") ? Double.parseDouble(text) : -1;
        if (factor < 0 || factor > MOST_FACTOR) {
            throw new InputException(
                    "a factor is a number from 0 to 1000000, such as 20 or 0.1, not " + Suggestions.quote(text));
        }
        return factor;
    }

    private static boolean hasTile(Biome biome, String name) {
        return biome.tiles().stream().anyMatch(tile -> tile.name().equals(name));
    }

    private static VariantSet select(String term, Biome biome) {
        String word = hasTile(biome, term) ? "" : term.toLowerCase(Locale.ROOT);
        if (word.equals("any")) {
            return biome.select(variant -> true);
        }
        if (word.equals("passable") || word.equals("impassable")) {
            return biome.select(variant -> variant.tile().isPassable() == word.equals("passable"));
        }
        CellPin pin = CellPin.of(Cell.of(0, 0), term, biome);
        biome.tile(pin.tile());
        return biome.select(pin::admits);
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
        return keepsOdds && factors.length > 0 ? new Mark(name, null, factors, List.of()) : ANY;
    }

    public void limit(Plan plan, int cell) {
        if (allowed != null) {
            plan.limit(cell, allowed, "the sketch's " + name);
        }
    }

    List<FavoredTiles> favored() {
        return favored;
    }

    void weigh(Choice choice) {
        for (int option = 0; factors.length > 0 && option < choice.options(); option++) {
            choice.setWeight(option, choice.weight(option) * factors[choice.variant(option)]);
        }
    }
}
