package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Wall time of whole commands through the launch script, JVM start included. */
final class CommandSuite {
    private static final String GENERATE = "./biomeforge generate --seed 1 ";

    private CommandSuite() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("bench");
        Path picture = folder.resolve("city.png");
        Path plugin = Files.copy(Path.of("launcher/target/bundles/biomeforge-desert.jar"), folder.resolve("a.jar"));
        try {
            Bench.row("| Command | Median, s |%n|---|--:|");
            String city = GENERATE + "--biome city";
            medians(11, "java -version", city, city + " -o " + picture, city + " --plugins " + folder);
            double shortGain = gainOnTwoThreads(7, 4_000);
            double longGain = gainOnTwoThreads(3, 20_000);
            Bench.row("%nTwo threads are %.2f× as fast as one, and %.2f× in the longer batch.", shortGain, longGain);
        } finally {
            Files.deleteIfExists(picture);
            Files.delete(plugin);
            Files.delete(folder);
        }
    }

    private static double gainOnTwoThreads(int runs, int maps) throws IOException, InterruptedException {
        String batch = GENERATE + "--biome forest --size 48x48 --count " + maps + " --threads ";
        double[] seconds = medians(runs, batch + 1, batch + 2);
        return seconds[0] / seconds[1];
    }

    /** The commands take turns, so that a drift in the machine's speed falls on all alike. */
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
            String shown = lines[line]
                    .replaceAll("-o \\S+", "-o city.png")
                    .replaceAll("--plugins \\S+", "--plugins ONE_BIOME");
            Bench.row("| `%s` | %.2f |", shown, medians[line]);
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
