package org.biomeforge.cellular.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.LayoutPipeline;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.layout.Tiler;
import org.osgi.service.component.annotations.Component;

/** The generator {@code cellular}: from a random start, each cell in turn becomes what most of it and those round it are. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class CellularGenerator implements Generator {
    private static final int MAJORITY_OF_NINE = 5;
    private static final int MAJORITY_OF_SEVEN = 4;
    private static final int USUAL_STEPS = 3;

    @Override
    public String id() {
        return "cellular";
    }

    @Override
    public boolean supports(Topology topology) {
        return !topology.hasLevels();
    }

    @Override
    public Map<String, String> options() {
        return LayoutPipeline.withSharedOptions(Map.of("steps", "Rounds of smoothing, from 0 to 20; 3 if not given."));
    }

    @Override
    public Optional<String> misfit(Biome biome, Catalog catalog) {
        return Tiler.misfit(biome);
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        LayoutPipeline pipeline = new LayoutPipeline(this, request);
        int steps = pipeline.options().whole("steps", 0, 20, USUAL_STEPS);
        double share = startingShare(pipeline.share(), steps, request.biome().topology());
        Layout layout = pipeline.blankLayout();
        byte[] open = scatter(layout.grid().size(), share, new RandomStream(request.seed(), "cellular"));
        byte[] scratch = new byte[open.length];
        for (int step = 0; step < steps; step++) {
            Layout.stopIfCancelled(request);
            if (layout.grid().topology().isHex()) {
                voteOnHexes(layout.grid(), open, scratch);
            } else {
                voteOnSquares(layout.grid(), open, scratch);
            }
        }
        for (int cell = 0; cell < open.length; cell++) {
            layout.set(cell, open[cell] == 1);
        }
        return pipeline.finish(layout, catalog);
    }

    /** Voting enlarges a majority: it raises the odds of being open to a power, which this fitted curve undoes. */
    private static double startingShare(double wanted, int steps, Topology topology) {
        double power = 1 + (topology.isHex() ? steps / (0.48 + 0.3 * steps) : 8 * steps / (4.0 + 1.55 * steps));
        double open = StrictMath.pow(wanted, 1 / power);
        return open / (open + StrictMath.pow(1 - wanted, 1 / power));
    }

    /** Opens an exact number of cells, since the votes would magnify any luck in the count. */
    private static byte[] scatter(int cells, double share, RandomStream random) {
        byte[] open = new byte[cells];
        long left = Math.round(share * cells);
        for (int cell = 0; cell < cells; cell++) {
            open[cell] = (byte) (random.fraction() * (cells - cell) < left ? 1 : 0);
            left -= open[cell];
        }
        return open;
    }

    private static void voteOnHexes(Grid grid, byte[] open, byte[] before) {
        System.arraycopy(open, 0, before, 0, open.length);
        for (int cell = 0; cell < open.length; cell++) {
            int votes = before[cell];
            for (int side = 0; side < grid.directions(); side++) {
                votes += valueBeside(grid, before, cell, side);
            }
            open[cell] = (byte) (votes >= MAJORITY_OF_SEVEN ? 1 : 0);
        }
    }

    private static void voteOnSquares(Grid grid, byte[] open, byte[] rowSums) {
        int east = grid.topology().direction("east");
        int south = grid.topology().direction("south");
        for (int cell = 0; cell < open.length; cell++) {
            rowSums[cell] = (byte) sumOfThree(grid, open, cell, east);
        }
        for (int cell = 0; cell < open.length; cell++) {
            open[cell] = (byte) (sumOfThree(grid, rowSums, cell, south) >= MAJORITY_OF_NINE ? 1 : 0);
        }
    }

    private static int sumOfThree(Grid grid, byte[] values, int cell, int side) {
        return values[cell]
                + valueBeside(grid, values, cell, side)
                + valueBeside(grid, values, cell, Topology.SQUARE.opposite(side));
    }

    /** A cell on the rim stands in for its missing neighbour, so that the rim favours neither state. */
    private static int valueBeside(Grid grid, byte[] values, int cell, int side) {
        int beside = grid.neighbor(cell, side);
        return values[beside == Grid.OUTSIDE ? cell : beside];
    }
}
