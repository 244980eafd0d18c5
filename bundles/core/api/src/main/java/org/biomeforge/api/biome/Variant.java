package org.biomeforge.api.biome;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;

/** A tile in one orientation, or one cell of a larger tile: what the solver puts in a cell. It is immutable. */
public final class Variant {
    public static final double MOST_WEIGHT = 1e9;

    private final Tile tile;
    private final Orientation orientation;
    private final Part part;
    private final double weight;
    private final Look look;
    private final Map<Side, List<String>> edges;

    /** @throws InputException if no tile can have that weight */
    public Variant(
            Tile tile, Orientation orientation, Part part, double weight, Look look, Map<Side, List<String>> edges) {
        this.tile = tile;
        this.orientation = orientation;
        this.part = part;
        this.weight = checkWeight(weight);
        this.look = look;
        this.edges = Map.copyOf(edges);
    }

    /** A tile of one cell. */
    public Variant(Tile tile, Orientation orientation, double weight, Look look, Map<Side, List<String>> edges) {
        this(tile, orientation, Part.WHOLE, weight, look, edges);
    }

    public Tile tile() {
        return tile;
    }

    public Orientation orientation() {
        return orientation;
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

    /** The labels on each side as it stands, read clockwise. A side with none is left out. */
    public Map<Side, List<String>> edges() {
        return edges;
    }

    /** Whether a cell beside this one must be passable. Of a larger tile, only the middle of its front asks that. */
    public boolean needsFrontage() {
        Side front = orientation.move(Side.SOUTH);
        return tile.needsFrontage()
                && !part.joins(front)
                && (front.east() == 0 ? part.column() == part.columns() / 2 : part.row() == part.rows() / 2);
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
        return edges.getOrDefault(side, List.of());
    }

    /** Whether any of its edges has the label. */
    public boolean carries(String label) {
        for (List<String> edge : edges.values()) {
            if (edge.contains(label)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a map's piece is this variant, whatever its look. */
    public boolean matches(Piece piece) {
        return tile.name().equals(piece.tile()) && orientation.equals(piece.orientation()) && part.equals(piece.part());
    }

    /** As a map's palette holds it. */
    public Piece toPiece() {
        return new Piece(tile.name(), orientation, part, tile.isPassable(), tile.isOpaque(), Optional.of(look));
    }

    /** As pins and messages write it: {@code shore}, or {@code shore@90} when turned. */
    @Override
    public String toString() {
        return orientation.equals(Orientation.UPRIGHT) ? tile.name() : tile.name() + "@" + orientation;
    }
}
