package org.biomeforge.layout;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Weigher;

/** Leans WFC's choices toward a layout. It forbids nothing, so a map that could be made without it still can. */
final class Guide implements Weigher {
    private static final Map<Biome, int[]> CACHE = Collections.synchronizedMap(new WeakHashMap<>());
    private static final int SIDES = 4;
    /** The bit, after those of the sides, that speaks of a variant's own cell. */
    private static final int OWN = 1 << SIDES;

    private static final int SOLID_SHIFT = SIDES + 1;
    private static final double AGAINST_OWN_CELL = 1e-6;
    private static final double AGAINST_NEIGHBOR = 1e-3;

    private final Layout layout;
    /** For each variant, a bit for each cell that it keeps from being open; above those, from being solid. */
    private final int[] denials;

    Guide(Layout layout, Biome biome) {
        this.layout = layout;
        denials = CACHE.computeIfAbsent(biome, Guide::denials);
    }

    private static int[] denials(Biome biome) {
        IntPredicate open = Kit.openVariants(biome);
        VariantSet usable = biome.select(variant -> variant.tile().count().max() > 0);
        int[] denials = new int[biome.variants().size()];
        for (int variant = 0; variant < denials.length; variant++) {
            int allowed = open.test(variant) ? OWN : OWN << SOLID_SHIFT;
            for (Side side : Side.ALL) {
                for (int other = 0; other < denials.length; other++) {
                    int bit = 1 << side.ordinal() + (open.test(other) ? 0 : SOLID_SHIFT);
                    allowed |= (allowed & bit) == 0 && usable.contains(other) && biome.allows(variant, side, other)
                            ? bit
                            : 0;
                }
            }
            denials[variant] = ~allowed;
        }
        return denials;
    }

    @Override
    public void weigh(Choice choice) {
        int wanted = wish(choice.cell(), OWN);
        for (int side = 0; side < SIDES; side++) {
            wanted |= wish(layout.grid().neighbor(choice.cell(), side), 1 << side);
        }
        for (int option = 0; option < choice.options(); option++) {
            int denied = denials[choice.variant(option)] & wanted;
            denied = (denied | denied >> SOLID_SHIFT) & 2 * OWN - 1;
            double weight = choice.weight(option) * (denied >= OWN ? AGAINST_OWN_CELL : 1);
            for (int sides = Integer.bitCount(denied & OWN - 1); sides > 0; sides--) {
                weight *= AGAINST_NEIGHBOR;
            }
            choice.setWeight(option, weight);
        }
    }

    private int wish(int cell, int bit) {
        return cell == Grid.OUTSIDE ? 0 : layout.isOpen(cell) ? bit : bit << SOLID_SHIFT;
    }
}
