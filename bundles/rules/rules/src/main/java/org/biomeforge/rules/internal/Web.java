package org.biomeforge.rules.internal;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Side;

/**
 * A network that a rule speaks of: the tiles that carry an edge label, joined through it, or else the passable cells.
 *
 * @param ports for each side, the variants that link through it
 * @param leavesMap whether a link that meets the rim goes on beyond it
 */
record Web(VariantSet members, List<VariantSet> ports, boolean leavesMap) {
    private static final String PASSABLE = "passable";

    static Web read(Clause written, Biome biome) {
        Clause clause = written.named("network");
        String name = clause.text("network");
        VariantSet carriers = biome.select(variant -> variant.carries(name));
        if (!carriers.isEmpty()) {
            List<VariantSet> ports = Side.ALL.stream()
                    .map(side -> biome.select(variant -> variant.edge(side).contains(name)))
                    .collect(Collectors.toList());
            return new Web(carriers, ports, true);
        }
        if (name.equals(PASSABLE)) {
            VariantSet passable = biome.select(variant -> variant.tile().isPassable());
            return new Web(passable, Collections.nCopies(Side.ALL.size(), passable), false);
        }
        Set<String> known = new TreeSet<>(Set.of(PASSABLE));
        biome.variants().forEach(variant -> variant.edges().values().forEach(known::addAll));
        throw clause.wrong(Suggestions.unknown("network", name, known));
    }
}
