package org.biomeforge.android.space;

/** The camera of the plain 3D table. At first it fits the whole map between the controls. */
final class Orbit implements Rig {
    private static final double SLOPE = Math.tan(Math.toRadians(19));
    private static final double HOME_TILT = Math.toRadians(54);
    private static final double LOWEST_TILT = Math.toRadians(12);
    private static final double SHARE_OF_WIDTH = 0.96;
    private static final double SHARE_OF_HEIGHT = 0.68;
    private static final double NEAREST_CELLS = 5;
    private static final double FURTHEST_ZOOM = 0.6;

    private final Matrix home = new Matrix().tilt(HOME_TILT);
    private double aspect = 1;
    private double turn;
    private double tilt = HOME_TILT;
    private double zoom = 1;
    private double nearestZoom = 1;
    /** What it looks at, from the middle of the map. */
    private double east;

    private double south;

    void reset() {
        turn = 0;
        tilt = HOME_TILT;
        zoom = 1;
        east = 0;
        south = 0;
    }

    void shape(double widthOverHeight) {
        aspect = widthOverHeight;
    }

    @Override
    public void project(Matrix mapToClip, int columns, int rows) {
        double fitting = fittingDistance(columns / 2.0, rows / 2.0);
        nearestZoom = Math.max(1, fitting / NEAREST_CELLS);
        double distance = fitting / zoom;
        mapToClip
                .perspective(SLOPE, aspect, distance / 8, distance + 2.0 * (columns + rows) + 8)
                .move(0, 0, -distance)
                .tilt(tilt)
                .turn(turn)
                .move(-columns / 2.0 - east, 0, -rows / 2.0 - south);
    }

    private double fittingDistance(double halfWidth, double halfHeight) {
        double distance = NEAREST_CELLS;
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 == 0 ? halfWidth : -halfWidth;
            double z = corner < 2 ? halfHeight : -halfHeight;
            double across = Math.abs(home.apply(0, x, 0, z)) / (SLOPE * aspect * SHARE_OF_WIDTH);
            double down = Math.abs(home.apply(1, x, 0, z)) / (SLOPE * SHARE_OF_HEIGHT);
            distance = Math.max(distance, home.apply(2, x, 0, z) + Math.max(across, down));
        }
        return distance;
    }

    @Override
    public void zoom(double factor) {
        zoom = Rig.clamp(zoom * factor, FURTHEST_ZOOM, nearestZoom);
    }

    @Override
    public void turn(double radians) {
        turn += radians;
    }

    void tilt(double radians) {
        tilt = Rig.clamp(tilt + radians, LOWEST_TILT, Math.PI / 2);
    }

    @Override
    public void slide(double byEast, double bySouth, int columns, int rows) {
        east = Rig.clamp(east - byEast, -columns / 2.0, columns / 2.0);
        south = Rig.clamp(south - bySouth, -rows / 2.0, rows / 2.0);
    }
}
