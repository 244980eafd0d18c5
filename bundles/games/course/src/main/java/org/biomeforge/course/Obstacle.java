package org.biomeforge.course;

/** A tower that a course must go round. It is as high as need be, so only its footprint is given, by its middle. */
public record Obstacle(double x, double z, double width, double depth) {
    /** Whether a point is inside it, or within a margin of it. */
    public boolean covers(double pointX, double pointZ, double margin) {
        return Math.abs(pointX - x) < width / 2 + margin && Math.abs(pointZ - z) < depth / 2 + margin;
    }
}
