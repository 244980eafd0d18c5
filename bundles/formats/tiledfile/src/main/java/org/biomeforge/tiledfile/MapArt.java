package org.biomeforge.tiledfile;

import java.util.Optional;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;

/** Draws what a map has beyond the tiles of its owner's tilesets. */
public interface MapArt {
    /** A piece as it stands, alone and from above; empty if nothing of it is drawn. */
    Optional<Sprite> piece(Piece piece, int cellPixels);

    /** An object's token, which is square. */
    Sprite token(MapObject object, int side);

    /** What lies over a fogged cell, as ARGB. */
    int fogColor();
}
