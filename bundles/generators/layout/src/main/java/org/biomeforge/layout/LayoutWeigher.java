package org.biomeforge.layout;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;

/** Leans WFC's choices toward a layout. It forbids nothing, so a map that could be made without it still can. */
final class LayoutWeigher implements Weigher {
    private static final double AGAINST_OWN_CELL = 1e-6;
    /** Milder, or tiles that need another kind of neighbour, as a house needs a street, would never be chosen. */
    private static final double AGAINST_A_CORNER = 0.02;

    private final Layout layout;
    private final CornerTable corners;

    LayoutWeigher(Layout layout, Biome biome) {
        this.layout = layout;
        corners = CornerTable.of(biome);
    }

    @Override
    public void weigh(Choice choice) {
        int surroundings = 0;
        for (int place = 0; place < layout.ringSize(); place++) {
            int cell = layout.around(choice.cell(), place);
            boolean open = cell == Grid.OUTSIDE ? layout.isOpen(choice.cell()) : willBeOpen(cell, choice.wave());
            surroundings |= open ? 1 << place : 0;
        }
        int patterns = corners.patternsOf(surroundings);
        for (int option = 0; option < choice.options(); option++) {
            int variant = choice.variant(option);
            double factor = corners.open.contains(variant) == layout.isOpen(choice.cell()) ? 1 : AGAINST_OWN_CELL;
            for (int clashes = corners.clashes(variant, patterns); clashes > 0; clashes--) {
                factor *= AGAINST_A_CORNER;
            }
            choice.setWeight(option, choice.weight(option) * factor);
        }
    }

    /** As the layout has it, unless the rules have already decided otherwise. */
    private boolean willBeOpen(int cell, WaveView wave) {
        return layout.isOpen(cell) ? wave.mayBe(cell, corners.open) : !wave.mayBe(cell, corners.solid);
    }
}
