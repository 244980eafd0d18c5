package org.biomeforge.wfc.internal.goals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Weigher;

/**
 * Leans a repair's draws towards what has helped so far. It has a power for each group of tiles, one for passable tiles, and one
 * for tiles that are as passable as their neighbours. It learns them from how each redraw changed those counts and the miss,
 * so it serves any measure. Until it has learned something it changes no weight.
 */
public final class Lean implements Weigher {
    private static final double GROUP_RATE = 0.5;
    private static final double PASSABLE_RATE = 0.3;
    private static final double CLUMP_RATE = 0.1;

    /** Powers of e. A stronger lean is hardly quicker, and its blocks stand out from the rest of the map. */
    private static final double MOST_POWER = 2.5;

    private static final double MOST_CLUMP_POWER = 1;

    /** A power that nothing supports fades, so that the biome's own weights prevail. */
    private static final double FADE = 0.99;

    /** A gain is judged against the usual one, a running mean, and counts for at most this many. */
    private static final double MOST_USUAL_GAINS = 2;

    private static final double MEMORY = 0.9;

    private final Grid grid;
    private final VariantSet passable;
    private final VariantSet impassable;
    private final int[] groupOf;
    private final double[] groupPowers;
    private final double[] groupOdds;
    private final int[] groupGains;
    private double passablePower;
    private double clumpPower;

    /** By the passable neighbours less the impassable ones, plus the number of sides: the odds of a passable tile. */
    private final double[] passableOdds;

    private int passableGain;
    private int clumpGain;
    private int changes;
    private double usualGain;
    private boolean isNeutral = true;

    public Lean(Biome biome, Grid grid, Goals goals) {
        this.grid = grid;
        passable = biome.select(variant -> variant.tile().isPassable());
        impassable = passable.complement();
        groupOf = groups(biome, goals.all.stream().allMatch(goal -> Measures.NAMES.contains(goal.id)));
        groupPowers = new double[Arrays.stream(groupOf).max().orElse(0) + 1];
        groupOdds = new double[groupPowers.length];
        Arrays.fill(groupOdds, 1);
        groupGains = new int[groupPowers.length];
        passableOdds = new double[2 * grid.topology().sides() + 1];
    }

    /**
     * Numbers each variant's group. Tiles that a goal cannot tell apart share one, or chance would drive their powers apart,
     * and a wood of oaks and pines would turn into one of pines.
     *
     * @param byShape whether the goals see only where a walker can go
     */
    private static int[] groups(Biome biome, boolean byShape) {
        Map<Object, Integer> numbers = new HashMap<>();
        Map<Tile, Integer> ofTile = new IdentityHashMap<>();
        for (Variant variant : biome.variants()) {
            ofTile.computeIfAbsent(
                    variant.tile(),
                    tile -> numbers.computeIfAbsent(
                            byShape ? shapeOf(variant, biome.topology()) : tile.name(), key -> numbers.size()));
        }
        return biome.variants().stream()
                .mapToInt(variant -> ofTile.getOrDefault(variant.tile(), 0))
                .toArray();
    }

    /** A tile with no labels may be told from others by its lists of neighbours, so it stands alone. */
    private static Object shapeOf(Variant variant, Topology topology) {
        List<List<String>> edges = IntStream.range(0, topology.directions())
                .mapToObj(variant::edge)
                .collect(Collectors.toList());
        Tile tile = variant.tile();
        return edges.stream().allMatch(List::isEmpty)
                ? tile.name()
                : List.of(tile.isPassable(), tile.isClimbable(), edges);
    }

    @Override
    public void weigh(Choice choice) {
        if (isNeutral) {
            return;
        }
        int sides = grid.topology().sides();
        int balance = sides;
        for (int side = 0; side < sides; side++) {
            int beside = grid.neighbor(choice.cell(), side);
            if (beside != Grid.OUTSIDE) {
                balance += choice.wave().mustBe(beside, passable) ? 1 : 0;
                balance -= choice.wave().mustBe(beside, impassable) ? 1 : 0;
            }
        }
        for (int option = 0; option < choice.options(); option++) {
            int variant = choice.variant(option);
            double odds = groupOdds[groupOf[variant]] * (passable.contains(variant) ? passableOdds[balance] : 1);
            choice.setWeight(option, Math.min(Double.MAX_VALUE, choice.weight(option) * odds));
        }
    }

    /** Counts one cell of a redraw, just before it changes in {@code variants}. */
    void count(int cell, int variant, int[] variants) {
        changes++;
        groupGains[groupOf[variant]]++;
        groupGains[groupOf[variants[cell]]]--;
        int opened = (passable.contains(variant) ? 1 : 0) - (passable.contains(variants[cell]) ? 1 : 0);
        passableGain += opened;
        for (int side = 0; opened != 0 && side < grid.topology().sides(); side++) {
            int beside = grid.neighbor(cell, side);
            if (beside != Grid.OUTSIDE) {
                clumpGain += passable.contains(variants[beside]) ? opened : -opened;
            }
        }
    }

    /** @param gain how much closer to the goals the cells that were counted brought the map */
    void learn(double gain) {
        if (gain != 0) {
            usualGain = usualGain == 0 ? Math.abs(gain) : MEMORY * usualGain + (1 - MEMORY) * Math.abs(gain);
            double step = within(gain / usualGain, MOST_USUAL_GAINS) / Math.sqrt(changes);
            for (int group = 0; group < groupPowers.length; group++) {
                if (groupGains[group] != 0) {
                    groupPowers[group] = moved(groupPowers[group], GROUP_RATE * step * groupGains[group], MOST_POWER);
                    groupOdds[group] = StrictMath.exp(groupPowers[group]);
                }
            }
            passablePower = moved(passablePower, PASSABLE_RATE * step * passableGain, MOST_POWER);
            clumpPower = moved(clumpPower, CLUMP_RATE * step * clumpGain, MOST_CLUMP_POWER);
            double eachNeighbor = StrictMath.exp(clumpPower);
            passableOdds[0] =
                    StrictMath.exp(passablePower - clumpPower * grid.topology().sides());
            for (int balance = 1; balance < passableOdds.length; balance++) {
                passableOdds[balance] = passableOdds[balance - 1] * eachNeighbor;
            }
            isNeutral = false;
        }
        Arrays.fill(groupGains, 0);
        passableGain = 0;
        clumpGain = 0;
        changes = 0;
    }

    /** Goes back to the biome's own weights. */
    public void forget() {
        Arrays.fill(groupPowers, 0);
        Arrays.fill(groupOdds, 1);
        passablePower = 0;
        clumpPower = 0;
        isNeutral = true;
    }

    /** Takes the cells that were counted for as bad as a usual step back. */
    void learnFromRefusal() {
        learn(-usualGain);
    }

    private static double moved(double power, double step, double most) {
        return within(power * FADE + step, most);
    }

    private static double within(double value, double most) {
        return Math.max(-most, Math.min(most, value));
    }
}
