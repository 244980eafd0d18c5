package org.biomeforge.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;

/**
 * An example of Merrell's model synthesis: after three lines, its x, y and z extents, then a label for each cell, with z
 * outermost and y innermost. Two labels may touch along an axis if they do in the example.
 */
final class ExampleModel {
    /** The tile of label 0. */
    static final String EMPTY = "air";

    private static final int HEADING_LINES = 3;

    private final Grid grid;
    private final int[] labels;

    ExampleModel(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        String[] words = String.join(" ", lines.subList(HEADING_LINES, lines.size()))
                .trim()
                .split("\\s+");
        Extent extent = new Extent(
                Topology.STACKED, Integer.parseInt(words[0]), Integer.parseInt(words[1]), Integer.parseInt(words[2]));
        grid = new Grid(extent, Wrap.NONE);
        labels = new int[extent.size()];
        int word = 3;
        for (int z = 0; z < extent.levels(); z++) {
            for (int x = 0; x < extent.width(); x++) {
                for (int y = 0; y < extent.height(); y++) {
                    labels[extent.number(x, y, z)] = Integer.parseInt(words[word++]);
                }
            }
        }
    }

    /** Writes it as a user would: tiles of equal weight with their neighbours, the label of its first cell below and air above. */
    Path writeBiome(Path file) throws IOException {
        StringBuilder yaml = new StringBuilder("id: example\ngrid: stacked\n");
        yaml.append("bottom: [" + tile(labels[0]) + "]\ntop: [" + EMPTY + "]\ntiles:\n");
        for (int label : IntStream.of(labels).distinct().sorted().toArray()) {
            yaml.append("  " + tile(label) + ":\n    neighbors:\n");
            for (int direction = 0; direction < grid.directions(); direction++) {
                yaml.append("      " + grid.topology().name(direction) + ": " + neighbors(label, direction) + "\n");
            }
        }
        return Files.writeString(file, yaml);
    }

    private List<String> neighbors(int label, int direction) {
        return IntStream.range(0, labels.length)
                .filter(cell -> labels[cell] == label)
                .map(cell -> grid.neighbor(cell, direction))
                .filter(other -> other != Grid.OUTSIDE)
                .mapToObj(other -> tile(labels[other]))
                .distinct()
                .toList();
    }

    private static String tile(int label) {
        return label == 0 ? EMPTY : "piece" + label;
    }
}
