package org.biomeforge.sketch.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.review.Flood;

/** A picture of a map's shape. People paint the shape, or draw only a line round it. */
final class OutlinePicture implements Drawing {
    /** A smaller picture is drawn a pixel to a cell, where a thin ring is more likely a track than a line. */
    private static final int LEAST_SIDE_OF_A_LINE_DRAWING = 64;

    private static final int LEAST_STROKES_A_SIDE = 20;
    private static final int LEAST_ENCLOSED_FOR_EACH_INKED = 3;

    private final String name;
    private final Grid grid;
    private final BitSet ink;

    OutlinePicture(String name, Extent extent, BitSet ink) {
        this.name = name;
        this.ink = ink;
        grid = new Grid(extent, Wrap.NONE);
    }

    @Override
    public Extent extent() {
        return grid.extent();
    }

    @Override
    public Mark[] marksFor(Extent map) {
        BitSet enclosed = enclosed();
        double stroke = strokeWidth();
        double pixelsACell = Math.max((double) grid.width() / map.width(), (double) grid.height() / map.height());
        boolean tooThinForCells = pixelsACell > 1 && stroke < pixelsACell;
        BitSet shape = (BitSet) ink.clone();
        if (!enclosed.isEmpty() && (tooThinForCells || looksLikeALine(stroke, enclosed))) {
            shape.or(enclosed);
            warn("this looks like a line drawing, so all that its lines enclose is part of the map");
        } else if (tooThinForCells) {
            warn("its strokes are thinner than a cell and enclose nothing, so the map is only scattered cells;"
                    + " close the line, or fill the shape");
        }
        return IntStream.range(0, grid.size())
                .mapToObj(pixel -> shape.get(pixel) ? Mark.ANY : Mark.BLANK)
                .toArray(Mark[]::new);
    }

    private boolean looksLikeALine(double stroke, BitSet enclosed) {
        int side = Math.min(grid.width(), grid.height());
        return side >= LEAST_SIDE_OF_A_LINE_DRAWING
                && stroke * LEAST_STROKES_A_SIDE < side
                && enclosed.cardinality() > LEAST_ENCLOSED_FOR_EACH_INKED * ink.cardinality();
    }

    /** The paper that cannot be reached from the picture's rim. */
    private BitSet enclosed() {
        BitSet enclosed = (BitSet) ink.clone();
        enclosed.flip(0, grid.size());
        IntStream rim = IntStream.range(0, grid.size()).filter(pixel -> grid.isOnRim(pixel) && !ink.get(pixel));
        new Flood(grid).run(rim, pixel -> !ink.get(pixel)).cells().forEach(enclosed::clear);
        return enclosed;
    }

    /** On average. A stroke's area is its width times its length, and it has paper along that length twice. */
    private double strokeWidth() {
        long boundary = 0;
        for (int pixel = ink.nextSetBit(0); pixel >= 0; pixel = ink.nextSetBit(pixel + 1)) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int beside = grid.neighbor(pixel, direction);
                boundary += beside != Grid.OUTSIDE && !ink.get(beside) ? 1 : 0;
            }
        }
        return boundary == 0 ? Double.POSITIVE_INFINITY : 2.0 * ink.cardinality() / boundary;
    }

    private void warn(String message) {
        ReadLog.warn(Problem.warning(Place.of(name), message));
    }
}
