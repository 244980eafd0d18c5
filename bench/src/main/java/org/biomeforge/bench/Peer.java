package org.biomeforge.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/**
 * Another solver, run as {@code COMMAND RULES WIDTH HEIGHT SECONDS}. It makes maps with no wrapping from ever new
 * seeds for at least that long, which may be a fraction of a second, and
 * prints three numbers: maps finished, attempts, and seconds taken.
 *
 * <p>RULES is a text file: the number of variants; then for each variant its weight, and for each side clockwise from
 * north, how many variants may stand there and their indices.
 *
 * <p>A peer for stacked maps is run as {@code COMMAND EXAMPLE WIDTH HEIGHT LEVELS SECONDS} on an {@link ExampleModel}. It
 * prints a fourth number: the mean share of a finished model's cells that are not empty.
 */
record Peer(List<String> command) {
    record Outcome(long finished, long attempts, double seconds) {
        Outcome plus(Outcome other) {
            return new Outcome(finished + other.finished, attempts + other.attempts, seconds + other.seconds);
        }

        /** With no map finished, a lower bound. */
        double microsPerMap() {
            return seconds * 1e6 / Math.max(1, finished);
        }
    }

    /** @param filled the mean share of the cells that are not empty */
    record Models(Outcome outcome, double filled) {}

    Models runOnExample(Path example, Extent extent, int seconds) throws IOException, InterruptedException {
        double[] numbers = call(4, example, extent.width(), extent.height(), extent.levels(), seconds);
        return new Models(outcomeOf(numbers), numbers[3]);
    }

    /** The text of RULES. For a biome with patterns, they are the variants. */
    static String rulesOf(Biome biome) {
        return biome.patterns()
                .map(Peer::export)
                .orElseGet(() ->
                        export(biome.variants().stream().map(Variant::weight).toList(), biome::allows));
    }

    Outcome run(Path rules, int side, double seconds) throws IOException, InterruptedException {
        return outcomeOf(call(3, rules, side, side, seconds));
    }

    private double[] call(int numbersWanted, Object... arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(command);
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] numbers = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .trim()
                .split("\\s+");
        if (process.waitFor() != 0 || numbers.length != numbersWanted) {
            throw new IOException("the peer did not print " + numbersWanted + " numbers");
        }
        return Stream.of(numbers).mapToDouble(Double::parseDouble).toArray();
    }

    private static Outcome outcomeOf(double[] numbers) {
        return new Outcome((long) numbers[0], (long) numbers[1], numbers[2]);
    }

    private static String export(Patterns patterns) {
        List<Patterns.Window> windows = patterns.windows();
        Extent window = Extent.square(patterns.size(), patterns.size());
        return export(
                windows.stream().map(Patterns.Window::weight).toList(),
                (one, side, other) -> IntStream.range(0, window.size()).allMatch(cell -> {
                    Cell inOther = Topology.SQUARE.neighbor(window.cell(cell), Topology.SQUARE.opposite(side));
                    return !window.contains(inOther)
                            || windows.get(one)
                                    .variants()
                                    .get(cell)
                                    .equals(windows.get(other).variants().get(window.number(inOther)));
                }));
    }

    private static String export(List<Double> weights, GridAdjacency adjacency) {
        int count = weights.size();
        StringBuilder text = new StringBuilder().append(count).append('\n');
        for (int index = 0; index < count; index++) {
            int variant = index;
            text.append(weights.get(variant)).append('\n');
            for (int direction = 0; direction < Topology.SQUARE.directions(); direction++) {
                int side = direction;
                int[] allowed = IntStream.range(0, count)
                        .filter(other -> adjacency.allows(variant, side, other))
                        .toArray();
                text.append(allowed.length);
                Arrays.stream(allowed).forEach(other -> text.append(' ').append(other));
                text.append('\n');
            }
        }
        return text.toString();
    }
}
