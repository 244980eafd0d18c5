package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** This build against an earlier one, each with its own version of a shipped biome and that biome's defaults. */
final class ReleaseSuite {
    private ReleaseSuite() {}

    /** @param checkout the root of the earlier build's repository */
    static void run(Path checkout, String biome, List<String> sides) throws IOException, ReflectiveOperationException {
        Bench.row("| Biome | Size | Earlier, ns a cell | Now | Ratio |%n|---|---|--:|--:|--:|");
        for (int side : sides.stream().map(Integer::valueOf).toList()) {
            try (Build then = Build.of(checkout);
                    Build now = Build.present()) {
                List<LongUnaryOperator> jobs =
                        List.of(job(then, checkout, biome, side), job(now, Path.of(""), biome, side));
                // Compiling two whole builds takes longer than the timer's own warm-up.
                AlternatingTimer.micros(jobs);
                double[] micros = AlternatingTimer.micros(jobs);
                Bench.row(
                        "| %s | %d×%d | %,.0f | %,.0f | %.2f |",
                        biome,
                        side,
                        side,
                        micros[0] * 1000 / (side * side),
                        micros[1] * 1000 / (side * side),
                        micros[1] / micros[0]);
            }
        }
    }

    private static LongUnaryOperator job(Build build, Path root, String biome, int side)
            throws IOException, ReflectiveOperationException {
        List<Path> trained = Stream.of(root.resolve("policies/rl-" + biome))
                .filter(Files::exists)
                .toList();
        return build.job(root.resolve("biomes/" + biome), side, trained);
    }
}
