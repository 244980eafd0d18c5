package org.biomeforge.android.draw;

import org.biomeforge.android.space.Matrix4;

/**
 * Chooses what a frame draws of each chunk: whether it is seen, from which side, and at which level of detail. All
 * chunks get the same error in pixels, which is the least that fits the budget. Planning allocates nothing.
 */
public final class ViewPlan {
    static final int UNSEEN = -1;

    /** Nobody sees a detail that covers so little of a pixel. */
    private static final double LEAST_PIXELS_OF_ERROR = 0.25;

    private static final double MOST_PIXELS_OF_ERROR = 1e9;
    private static final int SEARCH_STEPS = 14;

    /** A plan takes in a margin round the screen and round the eye, so that it lasts while a hand trembles. */
    private static final double SCREEN_MARGIN = 1.08;

    private static final double EYE_MARGIN = 0.01;
    private static final double MOST_CHANGE_OF_SIZE = 1.12;

    /** In cells. The eye may be inside a chunk. */
    private static final double LEAST_DISTANCE = 0.5;

    final Chunk[] chunks;
    /** By chunk: its level of detail, or {@link #UNSEEN}. */
    final int[] levels;

    final int[] facings;

    private final double[] pixelsACell;
    private final double[] eye = new double[3];
    /** How many pixels a cell covers when it is one cell away. */
    private double focalLength;

    private boolean planned;
    private long triangles;
    private double pixelsOfError;

    public ViewPlan(RenderModel model) {
        chunks = model.chunks;
        levels = new int[chunks.length];
        facings = new int[chunks.length];
        pixelsACell = new double[chunks.length];
    }

    /** Says whether it had to plan anew. The screen's height is in pixels. */
    public boolean update(Matrix4 mapToClip, int screenHeight) {
        mapToClip.findEye(eye);
        focalLength = screenHeight / 2.0 * mapToClip.lengthOfRow(1) / mapToClip.lengthOfRow(3);
        if (planned && stillHolds(mapToClip)) {
            return false;
        }
        for (int index = 0; index < chunks.length; index++) {
            Bounds bounds = chunks[index].bounds;
            double distance = distanceTo(bounds);
            levels[index] = bounds.mayBeSeen(mapToClip, SCREEN_MARGIN) ? 0 : UNSEEN;
            facings[index] = Facing.of(bounds, eye[0], eye[1], eye[2], EYE_MARGIN * distance);
            pixelsACell[index] = focalLength / distance;
        }
        fitBudget();
        planned = true;
        return true;
    }

    private double distanceTo(Bounds bounds) {
        return Math.max(LEAST_DISTANCE, bounds.distanceTo(eye[0], eye[1], eye[2]));
    }

    private boolean stillHolds(Matrix4 mapToClip) {
        for (int index = 0; index < chunks.length; index++) {
            Bounds bounds = chunks[index].bounds;
            if (bounds.mayBeSeen(mapToClip, 1)) {
                double growth = focalLength / distanceTo(bounds) / pixelsACell[index];
                boolean isTurned =
                        facings[index] != Facing.ANY && facings[index] != Facing.of(bounds, eye[0], eye[1], eye[2], 0);
                if (levels[index] == UNSEEN || isTurned || Math.max(growth, 1 / growth) > MOST_CHANGE_OF_SIZE) {
                    return false;
                }
            } else if (levels[index] != UNSEEN && !bounds.mayBeSeen(mapToClip, SCREEN_MARGIN * SCREEN_MARGIN)) {
                return false;
            }
        }
        return true;
    }

    private void fitBudget() {
        double tooFine = LEAST_PIXELS_OF_ERROR;
        if (fits(tooFine)) {
            return;
        }
        double enough = MOST_PIXELS_OF_ERROR;
        for (int step = 0; step < SEARCH_STEPS; step++) {
            double between = Math.sqrt(tooFine * enough);
            if (fits(between)) {
                enough = between;
            } else {
                tooFine = between;
            }
        }
        fits(enough);
    }

    /** Sets the levels for an error in pixels, and says whether they are within the budget. */
    private boolean fits(double error) {
        pixelsOfError = error;
        triangles = 0;
        for (int index = 0; index < chunks.length; index++) {
            if (levels[index] != UNSEEN) {
                int level = Detail.within(error / pixelsACell[index]);
                levels[index] = level;
                triangles += chunks[index].triangles(level, facings[index])
                        + (chunks[index].hasPaintedGround(level) ? 2 : 0);
            }
        }
        return triangles <= Budget.VIEW_TRIANGLES;
    }

    boolean isEyeAbove(double height) {
        return eye[1] > height;
    }

    /** How many it draws. */
    public long triangles() {
        return triangles;
    }

    /** The size on the screen of the largest details that it may leave out. */
    public double pixelsOfError() {
        return pixelsOfError;
    }
}
