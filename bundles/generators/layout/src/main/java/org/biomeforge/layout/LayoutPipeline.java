package org.biomeforge.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;

/** The steps that generators of open and solid ground have in common, from their options to the finished map. */
public final class LayoutPipeline {
    private static final double USUAL_SHARE = 0.55;
    private static final String ADVICE = "add the option guide=yes, which hands its layout to WFC";

    private final Request request;
    private final Options options;
    private final boolean guides;
    private final Theme theme;

    /** @throws InputException for an option or a part of the request that the generator cannot follow */
    public LayoutPipeline(Generator generator, Request request) {
        this.request = request;
        options = Options.of(
                Kind.GENERATOR.describe(generator.id()),
                request.options(),
                generator.options().keySet());
        guides = options.flag("guide");
        theme = Theme.chosen(
                options,
                request.biome(),
                ThemeTiles.of(request.biome(), Theme.CAVE).isOwn() ? Theme.CAVE : Theme.PLAIN);
        if (guides && options.text("tiles").isPresent()) {
            throw new InputException("with guide=yes WFC chooses the tiles, so leave out the option tiles");
        }
        if (!guides) {
            Tiler.check(request, ADVICE);
        }
    }

    /** A generator's own options, with those that are read here. */
    public static Map<String, String> withSharedOptions(Map<String, String> own) {
        Map<String, String> all = new TreeMap<>(own);
        all.put("open", "The share of cells that are open, from 0 to 1; by the biome's goal if not given.");
        all.put("tiles", "The tiles to use: plain, all, masonry, cave, ruin or another theme of the biome's.");
        all.put("guide", "With yes, WFC follows the layout as far as the biome's rules allow.");
        return all;
    }

    public Options options() {
        return options;
    }

    public Layout blankLayout() {
        return new Layout(new Grid(request.extent(), request.wrap()));
    }

    /** The share of cells that should be open. */
    public double share() {
        Range goal = request.targets().get("passable");
        double usual = goal == null ? USUAL_SHARE : (Math.min(1, goal.min()) + Math.min(1, goal.max())) / 2;
        return options.number("open", 0, 1, usual);
    }

    public TileMap finish(Layout layout, Catalog catalog) {
        closeRim(layout);
        for (CellPin pin : request.cellPins()) {
            layout.set(
                    request.extent().number(pin.cell()),
                    request.biome().tile(pin.tile()).isPassable());
        }
        if (!guides) {
            return Tiler.tile(layout, theme, request, catalog, ADVICE).build();
        }
        Request guided = request.toBuilder()
                .generator(Biome.USUAL_GENERATOR)
                .options(Map.of())
                .extraRules(
                        request.extraRules().andThen(plan -> plan.prefer(new LayoutWeigher(layout, request.biome()))))
                .build();
        return catalog.get(Kind.GENERATOR, guided.generator(), guided.biome().topology())
                .generate(guided, catalog);
    }

    private void closeRim(Layout layout) {
        List<String> border = request.biome().border();
        if (!border.isEmpty()
                && border.stream().noneMatch(tile -> request.biome().tile(tile).isPassable())) {
            IntStream.range(0, layout.grid().size())
                    .filter(layout.grid()::isOnRim)
                    .forEach(cell -> layout.set(cell, false));
        }
    }
}
