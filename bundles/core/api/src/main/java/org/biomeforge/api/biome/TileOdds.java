package org.biomeforge.api.biome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.solve.Choice;

/**
 * What a zone, or a mark of a sketch, asks of its cells: which of a biome's variants may stand there, and by what their
 * odds are multiplied. It is immutable.
 */
public final class TileOdds {
    private static final Pattern FAVORED = Pattern.compile("(.*?)[ \t]*\\*[ \t]*([^ \t]+)");
    private static final Pattern FACTOR = Pattern.compile("[0-9]*\\.?[0-9]+");
    private static final double MOST_FACTOR = 1e6;

    private final VariantSet allowed;
    private final double[] factors;

    /** The variants that it allows or bars in so many words, and those to which it gives a factor. */
    private final VariantSet named;

    private final VariantSet multiplied;

    private TileOdds(VariantSet allowed, double[] factors, VariantSet named, VariantSet multiplied) {
        this.allowed = allowed;
        this.factors = factors;
        this.named = named;
        this.multiplied = multiplied;
    }

    /**
     * @param terms each is {@code TILES}, {@code not TILES} or {@code TILES * FACTOR}, where TILES is a name with or
     *     without a turn, {@code passable}, {@code impassable} or {@code any}
     * @throws InputException naming the term at fault
     */
    public static TileOdds parse(List<String> terms, Biome biome) {
        List<VariantSet> listed = new ArrayList<>();
        List<VariantSet> barred = new ArrayList<>();
        List<VariantSet> favored = new ArrayList<>();
        double[] factors = new double[biome.variants().size()];
        Arrays.fill(factors, 1);
        for (String term : terms) {
            Matcher product = FAVORED.matcher(term);
            if (!hasTile(biome, term) && product.matches()) {
                VariantSet tiles = select(product.group(1), biome);
                double factor = parseFactor(product.group(2));
                Arrays.setAll(factors, variant -> tiles.contains(variant) ? factor : factors[variant]);
                favored.add(tiles);
            } else if (!hasTile(biome, term) && term.startsWith("not ")) {
                barred.add(select(term.substring("not ".length()).trim(), biome));
            } else {
                listed.add(select(term, biome));
            }
        }
        return new TileOdds(
                biome.selectIndices(variant -> (listed.isEmpty() || isIn(listed, variant)) && !isIn(barred, variant)),
                factors,
                biome.selectIndices(variant -> !listed.isEmpty() || isIn(barred, variant) || isIn(favored, variant)),
                biome.selectIndices(variant -> isIn(favored, variant)));
    }

    private static boolean isIn(List<VariantSet> sets, int variant) {
        for (VariantSet tiles : sets) {
            if (tiles.contains(variant)) {
                return true;
            }
        }
        return false;
    }

    private static double parseFactor(String text) {
        double factor = FACTOR.matcher(text).matches() ? Double.parseDouble(text) : -1;
        if (factor < 0 || factor > MOST_FACTOR) {
            throw new InputException(
                    "a factor is a number from 0 to 1000000, such as 20 or 0.1, not " + Suggestions.quote(text));
        }
        return factor;
    }

    private static boolean hasTile(Biome biome, String name) {
        for (Tile tile : biome.tiles()) {
            if (tile.name().equals(name)) {
                return true;
            }
        }
        return false;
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

    /** What both ask together. Where they differ about a variant that this one names, this one decides. */
    public TileOdds over(TileOdds below) {
        int count = factors.length;
        double[] both = new double[count];
        for (int variant = 0; variant < count; variant++) {
            both[variant] = multiplied.contains(variant) ? factors[variant] : below.factors[variant];
        }
        return new TileOdds(
                VariantSet.of(count, variant -> (named.contains(variant) ? allowed : below.allowed).contains(variant)),
                both,
                VariantSet.of(count, variant -> named.contains(variant) || below.named.contains(variant)),
                VariantSet.of(count, variant -> multiplied.contains(variant) || below.multiplied.contains(variant)));
    }

    /** A copy that holds these variants back far less: each of their factors below 1 gives way to its square root. */
    public TileOdds easedFor(VariantSet variants) {
        double[] eased = factors.clone();
        Arrays.setAll(
                eased,
                variant -> variants.contains(variant) && factors[variant] < 1
                        ? Math.sqrt(factors[variant])
                        : factors[variant]);
        return new TileOdds(allowed, eased, named, multiplied);
    }

    /** A copy that bars nothing. */
    public TileOdds allowingAll() {
        return new TileOdds(VariantSet.of(factors.length, variant -> true), factors, named, multiplied);
    }

    /** A copy that allows the same variants, and changes no odds. */
    public TileOdds withoutFactors() {
        double[] even = new double[factors.length];
        Arrays.fill(even, 1);
        return new TileOdds(allowed, even, named, multiplied);
    }

    /** The variants that may stand in its cells. */
    public VariantSet allowed() {
        return allowed;
    }

    /** Whether there is any variant that it does not allow. */
    public boolean barsAny() {
        return !allowed.complement().isEmpty();
    }

    /** What multiplies the odds of the variant of that index. */
    public double factor(int variant) {
        return factors[variant];
    }

    /** Multiplies each option's weight by its factor. */
    public void weigh(Choice choice) {
        for (int option = 0; option < choice.options(); option++) {
            choice.setWeight(option, choice.weight(option) * factors[choice.variant(option)]);
        }
    }
}
