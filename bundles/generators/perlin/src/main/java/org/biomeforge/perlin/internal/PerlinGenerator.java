package org.biomeforge.perlin.internal;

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
import org.biomeforge.layout.Noise;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.layout.Tiler;
import org.osgi.service.component.annotations.Component;

/** The generator {@code perlin}: the low ground of a noisy landscape is open. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class PerlinGenerator implements Generator {
    private static final int LEVELS = 1 << 12;
    private static final double USUAL_SCALE = 6;

    @Override
    public String id() {
        return "perlin";
    }

    @Override
    public boolean supports(Topology topology) {
        return !topology.hasLevels();
    }

    @Override
    public Map<String, String> options() {
        return LayoutPipeline.withSharedOptions(Map.of(
                "scale", "The width of the largest patches, from 2 to 1000 cells; 6 if not given.",
                "octaves", "Layers of ever finer detail, from 1 to 8; 2 if not given."));
    }

    @Override
    public Optional<String> misfit(Biome biome, Catalog catalog) {
        return Tiler.misfit(biome);
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        LayoutPipeline pipeline = new LayoutPipeline(this, request);
        double scale = pipeline.options().number("scale", 2, 1000, USUAL_SCALE);
        int octaves = pipeline.options().whole("octaves", 1, 8, 2);
        double share = pipeline.share();
        Layout layout = pipeline.blankLayout();
        openLowest(layout, heights(layout.grid(), scale, octaves, request), share);
        return pipeline.finish(layout, catalog);
    }

    private static float[] heights(Grid grid, double scale, int octaves, Request request) {
        RandomStream random = new RandomStream(request.seed(), "perlin");
        float[] heights = new float[grid.size()];
        for (int octave = 0; octave < octaves; octave++) {
            Noise noise = new Noise(grid, scale / (1 << octave), random);
            double strength = 1.0 / (1 << octave);
            for (int y = 0; y < grid.height(); y++) {
                Layout.stopIfCancelled(request);
                for (int x = 0; x < grid.width(); x++) {
                    heights[grid.cell(x, y)] += (float) (strength * noise.at(x, y));
                }
            }
        }
        return heights;
    }

    /** Counting the cells at each level finds the shoreline for an exact share without a sort. */
    private static void openLowest(Layout layout, float[] heights, double share) {
        float lowest = Float.MAX_VALUE;
        float highest = -Float.MAX_VALUE;
        for (float height : heights) {
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        }
        double levelsPerUnit = (LEVELS - 1) / Math.max(1e-9, highest - lowest);
        int[] counts = new int[LEVELS];
        for (float height : heights) {
            counts[(int) ((height - lowest) * levelsPerUnit)]++;
        }
        long left = Math.round(share * heights.length);
        int shore = 0;
        while (left > counts[shore]) {
            left -= counts[shore];
            shore++;
        }
        for (int cell = 0; cell < heights.length; cell++) {
            int level = (int) ((heights[cell] - lowest) * levelsPerUnit);
            boolean isOpenShore = level == shore && left > 0;
            if (isOpenShore) {
                left--;
            }
            layout.set(cell, level < shore || isOpenShore);
        }
    }
}
