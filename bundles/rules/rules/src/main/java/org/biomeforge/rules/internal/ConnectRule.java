package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code connect from=X,Y to=X,Y}: both cells are passable, and passable cells lead from one to the other. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class ConnectRule implements Rule {
    private static final Pattern CELL = Pattern.compile("(-?[0-9]{1,9}),(-?[0-9]{1,9})");

    @Override
    public String id() {
        return "connect";
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("from", "to");
        Area from = cell(clause, "from");
        Area to = cell(clause, "to");
        String name = "connect " + from + ":" + to + " (a passable way between them)";
        Paving paving = Paving.of(biome);
        return plan -> {
            int start = find(from, plan.grid(), clause);
            int end = find(to, plan.grid(), clause);
            plan.limit(start, paving.passable(), name);
            plan.limit(end, paving.passable(), name);
            if (start != end) {
                Route route = new Route(
                        new Surveyor(plan.grid(), paving, Seeds.at(plan.seed(), start ^ (long) end << 32)), start, end);
                plan.require(name, route);
                plan.prefer(route);
            }
        };
    }

    private static Area cell(Clause clause, String key) {
        Matcher cell = CELL.matcher(clause.text(key));
        if (!cell.matches()) {
            throw clause.wrong(key + " must be a cell such as 3,4, not " + Suggestions.quote(clause.text(key)));
        }
        return Area.of(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2)));
    }

    private static int find(Area place, Grid grid, Clause clause) {
        try {
            place.checkWithin(grid.width(), grid.height());
        } catch (InputException outside) {
            throw clause.wrong(String.valueOf(outside.getMessage()));
        }
        int cell = grid.find(place.west(), place.north());
        if (cell == Grid.OUTSIDE) {
            throw clause.wrong(place + " is beyond the map's outline");
        }
        return cell;
    }
}
