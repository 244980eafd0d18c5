package org.biomeforge.android.space;

/** The camera of the plain 3D table. At first it fits the whole map between the controls. */
final class OrbitViewpoint implements Viewpoint {
    private static final double SLOPE = Math.tan(Math.toRadians(19));
    private static final double HOME_TILT = Math.toRadians(54);
    private static final double LOWEST_TILT = Math.toRadians(12);
    private static final double SHARE_OF_WIDTH = 0.96;
    private static final double SHARE_OF_HEIGHT = 0.68;
    private static final double NEAREST_CELLS = 5;
    private static final double FURTHEST_ZOOM = 0.6;
    /** Of a stacked map's height. Its upper levels are mostly air. */
    private static final double SHARE_BELOW_FOCUS = 0.3;

    private final Matrix4 home = new Matrix4().tilt(HOME_TILT);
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
    public void project(Matrix4 mapToClip, MapBounds bounds) {
        double fitting = fittingDistance(bounds);
        nearestZoom = Math.max(1, fitting / NEAREST_CELLS);
        double distance = fitting / zoom;
        mapToClip
                .perspective(SLOPE, aspect, distance / 8, distance + 4 * bounds.longest() + 8)
                .move(0, 0, -distance)
                .tilt(tilt)
                .turn(turn)
                .move(-bounds.east() / 2 - east, -bounds.up() * SHARE_BELOW_FOCUS, -bounds.south() / 2 - south);
    }

    /** The first view is the same to the east and the west, so the four eastern corners settle it. */
    private double fittingDistance(MapBounds bounds) {
        double x = bounds.east() / 2;
        double z = bounds.south() / 2;
        double bottom = -bounds.up() * SHARE_BELOW_FOCUS;
        double top = bottom + bounds.up();
        double forBottom = Math.max(distanceToSee(x, bottom, z), distanceToSee(x, bottom, -z));
        double forTop = Math.max(distanceToSee(x, top, z), distanceToSee(x, top, -z));
        return Math.max(NEAREST_CELLS, Math.max(forBottom, forTop));
    }

    private double distanceToSee(double x, double y, double z) {
        double across = Math.abs(home.apply(0, x, y, z)) / (SLOPE * aspect * SHARE_OF_WIDTH);
        double down = Math.abs(home.apply(1, x, y, z)) / (SLOPE * SHARE_OF_HEIGHT);
        return home.apply(2, x, y, z) + Math.max(across, down);
    }

    @Override
    public void zoom(double factor, MapBounds bounds) {
        zoom = Viewpoint.clamp(zoom * factor, FURTHEST_ZOOM, nearestZoom);
    }

    @Override
    public void turn(double radians) {
        turn += radians;
    }

    void tilt(double radians) {
        tilt = Viewpoint.clamp(tilt + radians, LOWEST_TILT, Math.PI / 2);
    }

    @Override
    public void slide(double byEast, double bySouth, MapBounds bounds) {
        east = Viewpoint.clamp(east - byEast, -bounds.east() / 2, bounds.east() / 2);
        south = Viewpoint.clamp(south - bySouth, -bounds.south() / 2, bounds.south() / 2);
    }
}
