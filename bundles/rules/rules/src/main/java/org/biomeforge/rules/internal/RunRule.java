package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code run TILES max=N along=LINES}: the most cells of the tiles that may follow in a straight line. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class RunRule implements Rule {
    private static final Map<String, String> LINE_BY_DIRECTION = Map.of(
            "east", "rows", "south", "columns", "northeast", "diagonals", "southeast", "diagonals", "up", "stacks");

    @Override
    public String id() {
        return "run";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("tiles", "max", "along");
        VariantSet members = biome.selectTiles(clause.texts("tiles"));
        int most = clause.whole("max", 1, Grid.MOST_CELLS_A_SIDE);
        Map<String, List<Integer>> lines = linesOf(biome.topology());
        List<Integer> directions = new ArrayList<>();
        for (String name : clause.has("along") ? clause.texts("along") : lines.keySet()) {
            List<Integer> named = lines.get(name);
            if (named == null) {
                throw clause.wrong(unknownLines(name, biome.topology()));
            }
            directions.addAll(named);
        }
        VariantSet others = members.complement();
        return Demand.within(most, plan -> {
            for (int direction : directions) {
                plan.require(written.toString(), new RunConstraint(plan.grid(), members, others, direction, most));
            }
        });
    }

    /** The kinds of straight line that a grid has, each with one direction of every line of the kind. */
    private static Map<String, List<Integer>> linesOf(Topology topology) {
        Map<String, List<Integer>> lines = new TreeMap<>();
        for (int direction = 0; direction < topology.directions(); direction++) {
            String kind = LINE_BY_DIRECTION.get(topology.name(direction));
            if (kind != null) {
                lines.computeIfAbsent(kind, first -> new ArrayList<>()).add(direction);
            }
        }
        return lines;
    }

    private static String unknownLines(String name, Topology topology) {
        Set<String> known = linesOf(topology).keySet();
        if (LINE_BY_DIRECTION.containsValue(name)) {
            return "a " + topology + " grid has no straight " + name + "; it has " + String.join(", ", known);
        }
        return Suggestions.unknown("direction", name, known);
    }
}
