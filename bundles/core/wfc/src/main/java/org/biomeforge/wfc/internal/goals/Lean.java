package org.biomeforge.wfc.internal.goals;

import java.util.Arrays;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Weigher;

/**
 * Leans a repair's draws towards what has helped so far. It has a power for each tile, one for passable tiles, and one
 * for tiles that are as passable as their neighbours. It learns them from how each redraw changed those counts and the miss,
 * so it serves any measure. Until it has learned something it changes no weight.
 */
public final class Lean implements Weigher {
    private static final double TILE_RATE = 0.3;
    private static final double PASSABLE_RATE = 0.3;
    private static final double CLUMP_RATE = 0.1;
    private static final double MOST_POWER = 2;
    private static final double MOST_CLUMP = 1;
    private static final double FADE = 0.99;
    private static final double MEMORY = 0.9;

    private final Grid grid;
    private final VariantSet passable;
    private final VariantSet impassable;
    private final int[] tileOf;
    private final double[] tilePowers;
    private final double[] tileOdds;
    private final int[] tileGains;
    private double passablePower;
    private double clumpPower;

    /** By the passable neighbours less the impassable ones, plus the number of sides: the odds of a passable tile. */
    private final double[] passableOdds;

    private int passableGain;
    private int clumpGain;
    private int changes;
    private double usualGain;
    private boolean isNeutral = true;

    public Lean(Biome biome, Grid grid) {
        this.grid = grid;
        passable = biome.select(variant -> variant.tile().isPassable());
        impassable = passable.complement();
        tileOf = biome.variants().stream()
                .mapToInt(variant -> biome.tiles().indexOf(variant.tile()))
                .toArray();
        tilePowers = new double[biome.tiles().size()];
        tileOdds = new double[tilePowers.length];
        Arrays.fill(tileOdds, 1);
        tileGains = new int[tilePowers.length];
        passableOdds = new double[2 * grid.topology().sides() + 1];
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
            double odds = tileOdds[tileOf[variant]] * (passable.contains(variant) ? passableOdds[balance] : 1);
            choice.setWeight(option, Math.min(Double.MAX_VALUE, choice.weight(option) * odds));
        }
    }

    /** Counts one cell of a redraw, just before it changes in {@code variants}. */
    void count(int cell, int variant, int[] variants) {
        changes++;
        tileGains[tileOf[variant]]++;
        tileGains[tileOf[variants[cell]]]--;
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
            double step = Math.max(-2, Math.min(2, gain / usualGain)) / Math.sqrt(changes);
            for (int tile = 0; tile < tilePowers.length; tile++) {
                if (tileGains[tile] != 0) {
                    tilePowers[tile] = moved(tilePowers[tile], TILE_RATE * step * tileGains[tile], MOST_POWER);
                    tileOdds[tile] = StrictMath.exp(tilePowers[tile]);
                }
            }
            passablePower = moved(passablePower, PASSABLE_RATE * step * passableGain, MOST_POWER);
            clumpPower = moved(clumpPower, CLUMP_RATE * step * clumpGain, MOST_CLUMP);
            double eachNeighbor = StrictMath.exp(clumpPower);
            passableOdds[0] =
                    StrictMath.exp(passablePower - clumpPower * grid.topology().sides());
            for (int balance = 1; balance < passableOdds.length; balance++) {
                passableOdds[balance] = passableOdds[balance - 1] * eachNeighbor;
            }
            isNeutral = false;
        }
        Arrays.fill(tileGains, 0);
        passableGain = 0;
        clumpGain = 0;
        changes = 0;
    }

    private static double moved(double power, double step, double most) {
        return Math.max(-most, Math.min(most, power * FADE + step));
    }
}
