package org.biomeforge.wfc.internal.solver;

import java.util.function.IntUnaryOperator;

/** Gives each cell the background's variant wherever that is an option, and draws by weight only elsewhere. */
final class BackgroundPicker extends VariantPicker {
    private final Domains domains;
    private final IntUnaryOperator background;

    BackgroundPicker(TilingProblem problem, Domains domains, SearchRandom random, IntUnaryOperator background) {
        super(problem, domains, random);
        this.domains = domains;
        this.background = background;
    }

    @Override
    int pick(int cell) {
        int variant = background.applyAsInt(cell);
        return domains.mayBe(cell, variant) ? variant : super.pick(cell);
    }
}
