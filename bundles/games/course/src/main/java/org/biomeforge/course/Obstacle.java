package org.biomeforge.course;

/** A tower that a course must go round. It is as high as need be, so only its footprint is given, by its middle. */
public record Obstacle(double x, double z, double width, double depth) {
    public static final Span SIDES = new Span(0.1, 10_000);

    /** @throws org.biomeforge.api.error.InputException if a number is out of range */
    public Obstacle {
        Site.COORDINATES.check("an obstacle's x", x);
        Site.COORDINATES.check("an obstacle's z", z);
        SIDES.check("an obstacle's width", width);
        SIDES.check("an obstacle's depth", depth);
    }

    /** Whether a point is inside it, or within a margin of it. */
    public boolean covers(double pointX, double pointZ, double margin) {
        return Math.abs(pointX - x) < width / 2 + margin && Math.abs(pointZ - z) < depth / 2 + margin;
    }
}
