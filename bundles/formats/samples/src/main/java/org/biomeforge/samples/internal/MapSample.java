package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;

/** A map as a sample. Its objects and fog are no part of it. */
final class MapSample {
    private MapSample() {}

    static Sample read(Path file, TileMap map, SampleTiles tiles) {
        Sample.checkSize(map.width(), map.height(), "use a smaller map");
        List<TurnedTile> cells = new ArrayList<>();
        for (int cell = 0; cell < map.extent().size(); cell++) {
            checkWhole(map, cell);
            cells.add(place(
                    map.at(cell), new Footprint(map.topology(), map.at(cell).turn()), tiles));
        }
        return new Sample(file, map.extent(), cells);
    }

    private static TurnedTile place(Piece piece, Footprint footprint, SampleTiles tiles) {
        // An image that was drawn for one turn makes a tile of its own, which must not be turned again.
        boolean drawnTurned = piece.lookOrPlain().isImageTurned();
        Part upright = drawnTurned ? piece.part() : footprint.upright(piece.part());
        Part size = upright.at(Cell.of(0, 0)).orElseThrow();
        SampleTile tile = tiles.get(
                List.of(piece.tile(), size, drawnTurned ? piece.turn() : ""),
                piece.isBlank() ? "outside" : piece.tile(),
                name -> new SampleTile(
                        name, piece.lookOrPlain(), piece.passable(), piece.opaque(), piece.climbable(), size, true));
        return new TurnedTile(tile, drawnTurned ? Turn.NONE : piece.turn());
    }

    private static void checkWhole(TileMap map, int cell) {
        Piece piece = map.at(cell);
        Extent extent = map.extent();
        Footprint footprint = new Footprint(map.topology(), piece.turn());
        for (int direction = 0; direction < map.topology().directions(); direction++) {
            Optional<Part> next = footprint.beyond(piece.part(), direction);
            if (next.isEmpty()) {
                continue;
            }
            Cell beside = map.topology().neighbor(extent.cell(cell), direction);
            String subject = "the " + piece.tile() + " at " + extent.name(cell);
            if (!extent.contains(beside)) {
                throw new InputException("its rim cuts through " + subject + "; use a map that is not a chunk");
            }
            if (!continues(piece, next.get(), map.at(beside))) {
                throw new InputException(subject + " does not stand whole");
            }
        }
    }

    private static boolean continues(Piece piece, Part wanted, Piece next) {
        return next.tile().equals(piece.tile())
                && next.turn().equals(piece.turn())
                && next.part().equals(wanted)
                && next.lookOrPlain().isImageTurned() == piece.lookOrPlain().isImageTurned();
    }
}
