package org.biomeforge.android.space;

/** A way of holding the map before the eye. */
interface Rig {
    /** Sets a matrix to take the map's cells to clip space. */
    void project(Matrix mapToClip, int columns, int rows);

    void zoom(double factor);

    /** Turns the map clockwise. */
    void turn(double radians);

    /** Moves the map along its own axes, by cells. */
    void slide(double east, double south, int columns, int rows);

    static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
