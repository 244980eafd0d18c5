package org.biomeforge.yaml.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Side;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Value;

/** How many cells a tile covers when upright, and the labels round it. */
final class Outline {
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[ \t]*[xX×][ \t]*([0-9]{1,9})");

    private static final int MOST_LABELS = 64;

    /** A side's labels: one list for all its cells, or a list for each in clockwise order. */
    private record Edge(List<List<String>> cells, Value place) {}

    private Part corner = Part.WHOLE;
    private Map<Side, Edge> edges = Map.of();

    void readSize(Value value) {
        corner = readSize(value, (columns, rows) -> new Part(0, 0, columns, rows));
    }

    /** Reads a tile's or a map's size, as [2, 3] or 2x3. */
    static <T> T readSize(Value value, BiFunction<Integer, Integer, T> use) {
        Matcher size = SIZE.matcher(
                value.isList() ? String.join("x", value.texts()) : value.text().trim());
        if (!size.matches()) {
            throw value.wrong("size must be [columns, rows], such as [2, 3]");
        }
        return use.apply(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    void readEdges(Value value) {
        if (!value.isMapping() && value.commaItems().size() == Side.ALL.size()) {
            throw value.wrong("four labels could be one a side, or four along every side; name the sides:"
                    + " {north: ..., east: ..., south: ..., west: ...}");
        }
        edges = TileDraft.bySide(value, Outline::readEdge);
        if (!edges.isEmpty() && edges.size() < Side.ALL.size()) {
            value.warn("only " + edges.size() + " of the 4 sides have an edge; the others fit anything");
        }
    }

    private static Edge readEdge(Value edge) {
        List<Value> cells = edge.items().stream().anyMatch(Value::isList) ? edge.items() : List.of(edge);
        if (cells.stream().anyMatch(cell -> cell.items().isEmpty())) {
            throw edge.wrong("an edge needs a label; leave the side out to let it fit anything");
        }
        new Allowance("this edge has", MOST_LABELS, "labels")
                .spend(cells.stream().mapToInt(cell -> cell.commaItems().size()).sum());
        return new Edge(cells.stream().map(Outline::labels).collect(Collectors.toList()), edge);
    }

    private static List<String> labels(Value list) {
        return list.commaItems().stream().map(Value::text).collect(Collectors.toList());
    }

    int longerSide() {
        return Math.max(corner.columns(), corner.rows());
    }

    int cells() {
        return corner.columns() * corner.rows();
    }

    /** Its cells, row by row. Edges that do not suit its size are reported. */
    List<Part> parts() {
        edges.forEach((side, edge) -> {
            int length = side.east() == 0 ? corner.columns() : corner.rows();
            if (edge.cells.size() != 1 && edge.cells.size() != length) {
                edge.place.error("the " + side.id() + " side has " + length + (length == 1 ? " cell" : " cells")
                        + ", but lists of labels for " + edge.cells.size());
            }
            List<String> labels = edge.cells.get(0);
            if (length > 1 && edge.cells.size() == 1 && labels.size() == length) {
                edge.place.warn(
                        "each of this side's " + length + " cells gets all of these labels; for one each, write "
                                + labels.stream().map(List::of).collect(Collectors.toList()));
            }
        });
        return IntStream.range(0, cells())
                .mapToObj(cell ->
                        new Part(cell % corner.columns(), cell / corner.columns(), corner.columns(), corner.rows()))
                .collect(Collectors.toList());
    }

    /** The labels of one cell of the upright tile, on the sides where they end up. */
    Map<Side, List<String>> edgesOf(Part part, Orientation orientation) {
        Map<Side, List<String>> moved = new EnumMap<>(Side.class);
        for (Side side : Side.ALL) {
            List<String> labels = part.joins(side) ? inner(part, side) : outer(part, side);
            if (!labels.isEmpty()) {
                moved.put(orientation.move(side), orientation.mirrored() ? Variant.reversed(labels) : labels);
            }
        }
        return moved;
    }

    private List<String> outer(Part part, Side side) {
        Edge edge = edges.get(side);
        int place =
                switch (side) {
                    case NORTH -> part.column();
                    case EAST -> part.row();
                    case SOUTH -> part.columns() - 1 - part.column();
                    case WEST -> part.rows() - 1 - part.row();
                };
        return edge == null ? List.of() : edge.cells.get(place % edge.cells.size());
    }

    /** Every label runs along the top row and down each column, so networks pass through the tile with no loop. */
    private List<String> inner(Part part, Side side) {
        return side.east() != 0 && part.row() > 0
                ? List.of()
                : edges.values().stream()
                        .flatMap(edge -> edge.cells.stream().flatMap(List::stream))
                        .distinct()
                        .collect(Collectors.toList());
    }
}
