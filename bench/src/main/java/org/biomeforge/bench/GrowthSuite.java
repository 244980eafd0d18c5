package org.biomeforge.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.campaign.CampaignMap;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;

/** The time and memory of each feature at its usual size, at ten times that, and at a hundred times. */
final class GrowthSuite {
    private static final int[] SCALES = {1, 10, 100};
    private static final long NANOS_A_SIZE = 500_000_000;
    private static final int USUAL_MAPS_IN_A_CAMPAIGN = 5;
    private static final int MOST_VILLAGE_SIDE = 200;

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Operations operations;

    /** For each case, its job at a scale. */
    private final Map<String, IntFunction<Job>> cases = new LinkedHashMap<>();

    /** @param units how many cells or maps it has */
    private record Job(String size, double units, LongConsumer bySeed) {}

    private record Cost(double millis, double megabytes) {}

    GrowthSuite(Engine engine) {
        operations = new Operations(engine, HostLimits.NONE);
        MapSpec dungeon = spec("dungeon", "29x19");
        generating("Hexes", spec("realm", "22x19"));
        generating("Stacked", spec("citadel", "20x20x7"));
        generating("Floors", dungeon.withOptions(Map.of("floors", "3")));
        generating("Zones", spec("forest", "32x32").withPolicy("heuristic"));
        generating(
                "Large tiles",
                spec("city", "32x32").withPolicy("heuristic").withRules(List.of(Clause.parse("share inn of=0.1"))));
        generating(
                "Goals",
                spec("forest", "15x15").withGoals(GoalSpec.parse(List.of("passable=0.45..0.5", "regions=1..1"))));
        cases.put("Villages", scale -> generate(spec("village", "32x32"), scale, GrowthSuite::withinVillageLimit));
        generating("Rooms", dungeon);
        cases.put("Sight", scale -> play(scaled(dungeon, scale)));
        cases.put(
                "Sight in the open",
                scale -> play(scaled(spec("desert", "32x32").withPolicy("heuristic"), scale)));
        cases.put("PDF", scale -> export(scaled(spec("dungeon", "15x15"), scale), "pdf"));
        cases.put("Universal VTT", scale -> export(scaled(dungeon, scale), "uvtt"));
        cases.put("Campaigns", scale -> campaign(dungeon, USUAL_MAPS_IN_A_CAMPAIGN * scale));
    }

    /** @param names the cases to run, or none for all */
    void run(List<String> names) {
        Bench.row("| Case | Usual size | ms | MB | ×10 | ms | MB | Growth | ×100 | ms | MB | Growth |");
        Bench.row("|---|---|--:|--:|---|--:|--:|--:|---|--:|--:|--:|");
        cases.forEach((name, jobs) -> {
            if (names.isEmpty() || names.contains(name)) {
                compare(name, jobs);
            }
        });
    }

    private void compare(String name, IntFunction<Job> jobs) {
        Job usual = jobs.apply(1);
        // Both warm up: some code is hot only on a larger map.
        measure(jobs.apply(SCALES[1]));
        measure(usual);
        StringBuilder row = new StringBuilder("| " + name + " |");
        double usualMillisAUnit = 0;
        for (int scale : SCALES) {
            Job job = jobs.apply(scale);
            Cost cost = measure(job);
            row.append(String.format(Locale.ROOT, " %s | %,.1f | %,.1f |", job.size, cost.millis, cost.megabytes));
            if (scale == 1) {
                usualMillisAUnit = cost.millis / job.units;
            } else {
                row.append(String.format(Locale.ROOT, " %.2f |", cost.millis / job.units / usualMillisAUnit));
            }
        }
        Bench.row("%s", row);
    }

    /** The processor time and the memory allocated, as the mean over as many seeds as fit in the time. */
    private Cost measure(Job job) {
        long bytesBefore = threads.getCurrentThreadAllocatedBytes();
        long start = threads.getCurrentThreadCpuTime();
        long seeds = 0;
        do {
            seeds++;
            try {
                job.bySeed.accept(seeds);
            } catch (NoMapException failure) {
                Bench.row("%s, seed %d: %s", job.size, seeds, failure);
            }
        } while (threads.getCurrentThreadCpuTime() - start < NANOS_A_SIZE);
        return new Cost(
                (threads.getCurrentThreadCpuTime() - start) / 1e6 / seeds,
                (threads.getCurrentThreadAllocatedBytes() - bytesBefore) / 1e6 / seeds);
    }

    private static MapSpec spec(String biome, String size) {
        return MapSpec.of(biome).withSize(MapSize.parse(size)).withSeed("1");
    }

    /** With so many times the cells, on as many levels. */
    private static MapSpec scaled(MapSpec spec, int scale) {
        return spec.withWidth((int) Math.round(spec.width().orElseThrow() * Math.sqrt(scale)))
                .withHeight((int) Math.round(spec.height().orElseThrow() * Math.sqrt(scale)));
    }

    private static MapSpec withinVillageLimit(MapSpec spec) {
        int side = Math.min(MOST_VILLAGE_SIDE, spec.width().orElseThrow());
        return spec.withSize(new MapSize(side, side));
    }

    private static Job job(MapSpec spec, LongConsumer bySeed) {
        MapSize size = new MapSize(spec.width().orElseThrow(), spec.height().orElseThrow(), spec.levels());
        return new Job(size.toString().replace('x', '×'), size.width() * size.height(), bySeed);
    }

    private void generating(String name, MapSpec usual) {
        cases.put(name, scale -> generate(usual, scale, UnaryOperator.identity()));
    }

    private Job generate(MapSpec usual, int scale, UnaryOperator<MapSpec> limit) {
        MapSpec spec = limit.apply(scaled(usual, scale));
        return job(spec, seed -> operations.generate(spec.withSeed(Long.toString(seed))));
    }

    private Job play(MapSpec spec) {
        return job(spec, PlaySuite.movesWithSight(operations.generate(spec).map())::applyAsLong);
    }

    private Job export(MapSpec spec, String format) {
        TileMap map = operations.generate(spec).map();
        return job(spec, seed -> operations.export(map, ExportSpec.of(format)));
    }

    /** The job saves the campaign, reads it back, and merges it into an empty one. */
    private Job campaign(MapSpec spec, int count) {
        CampaignMap first =
                CampaignMap.of("first", "First", operations.generate(spec).map(), operations);
        List<CampaignMap> maps = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            maps.add(new CampaignMap("map-" + number, "Map " + number, first.mapFile(), first.thumbnail(), ""));
        }
        Campaign campaign = new Campaign(maps, "");
        return new Job(count + " maps", count, seed -> Campaign.EMPTY.merged(savedAndRead(campaign), operations));
    }

    private static Campaign savedAndRead(Campaign campaign) {
        try {
            Path file = Files.createTempFile("bench", ".campaign");
            try {
                try (OutputStream out = Files.newOutputStream(file)) {
                    CampaignFile.write(campaign, out);
                }
                return CampaignFile.read(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
