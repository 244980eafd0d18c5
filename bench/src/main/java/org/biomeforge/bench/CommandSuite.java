package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Wall time of whole commands through the launch script, JVM start included. */
final class CommandSuite {
    private static final int TURNS = 21;
    private static final Path SCRATCH = Path.of("bench/target/commands");

    private CommandSuite() {}

    /** Each is the folder of an unpacked zip. */
    static void compareStart(Path home, Path release) throws IOException, InterruptedException {
        String ours = home.resolve("bin/biomeforge").toString();
        String theirs = release.resolve("bin/biomeforge").toString();
        String none = pluginsFolder("none", List.of());
        String biome = pluginsFolder("biome", List.of(home.resolve("bundles/biomeforge-desert.jar")));
        String policy = pluginsFolder("policy", List.of(home.resolve("bundles/biomeforge-policy-rl-desert.jar")));
        String city = " generate --seed 1 --biome city --plugins ";
        String png = " -o " + SCRATCH.resolve("city.png");
        double[] seconds = medians(
                TURNS,
                theirs + city + none,
                ours + city + none,
                theirs + city + none + png,
                ours + city + none + png,
                ours + city + biome,
                ours + city + policy);
        Bench.row("| One City map | Seconds | Baseline | Its seconds | Ratio |%n|---|--:|---|--:|--:|");
        compare("As text", seconds[1], "The release", seconds[0]);
        compare("As PNG", seconds[3], "The release", seconds[2]);
        compare("With a biome installed", seconds[4], "No plugin", seconds[1]);
        compare("With a trained policy installed", seconds[5], "No plugin", seconds[1]);
    }

    private static String pluginsFolder(String name, List<Path> bundles) throws IOException {
        Path folder = Files.createDirectories(SCRATCH.resolve(name));
        for (Path bundle : bundles) {
            Files.write(folder.resolve(bundle.getFileName()), Files.readAllBytes(bundle));
        }
        return folder.toString();
    }

    private static void compare(String name, double seconds, String baseline, double baselineSeconds) {
        Bench.row(
                "| %s | %.2f | %s | %.2f | %.2f |",
                name, seconds, baseline, baselineSeconds, seconds / baselineSeconds);
    }

    static void compareThreads() throws IOException, InterruptedException {
        Bench.row("| Maps | Seconds on one thread | On two | Gain |%n|--:|--:|--:|--:|");
        for (int maps : new int[] {4_000, 20_000}) {
            String batch = "./biomeforge generate --seed 1 --biome forest --size 48x48 --count " + maps + " --threads ";
            double[] seconds = medians(3, batch + 1, batch + 2);
            Bench.row("| %,d | %.2f | %.2f | %.2f× |", maps, seconds[0], seconds[1], seconds[0] / seconds[1]);
        }
    }

    /**
     * The commands take turns, so that a drift in the machine's speed falls on all alike. The first turn may fill the
     * cache folder, which the median leaves out.
     */
    private static double[] medians(int runs, String... lines) throws IOException, InterruptedException {
        double[][] seconds = new double[lines.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int line = 0; line < lines.length; line++) {
                seconds[line][run] = time(lines[line]);
            }
        }
        double[] medians = new double[lines.length];
        for (int line = 0; line < lines.length; line++) {
            medians[line] = Bench.median(seconds[line], 0);
        }
        return medians;
    }

    private static double time(String line) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(line.split(" "))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IOException("the command failed: " + line);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
