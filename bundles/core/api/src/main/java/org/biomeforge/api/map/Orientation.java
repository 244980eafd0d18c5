package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.InputException;

/** A flip from east to west if {@code mirrored}, then a clockwise turn of 0, 90, 180 or 270 degrees. */
public record Orientation(int rotation, boolean mirrored) {
    public static final Orientation UPRIGHT = new Orientation(0, false);

    /** @throws InputException for any other turn */
    public Orientation {
        if (rotation < 0 || rotation > 270 || rotation % 90 != 0) {
            throw new InputException("rotation must be 0, 90, 180 or 270, not " + rotation);
        }
    }

    /** The upright orientation, with those that turning and flipping add. */
    public static List<Orientation> all(boolean rotate, boolean mirror) {
        List<Orientation> all = new ArrayList<>();
        for (int flips = 0; flips <= (mirror ? 1 : 0); flips++) {
            for (int rotation = 0; rotation <= (rotate ? 270 : 0); rotation += 90) {
                all.add(new Orientation(rotation, flips == 1));
            }
        }
        return List.copyOf(all);
    }

    /** Where a side of the upright tile ends up. */
    public Side move(Side side) {
        return Side.ALL.get(Topology.SQUARE.move(side.ordinal(), Turn.of(this)));
    }

    /** This orientation followed by another. */
    public Orientation then(Orientation next) {
        return Turn.of(this).then(Turn.of(next)).toOrientation();
    }

    /** As pins and messages write it: 90, or 90m when mirrored. */
    @Override
    public String toString() {
        return rotation + (mirrored ? "m" : "");
    }
}
