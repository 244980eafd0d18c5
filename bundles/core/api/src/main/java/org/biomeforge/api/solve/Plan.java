package org.biomeforge.api.solve;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.osgi.annotation.versioning.ProviderType;

/** Collects the rules for one map. The name of a rule is shown when it causes a failure. */
@ProviderType
public interface Plan extends Setting {
    /** Has a constraint told of every cell that narrows. It serves this map alone, on one thread, so it may keep state. */
    void require(String rule, Constraint constraint);

    /** Requires that cells with these variants exist, and form one region through shared sides. */
    void requireOneRegion(String rule, VariantSet members);

    /** Requires that the number of cells with these variants is within a range, and spreads them over the map. */
    void requireCount(String rule, VariantSet counted, Range range);

    /**
     * Requires that links never make a second way from one cell to another. Two neighbours are linked if each has a port
     * towards the other.
     *
     * @param ports for each direction of the grid, the variants that have a port in it
     */
    void requireNoLoops(String rule, List<VariantSet> ports);

    /** Lets only these variants stand in a cell. */
    void limit(int cell, VariantSet variants, String rule);

    /** Fixes a cell as it stands. Other rules see its variant, but it need not fit its neighbours, nor they it. */
    void freeze(int cell, int variant);

    /**
     * Has the search put these variants in random open cells on purpose, ahead of its usual order.
     *
     * @param wanted is asked before each choice, and told on what fraction of the map the search has begun
     */
    void seek(VariantSet variants, DoublePredicate wanted);

    /** Says that each cell decides another, so that the solver takes back both when it mends a dead end. */
    void pair(IntUnaryOperator other);

    /** Adds a weigher. A strategy's weighers run before the policy's, and a rule's after it. */
    void prefer(Weigher weigher);
}
