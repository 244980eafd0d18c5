package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Value;

/** The labels round a tile, as they are written for the upright tile. */
final class TileEdges {
    /** How many labels an {@code up} or a {@code down} has, if it has not just one. */
    static final int CORNERS = 4;

    private static final int MOST_LABELS = 64;

    /** A direction's labels: one list for all its cells, or a list for each in the order of {@link TileCells#facing}. */
    private record Edge(List<List<String>> cells, Value place) {}

    private final Topology topology;
    private Map<Integer, Edge> edges = Map.of();

    TileEdges(Topology topology) {
        this.topology = topology;
    }

    void read(Value value) {
        int sides = topology.sides();
        if (!value.isMapping() && value.commaItems().size() == sides) {
            String count = topology.isHex() ? "six" : "four";
            throw value.wrong(
                    count + " labels could be one a side, or " + count + " along every side; name the sides: {"
                            + String.join(": ..., ", topology.directionNames().subList(0, sides)) + ": ...}");
        }
        edges = Directions.read(value, topology, TileEdges::readEdge);
        long given = edges.keySet().stream().filter(topology::isSide).count();
        if (given > 0 && given < sides) {
            value.warn("only " + given + " of the " + sides + " sides have an edge; the others fit anything");
        }
    }

    private static Edge readEdge(Value edge) {
        List<Value> cells = edge.items().stream().anyMatch(Value::isList) ? edge.items() : List.of(edge);
        if (cells.stream().anyMatch(cell -> cell.commaItems().isEmpty())) {
            throw edge.wrong("an edge needs a label; leave the side out to let it fit anything");
        }
        new Allowance("this edge has", MOST_LABELS, "labels")
                .spend(cells.stream().mapToInt(cell -> cell.commaItems().size()).sum());
        return new Edge(cells.stream().map(TileEdges::labels).collect(Collectors.toList()), edge);
    }

    private static List<String> labels(Value list) {
        return list.commaItems().stream().map(Value::text).collect(Collectors.toList());
    }

    /** Reports the edges that do not suit the tile's size. */
    void check(TileCells cells) {
        edges.forEach((direction, edge) -> {
            List<Part> facing = cells.facing(direction);
            int lists = edge.cells.size();
            int onOneLevel =
                    topology.isSide(direction) ? facing.size() / facing.get(0).levels() : facing.size();
            if (lists != 1 && lists != onOneLevel && lists != facing.size()) {
                edge.place.error("the " + topology.name(direction) + " side has " + facing.size()
                        + (facing.size() == 1 ? " cell" : " cells") + ", but lists of labels for " + lists);
            }
            List<String> labels = edge.cells.get(0);
            if (!topology.isSide(direction) && !edge.cells.stream().allMatch(TileEdges::suitsUpOrDown)) {
                edge.place.error("'" + topology.name(direction) + "' has one label, or four for the corners clockwise"
                        + " from the north-west"
                        + (facing.size() == 1 ? "" : "; for one a cell, write a list of lists"));
            } else if (facing.size() > 1 && lists == 1 && labels.size() == facing.size()) {
                edge.place.warn("each of this side's " + facing.size()
                        + " cells gets all of these labels; for one each, write "
                        + labels.stream().map(List::of).collect(Collectors.toList()));
            }
        });
    }

    private static boolean suitsUpOrDown(List<String> labels) {
        return labels.size() == 1 || labels.size() == CORNERS;
    }

    /** The labels of one cell of the upright tile, by direction. */
    List<List<String>> of(Part part, TileCells cells) {
        List<List<String>> labels = new ArrayList<>();
        for (int direction = 0; direction < topology.directions(); direction++) {
            Optional<Part> next = cells.beyond(part, direction);
            Edge edge = edges.get(direction);
            if (next.isPresent()) {
                labels.add(TileCells.areLinked(part, next.get()) ? allLabels() : List.of());
            } else if (edge == null) {
                labels.add(List.of());
            } else {
                int place = edge.cells.size() == 1 ? 0 : cells.facing(direction).indexOf(part);
                labels.add(edge.cells.get(place % edge.cells.size()));
            }
        }
        return labels;
    }

    private List<String> allLabels() {
        return edges.values().stream()
                .flatMap(edge -> edge.cells.stream().flatMap(List::stream))
                .distinct()
                .collect(Collectors.toList());
    }

    /** Where a cell's labels end up when its tile is flipped and turned. */
    List<List<String>> turned(List<List<String>> upright, Turn turn) {
        List<List<String>> moved = new ArrayList<>(upright);
        for (int direction = 0; direction < upright.size(); direction++) {
            List<String> labels = upright.get(direction);
            if (topology.isSide(direction)) {
                moved.set(topology.move(direction, turn), turn.mirrored() ? Variant.reversed(labels) : labels);
            } else if (labels.size() == CORNERS) {
                moved.set(direction, turnedCorners(labels, turn));
            }
        }
        return moved;
    }

    /** A flip swaps the two northern corners, and the two southern ones. */
    private List<String> turnedCorners(List<String> corners, Turn turn) {
        List<String> moved = new ArrayList<>(
                turn.mirrored() ? List.of(corners.get(1), corners.get(0), corners.get(3), corners.get(2)) : corners);
        Collections.rotate(moved, turn.degrees() / topology.turnDegrees());
        return List.copyOf(moved);
    }
}
