package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.api.solve.Wave;
import org.osgi.service.component.annotations.Component;

/** {@code run TILES max=N along=rows|columns}: the most cells of the tiles that may follow in a straight line. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class RunRule implements Rule {
    private static final Map<String, Side> DIRECTIONS = new TreeMap<>(Map.of("rows", Side.EAST, "columns", Side.SOUTH));

    @Override
    public String id() {
        return "run";
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("tiles", "max", "along");
        VariantSet members = biome.selectTiles(clause.texts("tiles"));
        int most = clause.whole("max", 1, Grid.MOST_CELLS_A_SIDE);
        List<Side> ways = new ArrayList<>();
        for (String name : clause.has("along") ? clause.texts("along") : DIRECTIONS.keySet()) {
            ways.add(Optional.ofNullable(DIRECTIONS.get(name))
                    .orElseThrow(() -> clause.wrong(Suggestions.unknown("direction", name, DIRECTIONS.keySet()))));
        }
        return Demand.within(
                most,
                plan -> ways.forEach(way -> plan.require(
                        written.toString(), new Run(plan.grid(), members, members.complement(), way, most))));
    }

    /** On a map that wraps, a line that goes all the way round has no end, and so is too long. */
    private record Run(Grid grid, VariantSet members, VariantSet others, Side way, int most) implements Constraint {
        @Override
        public void narrowed(Wave wave, int cell) {
            if (!wave.mustBe(cell, members)) {
                return;
            }
            int ahead = lengthBeyond(wave, cell, way);
            int behind = lengthBeyond(wave, cell, way.opposite());
            int length = behind + 1 + ahead;
            wave.spend(length);
            if (length > most) {
                wave.fail(cell);
                return;
            }
            guardEnd(wave, cell, way, ahead, length);
            guardEnd(wave, cell, way.opposite(), behind, length);
        }

        /** The cell at a run's end would join it to whatever run lies beyond. */
        private void guardEnd(Wave wave, int cell, Side side, int members, int length) {
            int end = cell;
            for (int step = 0; step <= members; step++) {
                end = grid.neighbor(end, side.ordinal());
            }
            if (end != Grid.OUTSIDE && length + 1 + lengthBeyond(wave, end, side) > most) {
                wave.restrict(end, others);
            }
        }

        private int lengthBeyond(Wave wave, int cell, Side side) {
            int length = 0;
            int next = grid.neighbor(cell, side.ordinal());
            for (; length < most && next != Grid.OUTSIDE && wave.mustBe(next, members); length++) {
                next = grid.neighbor(next, side.ordinal());
            }
            return length;
        }
    }
}
