package org.biomeforge.bench;

import java.nio.file.Path;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.wfc.Biomeforge;
import org.openjdk.jmh.runner.RunnerException;

/** How the cost of a cell grows with the map, and whether large, hard maps finish. */
final class ScaleSuite {
    private static final int SEEDS = 100;
    private static final int LARGE_SIDE = 256;

    private ScaleSuite() {}

    static void run(Path tilesets) throws RunnerException {
        Bench.row("| Biome | Small map | ns a cell | Large map | ns a cell | Ratio |");
        Bench.row("|---|---|--:|---|--:|--:|");
        compare("Knots#Standard", tilesets.resolve("Knots.xml#Standard").toString(), 128, 1024);
        countFinished(tilesets.resolve("Summer.xml").toString());
    }

    private static void compare(String name, String biome, int small, int large) throws RunnerException {
        double smallCell = GenerateBenchmark.time(biome, small).micros() * 1000 / (small * small);
        double largeCell = GenerateBenchmark.time(biome, large).micros() * 1000 / (large * large);
        Bench.row(
                "| %s | %d×%d | %,.0f | %d×%d | %,.0f | %.2f |",
                name, small, small, smallCell, large, large, largeCell, largeCell / smallCell);
    }

    private static void countFinished(String path) {
        Engine engine = Biomeforge.load();
        Request.Builder request = Request.of(engine.biome(path)).size(LARGE_SIDE, LARGE_SIDE);
        int finished = 0;
        long start = System.nanoTime();
        for (int seed = 1; seed <= SEEDS; seed++) {
            try {
                engine.generate(request.seed(Integer.toString(seed)).build());
                finished++;
            } catch (NoMapException failure) {
                Bench.row("seed %d: %s", seed, failure);
            }
        }
        Bench.row(
                "%nSummer at %d×%d: %d of %d seeds finished, in %.0f ms each.",
                LARGE_SIDE, LARGE_SIDE, finished, SEEDS, (System.nanoTime() - start) / 1e6 / SEEDS);
    }
}
