package org.biomeforge.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** Gives each cell of a layout a tile, by weight, with no search. */
public final class Tiler {
    private static final String DESIGNER_RULES = "designer rules";
    private static final String LARGE_TILES = "tiles of several cells";

    private Tiler() {}

    /**
     * Refuses what only a search could keep.
     *
     * @param advice what to do instead
     */
    public static void check(Request request, String advice) {
        if (request.hasExtraRules() || !request.blank().isEmpty()) {
            throw refusal(request, request.hasExtraRules() ? DESIGNER_RULES : "an outline", advice);
        }
        checkAllButSketch(request, advice);
    }

    /** As {@link #check}, for a generator that follows {@link CellLimits}. */
    public static void checkAllButSketch(Request request, String advice) {
        Biome biome = request.biome();
        String beyond = beyond(biome);
        if (!request.rules().isEmpty()) {
            beyond = DESIGNER_RULES;
        } else if (request.cellPins().stream().anyMatch(pin -> isLarge(pin.tile(), biome))) {
            beyond = LARGE_TILES;
        }
        if (!beyond.isEmpty()) {
            throw refusal(request, beyond, advice);
        }
    }

    static InputException refusal(Request request, String what, String advice) {
        return new InputException(request.generator() + " by itself cannot handle " + what + "; " + advice);
    }

    /** Why {@link #check} refuses every request for a biome, if it does. */
    public static Optional<String> misfit(Biome biome) {
        return Optional.of(beyond(biome))
                .filter(what -> !what.isEmpty())
                .map(what -> "by itself it cannot handle " + what);
    }

    private static String beyond(Biome biome) {
        List<Clause> listed = new ArrayList<>(biome.rules());
        biome.tiles().forEach(tile -> tile.rules().forEach(listed::remove));
        if (biome.patterns().isPresent()) {
            return "a biome that is made of patterns";
        } else if (biome.game().isPresent()) {
            return "a biome that has a game";
        } else if (!listed.isEmpty()) {
            return "the biome's rule " + Suggestions.quote(listed.get(0).toString());
        }
        return biome.variants().stream().anyMatch(variant -> variant.part().isWhole()) ? "" : LARGE_TILES;
    }

    private static boolean isLarge(String tile, Biome biome) {
        return biome.variants().stream()
                .anyMatch(variant ->
                        !variant.part().isWhole() && variant.tile().name().equals(tile));
    }

    /**
     * The request's pins are put in as they are, whatever the layout has there. It is warned of each rule that the map breaks.
     *
     * @param advice what to do to have the rules kept
     */
    public static TileMap.Builder tile(Layout layout, Theme theme, Request request, Catalog catalog, String advice) {
        int[] cells = draw(layout, theme, request, new CellLimits(request, advice));
        report(request, layout.grid(), cells, catalog, advice);
        return toMap(request, cells, request.biome().variants());
    }

    /** The first step of {@link #tile}: the index of a variant for each cell. */
    public static int[] draw(Layout layout, Theme theme, Request request, CellLimits limits) {
        Layout.stopIfCancelled(request);
        List<Variant> variants = request.biome().variants();
        ThemeTiles tiles = ThemeTiles.of(request.biome(), theme);
        RandomStream random = new RandomStream(request.seed(), "tiles");
        int[] cells = new int[layout.grid().size()];
        Arrays.setAll(cells, cell -> tiles.variantFor(layout, cell, random));
        limits.byCell().forEach((cell, allowed) -> {
            if (allowed.contains(cells[cell])) {
                return;
            }
            Variant drawn = variants.get(cells[cell]);
            WeightedVariants alike = new WeightedVariants(
                    variants, index -> allowed.contains(index) && isAlike(variants.get(index), drawn));
            // The glyph of a floor or a wall stands for whichever fits there, such as a corridor's.
            if (!alike.isEmpty() || limits.fixesTile(cell)) {
                cells[cell] = alike.or(new WeightedVariants(variants, allowed::contains))
                        .draw(random.fraction());
            }
        });
        return cells;
    }

    private static boolean isAlike(Variant one, Variant other) {
        return one.tile().isPassable() == other.tile().isPassable()
                && one.edges().equals(other.edges());
    }

    /** The tiles of a theme that stand on open ground, as pillars do. */
    public static Set<String> features(Biome biome, Theme theme) {
        return ThemeTiles.of(biome, theme)
                .features()
                .mapToObj(index -> biome.variants().get(index).tile().name())
                .collect(Collectors.toSet());
    }

    /** The second step: it tells the request of the effort, and of each rule that these variants break. */
    public static void report(Request request, Grid grid, int[] cells, Catalog catalog, String advice) {
        request.effortListener().accept(new Effort(cells.length, 0));
        List<String> broken = BrokenRules.find(request, grid, cells, catalog);
        if (!broken.isEmpty()) {
            request.warn(request.generator() + " does not keep these rules: " + String.join("; ", broken)
                    + ". To keep them, " + advice);
        }
        if (!request.policy().equals(request.biome().policy())) {
            request.warn(request.generator() + " by itself makes no search, so it does not use "
                    + Kind.POLICY.describe(request.policy()) + "; " + advice);
        }
    }

    /** The last step. It renumbers the cells, which index the variants, in order of first use. */
    public static TileMap.Builder toMap(Request request, int[] cells, List<Variant> variants) {
        int blank = variants.size();
        request.blank().stream().forEach(cell -> cells[cell] = blank);
        List<Piece> palette = new ArrayList<>();
        int[] places = new int[blank + 1];
        for (int cell = 0; cell < cells.length; cell++) {
            int variant = cells[cell];
            if (places[variant] == 0) {
                palette.add(
                        variant == blank ? Piece.BLANK : variants.get(variant).toPiece());
                places[variant] = palette.size();
            }
            cells[cell] = places[variant] - 1;
        }
        return TileMap.builder(request.extent(), palette, cell -> cells[cell])
                .biome(request.biome().id())
                .seed(request.seed())
                .wrap(request.wrap());
    }
}
