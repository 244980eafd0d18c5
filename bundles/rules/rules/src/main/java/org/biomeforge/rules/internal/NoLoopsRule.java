package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.osgi.service.component.annotations.Component;

/** {@code no-loops NETWORK}: there is never a second way from one of its cells to another. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class NoLoopsRule implements Rule {
    @Override
    public String id() {
        return "no-loops";
    }

    @Override
    public Demand bind(Clause clause, Biome biome) {
        Web web = Web.read(clause, biome);
        return plan -> plan.require(clause.toString(), new Forest(plan.grid(), web));
    }

    /** The links that are certain. Each new one must join two trees, which a search of the smaller one shows. */
    private static final class Forest implements Constraint {
        private final Grid grid;
        private final Web web;

        /** For each cell, a bit for each side through which it must link. */
        private final byte[] ports;

        private final int[] marks;
        private final int[] queue;
        private int lastMark;

        Forest(Grid grid, Web web) {
            this.grid = grid;
            this.web = web;
            ports = new byte[grid.size()];
            marks = new int[grid.size()];
            queue = new int[grid.size()];
        }

        private int certainPorts(WaveView wave, int cell) {
            int certain = 0;
            for (int side = 0; side < Side.ALL.size(); side++) {
                certain |= wave.mustBe(cell, web.ports().get(side)) ? 1 << side : 0;
            }
            return certain;
        }

        @Override
        public void narrowed(Wave wave, int cell) {
            for (int added = certainPorts(wave, cell) & ~ports[cell]; added != 0; added &= added - 1) {
                int side = Integer.numberOfTrailingZeros(added);
                int other = across(cell, side);
                if (other != Grid.OUTSIDE && (other == cell || areJoined(wave, cell, other))) {
                    wave.fail(cell);
                }
                ports[cell] |= (byte) (1 << side);
            }
        }

        @Override
        public void widened(WaveView wave, int cell) {
            ports[cell] &= (byte) certainPorts(wave, cell);
        }

        private int across(int cell, int side) {
            int other = grid.neighbor(cell, side);
            return other != Grid.OUTSIDE && (ports[other] >> (side ^ 2) & 1) != 0 ? other : Grid.OUTSIDE;
        }

        /** Spreads a mark from each cell, until they meet or one can spread no further. */
        private boolean areJoined(Wave wave, int one, int another) {
            if (lastMark > Integer.MAX_VALUE - 2) {
                Arrays.fill(marks, 0);
                lastMark = 0;
            }
            int oldest = lastMark + 1;
            marks[one] = ++lastMark;
            marks[another] = ++lastMark;
            queue[0] = one;
            queue[1] = another;
            int[] waiting = {1, 1};
            int size = 2;
            for (int next = 0; waiting[0] > 0 && waiting[1] > 0; waiting[marks[queue[next++]] - oldest]--) {
                int cell = queue[next];
                wave.spend(1);
                for (int left = ports[cell]; left != 0; left &= left - 1) {
                    int other = across(cell, Integer.numberOfTrailingZeros(left));
                    if (other == Grid.OUTSIDE || marks[other] == marks[cell]) {
                        continue;
                    }
                    if (marks[other] >= oldest) {
                        return true;
                    }
                    marks[other] = marks[cell];
                    queue[size++] = other;
                    waiting[marks[cell] - oldest]++;
                }
            }
            return false;
        }
    }
}
