package org.biomeforge.learned.pcgrl;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Game;
import org.biomeforge.learned.TileVocabulary;

/** A game's levels, of one biome and size, as something to edit. It is immutable. */
public final class PcgrlProblem {
    /** Agents edit square grids alone. */
    static final int SIDES = Topology.SQUARE.sides();

    final Game game;
    final Biome biome;
    final Grid grid;

    /** For each tile of the vocabulary, its variant; or -1 if the biome lacks it. */
    final int[] variantOf;

    final int[] tileOf;

    /** @throws InputException if such levels cannot be edited freely, or are too large */
    public PcgrlProblem(Catalog catalog, Biome biome, TileVocabulary vocabulary, int width, int height) {
        misfit(biome).ifPresent(reason -> {
            throw new InputException("pcgrl cannot serve the biome " + biome.id() + ": " + reason);
        });
        this.biome = biome;
        game = catalog.get(Kind.GAME, biome.game().orElse(""));
        if (width * height > game.mostEditedCells()) {
            throw new InputException("pcgrl edits levels of " + game.id() + " with up to " + game.mostEditedCells()
                    + " cells, and " + width + "x" + height + " has " + width * height);
        }
        grid = new Grid(width, height, false);
        tileOf = vocabulary.indicesOf(biome);
        variantOf = new int[vocabulary.names().size()];
        Arrays.fill(variantOf, -1);
        for (int variant = 0; variant < tileOf.length; variant++) {
            variantOf[tileOf[variant]] = variant;
        }
    }

    /** An agent may put any tile anywhere, so only the game can say what a good level is. */
    public static Optional<String> misfit(Biome biome) {
        if (!biome.game().isPresent()) {
            return Optional.of("it has no 'game'");
        }
        String rule = "";
        if (biome.patterns().isPresent()) {
            rule = "patterns";
        } else if (biome.variants().size() > biome.tiles().size()) {
            rule = "turned, flipped or large tiles";
        } else if (!biome.rules().isEmpty()
                || !biome.border().isEmpty()
                || !biome.connected().isEmpty()
                || !biome.paths().equals("none")) {
            rule = "rules for the whole map";
        } else if (IntStream.range(0, biome.variants().size()).anyMatch(variant -> isChoosy(variant, biome))) {
            rule = "rules for neighbours";
        }
        return rule.isEmpty() ? Optional.empty() : Optional.of("an agent puts any tile anywhere, and it has " + rule);
    }

    private static boolean isChoosy(int variant, Biome biome) {
        return biome.variants().get(variant).needsFrontage()
                || IntStream.range(0, SIDES)
                        .anyMatch(side -> IntStream.range(0, biome.variants().size())
                                .anyMatch(other -> !biome.allows(variant, side, other)));
    }

    public int cells() {
        return grid.size();
    }

    public int tiles() {
        return variantOf.length;
    }

    public Game.Referee newReferee() {
        return game.referee(biome, grid);
    }

    /** Each cell's variant in the random level of a seed. */
    public int[] start(long seed) {
        double[] odds = game.startOdds(biome, Seeds.at(seed, -1));
        if (odds.length != tileOf.length || !Arrays.stream(odds).allMatch(each -> each >= 0 && Double.isFinite(each))) {
            throw new PluginException(
                    Kind.GAME.describe(game.id()), "gave start odds that are not one number from 0 up for each tile");
        }
        return IntStream.range(0, cells())
                .map(cell -> WeightedDraw.draw(odds, Seeds.fraction(Seeds.at(seed, cell))))
                .toArray();
    }

    /** A map of each cell's variant. */
    public TileMap.Builder toMap(int[] cells) {
        List<Piece> palette = biome.variants().stream().map(Variant::toPiece).collect(Collectors.toList());
        return TileMap.builder(grid.width(), grid.height(), palette, cells).biome(biome.id());
    }
}
