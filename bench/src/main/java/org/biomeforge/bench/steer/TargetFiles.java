package org.biomeforge.bench.steer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Range;

/** Keeps targets under bench/target, so that every table is of the same ones and a timed run need not search for them. */
final class TargetFiles {
    private TargetFiles() {}

    private static Path fileOf(Request plain) {
        return Path.of("bench", "target", "steer", plain.seed(), plain.biome().id() + "-" + plain.extent() + ".txt");
    }

    static boolean has(Request plain) {
        return Files.exists(fileOf(plain));
    }

    /** A line for each target: its plain draws, and then the two ends of each goal. */
    static void write(HardTargets hard) throws IOException {
        List<String> lines = new ArrayList<>();
        for (HardTargets.Target target : hard.targets()) {
            StringBuilder line = new StringBuilder().append(target.plainDraws());
            for (String measure : HardTargets.MEASURES) {
                Range range = target.goals().getOrDefault(measure, Range.ANY);
                line.append(' ').append(range.min()).append(' ').append(range.max());
            }
            lines.add(line.toString());
        }
        Files.createDirectories(fileOf(hard.plain()).resolveSibling(""));
        Files.write(fileOf(hard.plain()), lines);
    }

    static HardTargets read(Request plain) throws IOException {
        List<HardTargets.Target> targets = new ArrayList<>();
        try (Scanner numbers = new Scanner(fileOf(plain))) {
            while (numbers.hasNext()) {
                double plainDraws = Double.parseDouble(numbers.next());
                Map<String, Range> goals = new TreeMap<>();
                for (String measure : HardTargets.MEASURES) {
                    goals.put(
                            measure, new Range(Double.parseDouble(numbers.next()), Double.parseDouble(numbers.next())));
                }
                targets.add(new HardTargets.Target(goals, plainDraws));
            }
        }
        return new HardTargets(plain, targets);
    }
}
