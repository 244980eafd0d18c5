package org.biomeforge.android.space;

/** Where the map stands from its anchor on a real table, in metres. */
final class AnchoredViewpoint implements Viewpoint {
    private static final double USUAL_SPAN = 0.5;
    private static final double LEAST_SPAN = 0.1;
    private static final double MOST_SPAN = 8;
    /** Far from its anchor, the map would swing with each correction that ARCore makes. */
    private static final double MOST_OFFSET = 4;

    final Matrix4 anchorToClip = new Matrix4();

    private double span = USUAL_SPAN;
    private double turn;
    private double x;
    private double z;

    /** ARCore turns a new anchor to face the user, so the map's south edge is then the near one. */
    void reset() {
        span = USUAL_SPAN;
        turn = 0;
        x = 0;
        z = 0;
    }

    @Override
    public void project(Matrix4 mapToClip, MapBounds bounds) {
        mapToClip
                .set(anchorToClip)
                .move(x, 0, z)
                .turn(turn)
                .scale(span / bounds.longest())
                .move(-bounds.east() / 2, Viewport.PLINTH, -bounds.south() / 2);
    }

    @Override
    public void zoom(double factor) {
        span = Viewpoint.clamp(span * factor, LEAST_SPAN, MOST_SPAN);
    }

    @Override
    public void turn(double radians) {
        turn += radians;
    }

    @Override
    public void slide(double east, double south, MapBounds bounds) {
        double cell = span / bounds.longest();
        x = Viewpoint.clamp(x + cell * (east * Math.cos(turn) - south * Math.sin(turn)), -MOST_OFFSET, MOST_OFFSET);
        z = Viewpoint.clamp(z + cell * (east * Math.sin(turn) + south * Math.cos(turn)), -MOST_OFFSET, MOST_OFFSET);
    }
}
