package org.biomeforge.android.draw;

import java.util.Arrays;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Ray.Point;

/** A small square picture of triangles, drawn without the graphics card and without perspective or light. */
final class Raster {
    static final int NONE = -1;

    /** So that a sample on the edge between two triangles falls in both, and not in neither. */
    private static final double SEAM = -1e-6;

    final int side;
    /** For each pixel, the id of the nearest triangle, or {@link #NONE}. */
    final int[] ids;
    /** Meaningful where there is an id. */
    final int[] colors;

    /** To a column, a row, and a height that grows toward the eye. */
    final Matrix4 projection = new Matrix4();

    private final Materials materials;
    private final float[] heights;
    private final double[] columns = new double[3];
    private final double[] rows = new double[3];
    private final double[] cornerHeights = new double[3];

    Raster(int side, Materials materials) {
        this.side = side;
        this.materials = materials;
        ids = new int[side * side];
        colors = new int[side * side];
        heights = new float[side * side];
        clear();
    }

    void clear() {
        Arrays.fill(ids, NONE);
        Arrays.fill(heights, Float.NEGATIVE_INFINITY);
    }

    void draw(Triangle triangle, int id) {
        for (int corner = 0; corner < 3; corner++) {
            Point at = triangle.corner(corner).position();
            columns[corner] = projection.apply(0, at.x(), at.y(), at.z()) - 0.5;
            rows[corner] = projection.apply(1, at.x(), at.y(), at.z()) - 0.5;
            cornerHeights[corner] = projection.apply(2, at.x(), at.y(), at.z());
        }
        double acrossB = columns[1] - columns[0];
        double downB = rows[1] - rows[0];
        double acrossC = columns[2] - columns[0];
        double downC = rows[2] - rows[0];
        double perArea = 1 / (acrossB * downC - acrossC * downB);
        if (!Double.isFinite(perArea)) {
            return;
        }
        int firstColumn = first(columns);
        int lastColumn = last(columns);
        int lastRow = last(rows);
        for (int row = first(rows); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double b = ((column - columns[0]) * downC - (row - rows[0]) * acrossC) * perArea;
                double c = ((row - rows[0]) * acrossB - (column - columns[0]) * downB) * perArea;
                if (b > SEAM && c > SEAM && 1 - b - c > SEAM) {
                    plot(row * side + column, triangle, id, b, c);
                }
            }
        }
    }

    /** @param b the weight of the second corner, as {@code c} is that of the third */
    private void plot(int pixel, Triangle triangle, int id, double b, double c) {
        float height = (float) ((1 - b - c) * cornerHeights[0] + b * cornerHeights[1] + c * cornerHeights[2]);
        if (height > heights[pixel]) {
            int color = materials.colorAt(triangle, b, c);
            if (color != Materials.HOLE) {
                heights[pixel] = height;
                ids[pixel] = id;
                colors[pixel] = color;
            }
        }
    }

    private static int first(double[] three) {
        return (int) Math.max(0, Math.ceil(Math.min(three[0], Math.min(three[1], three[2]))));
    }

    private int last(double[] three) {
        return (int) Math.min(side - 1, Math.floor(Math.max(three[0], Math.max(three[1], three[2]))));
    }
}
