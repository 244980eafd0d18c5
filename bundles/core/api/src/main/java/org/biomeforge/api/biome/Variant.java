package org.biomeforge.api.biome;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** A tile in one orientation, or one cell of a larger tile: what the solver puts in a cell. It is immutable. */
public final class Variant {
    public static final double MOST_WEIGHT = 1e9;

    private final Tile tile;
    private final Footprint footprint;
    private final Part part;
    private final double weight;
    private final Look look;
    private final List<List<String>> edges;

    /** A bit for each direction in which the same tile goes on. */
    private final int joints;

    /** @throws InputException if no tile can have that weight */
    public Variant(
            Tile tile, Orientation orientation, Part part, double weight, Look look, Map<Side, List<String>> edges) {
        this(
                tile,
                new Footprint(Topology.SQUARE, Turn.of(orientation)),
                part,
                weight,
                look,
                Side.ALL.stream()
                        .map(side -> edges.getOrDefault(side, List.of()))
                        .collect(Collectors.toList()));
    }

    /**
     * A variant on any kind of grid.
     *
     * @param footprint the kind of grid, and how the tile is turned on it
     * @param edges the labels in each of that grid's directions, as {@link #edge(int)} gives them
     * @throws InputException if no tile can have that weight, or stand so on that grid
     */
    public Variant(Tile tile, Footprint footprint, Part part, double weight, Look look, List<List<String>> edges) {
        this.tile = tile;
        this.footprint = footprint;
        this.part = part;
        this.weight = checkWeight(weight);
        this.look = look;
        this.edges = List.copyOf(edges);
        Topology topology = footprint.topology();
        topology.turn(footprint.turn().degrees(), footprint.turn().mirrored());
        if (edges.size() != topology.directions()) {
            throw new InputException("a tile on a " + topology + " grid has " + topology.directions() + " edges");
        }
        int bits = 0;
        for (int direction = 0; direction < topology.directions(); direction++) {
            bits |= footprint.beyond(part, direction).isPresent() ? 1 << direction : 0;
        }
        joints = bits;
    }

    /** A tile of one cell. */
    public Variant(Tile tile, Orientation orientation, double weight, Look look, Map<Side, List<String>> edges) {
        this(tile, orientation, Part.WHOLE, weight, look, edges);
    }

    public Tile tile() {
        return tile;
    }

    /** Its turn on a grid of squares. A hex may have one that only {@link #turn} can say. */
    public Orientation orientation() {
        return turn().toOrientation();
    }

    /** How its tile is flipped and turned, on any kind of grid. */
    public Turn turn() {
        return footprint.turn();
    }

    /** How its tile's cells lie. */
    public Footprint footprint() {
        return footprint;
    }

    /** Whether the same large tile goes on in a direction. */
    public boolean joins(int direction) {
        return (joints & (1 << direction)) != 0;
    }

    /** Which cell of the tile it is, as the tile stands. */
    public Part part() {
        return part;
    }

    /** This variant's own part of its tile's odds. */
    public double weight() {
        return weight;
    }

    /** That of the whole tile, upright. */
    public Look look() {
        return look;
    }

    /** The labels on each side of a square as it stands, read clockwise. A side with none is left out. A hex has no such sides. */
    public Map<Side, List<String>> edges() {
        Map<Side, List<String>> bySide = new EnumMap<>(Side.class);
        for (Side side : Side.ALL) {
            if (!edge(side).isEmpty()) {
                bySide.put(side, edge(side));
            }
        }
        return Collections.unmodifiableMap(bySide);
    }

    /** Whether a cell beside this one must be passable. Of a larger tile, only the middle of its front asks that. */
    public boolean needsFrontage() {
        return tile.needsFrontage() && footprint.isFront(part);
    }

    /** Returns a weight if a tile can have it. */
    public static double checkWeight(double weight) {
        if (!(weight >= 0 && weight <= MOST_WEIGHT)) {
            throw new InputException("weight must be from 0 to 1000000000, not " + weight);
        }
        return weight;
    }

    /** An edge read the other way: what a facing edge must be to fit it, and what a flip makes of it. */
    public static List<String> reversed(List<String> edge) {
        List<String> reversed = new ArrayList<>(edge);
        Collections.reverse(reversed);
        return reversed;
    }

    public List<String> edge(Side side) {
        return footprint.topology().isHex() ? List.of() : edge(side.ordinal());
    }

    /**
     * The labels in a direction as it stands, which may be none. Those of a side are read clockwise. Up and down have one
     * label, or four for the corners clockwise from the north-west as seen from above.
     */
    public List<String> edge(int direction) {
        return edges.get(direction);
    }

    /** Whether any of its edges has the label. */
    public boolean carries(String label) {
        for (List<String> edge : edges) {
            if (edge.contains(label)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a map's piece is this variant, whatever its look. */
    public boolean matches(Piece piece) {
        return tile.name().equals(piece.tile()) && turn().equals(piece.turn()) && part.equals(piece.part());
    }

    /** As a map's palette holds it. */
    public Piece toPiece() {
        return new Piece(
                tile.name(), turn(), part, tile.isPassable(), tile.isOpaque(), tile.isClimbable(), Optional.of(look));
    }

    /** As pins and messages write it: {@code shore}, or {@code shore@90} when turned. */
    @Override
    public String toString() {
        return turn().equals(Turn.NONE) ? tile.name() : tile.name() + "@" + turn();
    }
}
