package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** A saved map as a sample. Its objects and fog are no part of it. */
public final class MapSample {
    private MapSample() {}

    public static Sample read(Path file, Engine engine, Swatches swatches) {
        TileMap map = engine.open(file);
        Sample.checkSize(map.width(), map.height(), "use a smaller map");
        List<Sample.Cell> cells = new ArrayList<>();
        for (int cell = 0; cell < map.width() * map.height(); cell++) {
            Piece piece = map.at(cell);
            checkWhole(map, cell);
            // An image that was drawn for one orientation makes a tile of its own, which must not be turned again.
            boolean drawnTurned = piece.lookOrPlain().isImageTurned();
            Part upright = drawnTurned ? piece.part() : piece.uprightPart();
            Object key =
                    List.of(piece.tile(), upright.columns(), upright.rows(), drawnTurned ? piece.orientation() : "");
            Swatch tile = swatches.get(
                    key,
                    piece.isBlank() ? "outside" : piece.tile(),
                    name -> new Swatch(
                            name,
                            piece.lookOrPlain(),
                            piece.passable(),
                            piece.opaque(),
                            new Part(0, 0, upright.columns(), upright.rows()),
                            true));
            cells.add(new Sample.Cell(tile, drawnTurned ? Orientation.UPRIGHT : piece.orientation()));
        }
        return new Sample(file, map.width(), cells);
    }

    private static void checkWhole(TileMap map, int cell) {
        Piece piece = map.at(cell);
        int x = cell % map.width();
        int y = cell / map.width();
        if (!map.footprint(cell).equals(piece.part().footprint(x, y))) {
            throw new InputException("its rim cuts through the " + piece.tile() + " at " + x + "," + y
                    + "; use a map that is not a chunk");
        }
        for (Side side : Side.ALL) {
            if (piece.part().joins(side) && !continues(piece, side, map.at(x + side.east(), y + side.south()))) {
                throw new InputException("the " + piece.tile() + " at " + x + "," + y + " does not stand whole");
            }
        }
    }

    private static boolean continues(Piece piece, Side side, Piece next) {
        return next.tile().equals(piece.tile())
                && next.orientation().equals(piece.orientation())
                && next.part().equals(piece.part().next(side))
                && next.lookOrPlain().isImageTurned() == piece.lookOrPlain().isImageTurned();
    }
}
