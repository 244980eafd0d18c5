package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code connect from=X,Y to=X,Y}: both cells are passable, and passable cells lead from one to the other. On a stacked grid a cell is X,Y,Z. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class ConnectRule implements Rule {
    private static final Pattern CELL = Pattern.compile("(-?[0-9]{1,9}),(-?[0-9]{1,9})(?:,(-?[0-9]{1,9}))?");

    @Override
    public String id() {
        return "connect";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("from", "to");
        Cell from = cell(clause, "from", biome.topology());
        Cell to = cell(clause, "to", biome.topology());

        RouteTiles tiles = RouteTiles.of(biome);
        return plan -> {
            Extent extent = plan.grid().extent();
            String name = "connect " + extent.name(from) + ":" + extent.name(to) + " (a passable way between them)";
            int start = find(from, plan.grid(), clause);
            int end = find(to, plan.grid(), clause);
            plan.limit(start, tiles.passable(), name);
            plan.limit(end, tiles.passable(), name);
            if (start == end) {
                // A limit does not bind a cell that an edit has frozen.
                plan.require(name, (wave, cell) -> wave.restrict(start, tiles.passable()));
            } else {
                long bothEnds = ((long) end << Integer.SIZE) | start;
                RouteConstraint route =
                        new RouteConstraint(plan.grid(), tiles, Seeds.at(plan.seed(), bothEnds), start, end);
                plan.require(name, route);
                plan.prefer(route);
            }
        };
    }

    private static Cell cell(Clause clause, String key, Topology topology) {
        Matcher cell = CELL.matcher(clause.text(key));
        if (!cell.matches() || (cell.group(3) != null && !topology.hasLevels())) {
            throw clause.wrong(key + " must be a cell such as " + (topology.hasLevels() ? "3,4,1" : "3,4") + ", not "
                    + Suggestions.quote(clause.text(key)));
        }
        int level = cell.group(3) == null ? 0 : Integer.parseInt(cell.group(3));
        return new Cell(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2)), level);
    }

    private static int find(Cell place, Grid grid, Clause clause) {
        try {
            grid.extent().check(place);
        } catch (InputException outside) {
            throw clause.wrong(String.valueOf(outside.getMessage()));
        }
        int cell = grid.find(place);
        if (cell == Grid.OUTSIDE) {
            throw clause.wrong(grid.extent().name(place) + " is beyond the map's outline");
        }
        return cell;
    }
}
