package org.biomeforge.android.space;

import org.biomeforge.scene.shapes.ArMarker;

/** Where the map stands from its anchor on a real table, in metres. */
final class AnchoredViewpoint implements Viewpoint {
    private static final double USUAL_SPAN = 0.5;
    private static final double LEAST_SPAN = 0.1;
    private static final double MOST_SPAN = 8;
    /** Far from its anchor, the map would swing with each correction that ARCore makes. */
    private static final double MOST_OFFSET = 4;

    /** A pinch holds at an inch a cell while it is within this factor of it. */
    private static final double SNAP = 1.12;

    /** On the marker, the cells of a map that would be longer than this are halved until it is not. */
    private static final double MOST_SPAN_ON_MARKER = 64 * Viewport.INCH;

    private static final double MARKER_TO_MAP = (ArMarker.INCHES / 2 + ArMarker.INCHES_FROM_PAGE_TOP) * Viewport.INCH;

    final Matrix4 anchorToClip = new Matrix4();

    /** There, the map's place follows from its size alone, so that every phone agrees on it. */
    boolean onMarker;

    /** Whether a cell is an inch, whichever map is shown. Otherwise the map is {@link #span} long. */
    private boolean snapped;

    /** While it is snapped, the size of cell that the fingers have pinched it to. */
    private double pinched;

    private double span = USUAL_SPAN;
    private double turn;
    private double x;
    private double z;

    /** A new anchor faces the user, so the map's south edge is then the near one. */
    void reset() {
        span = USUAL_SPAN;
        snapped = false;
        turn = 0;
        x = 0;
        z = 0;
    }

    void snap() {
        snapped = true;
        pinched = Viewport.INCH;
    }

    double cellSize(MapBounds bounds) {
        if (!onMarker) {
            return snapped ? Viewport.INCH : span / bounds.longest();
        }
        double cell = Viewport.INCH;
        while (cell * bounds.longest() > MOST_SPAN_ON_MARKER) {
            cell /= 2;
        }
        return cell;
    }

    @Override
    public void project(Matrix4 mapToClip, MapBounds bounds) {
        double cell = cellSize(bounds);
        mapToClip.set(anchorToClip);
        if (onMarker) {
            mapToClip.move(0, 0, -MARKER_TO_MAP - cell * bounds.south() / 2);
        } else {
            mapToClip.move(x, 0, z).turn(turn);
        }
        mapToClip.scale(cell).move(-bounds.east() / 2, Viewport.PLINTH, -bounds.south() / 2);
    }

    @Override
    public void zoom(double factor, MapBounds bounds) {
        double longest = bounds.longest();
        double least = Math.min(LEAST_SPAN / longest, Viewport.INCH);
        double most = Math.max(MOST_SPAN / longest, Viewport.INCH);
        if (factor != 1) {
            pinched = Viewpoint.clamp((snapped ? pinched : span / longest) * factor, least, most);
            snapped = pinched < Viewport.INCH * SNAP && pinched > Viewport.INCH / SNAP;
            span = pinched * longest;
        }
    }

    @Override
    public void turn(double radians) {
        turn += radians;
    }

    @Override
    public void slide(double east, double south, MapBounds bounds) {
        double cell = cellSize(bounds);
        x = Viewpoint.clamp(x + cell * (east * Math.cos(turn) - south * Math.sin(turn)), -MOST_OFFSET, MOST_OFFSET);
        z = Viewpoint.clamp(z + cell * (east * Math.sin(turn) + south * Math.cos(turn)), -MOST_OFFSET, MOST_OFFSET);
    }
}
