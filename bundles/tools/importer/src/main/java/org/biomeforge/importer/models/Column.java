package org.biomeforge.importer.models;

import java.util.List;

/**
 * What stands at one point of a tile.
 *
 * @param bottom the underside of its lowest solid
 * @param ground the top of that solid
 * @param top the top of the highest, which is above the ground where there is a bridge or a roof
 * @param rgb the ground's colour
 * @param innerRgb the colour of the same ground a little further in, so that a line painted on the rim does not count
 */
record Column(double bottom, double ground, double top, int rgb, int innerRgb) {
    private static final double FAR_BELOW = -1000;

    static final Column EMPTY = new Column(FAR_BELOW, FAR_BELOW, FAR_BELOW, 0, 0);
    static final Column FULL = new Column(0, 1, 1, 0, 0);

    /** Solids with less room between them are one. */
    static final double GAP = 0.03;

    private static final double COLOR_TOLERANCE = 36;

    /** Artists shade one material from light to dark, so brightness counts for less than hue. */
    private static final double BRIGHTNESS_WEIGHT = 0.6;

    /** @param hits from the top down. A solid need not have an underside. */
    static Column of(List<Surface.Hit> hits) {
        if (hits.isEmpty()) {
            return EMPTY;
        }
        Surface.Hit ground = hits.get(0);
        double last = ground.height();
        int inside = 0;
        for (Surface.Hit hit : hits) {
            boolean isOnTop = hit.height() == ground.height() && !ground.facesUp();
            if (hit.facesUp() && (isOnTop || inside <= 0 && last - hit.height() > GAP)) {
                ground = hit;
            }
            inside += hit.facesUp() ? 1 : -1;
            last = hit.height();
        }
        return new Column(inside > 0 ? 0 : last, ground.height(), hits.get(0).height(), ground.rgb(), ground.rgb());
    }

    boolean isEmpty() {
        return equals(EMPTY);
    }

    /**
     * A rim's column, less what does not run on into the tile: paint, and awnings or eaves as against a bridge.
     *
     * @param inner a little further in
     * @param deep well inside the tile
     */
    Column seenWith(Column inner, Column deep) {
        boolean bridges = deep.top > deep.ground && Math.abs(deep.top - top) < 5 * GAP;
        boolean isLevel = Math.abs(inner.ground - ground) < GAP;
        return new Column(bottom, ground, bridges ? top : ground, rgb, isLevel ? inner.rgb : rgb);
    }

    /** On a flat grid nobody sees how thick a tile is. */
    Column withoutBottom() {
        return isEmpty() ? this : new Column(0, ground, top, rgb, innerRgb);
    }

    /** On a stacked grid, what reaches the next level is covered by it, so its colour does not count. */
    Column withinLevel() {
        if (isEmpty()) {
            return this;
        }
        double floor = Math.max(0, bottom);
        return ground > 1 - GAP
                ? new Column(floor, 1, 1, 0, 0)
                : new Column(floor, ground, Math.min(1, top), rgb, innerRgb);
    }

    double heightApart(Column other) {
        return Math.max(
                Math.abs(bottom - other.bottom), Math.max(Math.abs(ground - other.ground), Math.abs(top - other.top)));
    }

    boolean sharesColorWith(Column other) {
        return isAlike(rgb, other.rgb)
                || isAlike(rgb, other.innerRgb)
                || isAlike(innerRgb, other.rgb)
                || isAlike(innerRgb, other.innerRgb);
    }

    static boolean isAlike(int rgb, int other) {
        double sum = 0;
        double squares = 0;
        for (int channel = 0; channel < 3; channel++) {
            int difference = Surface.channel(rgb, channel) - Surface.channel(other, channel);
            sum += difference;
            squares += difference * difference;
        }
        double brightness = sum * sum / 3;
        double hue = squares - brightness;
        return hue + BRIGHTNESS_WEIGHT * BRIGHTNESS_WEIGHT * brightness <= COLOR_TOLERANCE * COLOR_TOLERANCE;
    }
}
