package org.biomeforge.operations;

import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/**
 * A tile as it is held against another.
 *
 * @param part the cell of a large tile that is lined up with the other tile, counted in the upright tile
 */
public record TilePose(String tile, Turn turn, Cell part) {
    /** As a piece stands on a map. */
    public static TilePose of(Piece piece, Topology topology) {
        Cell part = new Footprint(topology, piece.turn()).upright(piece.part()).cell();
        return new TilePose(piece.tile(), piece.turn(), part);
    }

    TilePose withTurn(Turn other) {
        return new TilePose(tile, other, part);
    }

    TilePose withPart(Cell other) {
        return new TilePose(tile, turn, other);
    }
}
