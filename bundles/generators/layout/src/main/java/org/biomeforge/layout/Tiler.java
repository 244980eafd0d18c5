package org.biomeforge.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** Gives each cell of a layout a tile, by weight, with no search. */
public final class Tiler {
    private static final String LARGE_TILES = "tiles of several cells";

    private Tiler() {}

    /**
     * Refuses what only a search could keep.
     *
     * @param advice what to do instead
     */
    public static void check(Request request, String advice) {
        Biome biome = request.biome();
        String beyond = beyond(biome);
        if (!request.rules().isEmpty() || request.hasExtraRules()) {
            beyond = "designer rules";
        } else if (!request.blank().isEmpty()) {
            beyond = "an outline";
        } else if (request.cellPins().stream().anyMatch(pin -> isLarge(pin.tile(), biome))) {
            beyond = LARGE_TILES;
        }
        if (!beyond.isEmpty()) {
            throw new InputException(request.generator() + " by itself cannot handle " + beyond + "; " + advice);
        }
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
        Layout.stopIfCancelled(request);
        List<Variant> variants = request.biome().variants();
        ThemeTiles tiles = ThemeTiles.of(request.biome(), theme);
        RandomStream random = new RandomStream(request.seed(), "tiles");
        int[] cells = new int[layout.grid().size()];
        Arrays.setAll(cells, cell -> tiles.variantFor(layout, cell, random));
        Map<Integer, List<CellPin>> pins = request.cellPins().stream()
                .collect(Collectors.groupingBy(
                        pin -> request.extent().number(pin.cell()), TreeMap::new, Collectors.toList()));
        pins.forEach((cell, here) -> {
            IntPredicate admitted = index -> here.stream().allMatch(pin -> pin.admits(variants.get(index)));
            WeightedVariants pinned = new WeightedVariants(variants, admitted);
            if (pinned.isEmpty()) {
                throw new NoMapException(true, "pins", "no map fits: the pins " + here + " share a cell");
            }
            cells[cell] = admitted.test(cells[cell]) ? cells[cell] : pinned.draw(random.fraction());
        });
        request.effortListener().accept(new Effort(cells.length, 0));
        List<String> broken = BrokenRules.find(request, layout.grid(), cells, catalog);
        if (!broken.isEmpty()) {
            request.warn(request.generator() + " does not keep these rules: " + String.join("; ", broken)
                    + ". To keep them, " + advice);
        }
        if (!request.policy().equals(request.biome().policy())) {
            request.warn(request.generator() + " by itself makes no search, so it does not use "
                    + Kind.POLICY.describe(request.policy()) + "; " + advice);
        }

        List<Piece> palette = toPalette(cells, variants);
        return TileMap.builder(request.extent(), palette, cell -> cells[cell])
                .biome(request.biome().id())
                .seed(request.seed())
                .wrap(request.wrap());
    }

    /** Renumbers the cells, in order of first use. */
    private static List<Piece> toPalette(int[] cells, List<Variant> variants) {
        List<Piece> palette = new ArrayList<>();
        int[] places = new int[variants.size()];
        for (int cell = 0; cell < cells.length; cell++) {
            int variant = cells[cell];
            if (places[variant] == 0) {
                palette.add(variants.get(variant).toPiece());
                places[variant] = palette.size();
            }
            cells[cell] = places[variant] - 1;
        }
        return palette;
    }
}
