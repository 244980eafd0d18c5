package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Wall time of whole commands through the launch script, JVM start included. */
final class CommandSuite {
    private static final String GENERATE = "./biomeforge generate --seed 1 ";

    private CommandSuite() {}

    static void run() throws IOException, InterruptedException {
        Path picture = Files.createTempFile("city", ".png");
        try {
            Bench.row("| Command | Median, s |%n|---|--:|");
            median(11, "java -version");
            median(11, GENERATE + "--biome city");
            median(11, GENERATE + "--biome city -o " + picture);
            String batch = GENERATE + "--biome forest --size 48x48 --count 4000 --threads ";
            double one = median(3, batch + 1);
            double two = median(3, batch + 2);
            Bench.row("%nTwo threads are %.2f× as fast as one.", one / two);
        } finally {
            Files.delete(picture);
        }
    }

    private static double median(int runs, String line) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(line.split(" "))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            if (command.start().waitFor() != 0) {
                throw new IOException("the command failed: " + command.command());
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        Bench.row("| `%s` | %.2f |", line.replaceAll("-o \\S+", "-o city.png"), seconds[runs / 2]);
        return seconds[runs / 2];
    }
}
