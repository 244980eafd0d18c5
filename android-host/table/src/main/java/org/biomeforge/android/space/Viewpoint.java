package org.biomeforge.android.space;

/** A way of holding the map before the eye. */
interface Viewpoint {
    /** Sets a matrix to take the map's cells to clip space. */
    void project(Matrix4 mapToClip, MapBounds bounds);

    void zoom(double factor, MapBounds bounds);

    /** Turns the map clockwise. */
    void turn(double radians);

    /** Moves the map along its own axes, by cells. */
    void slide(double east, double south, MapBounds bounds);

    static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
