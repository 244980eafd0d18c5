package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Topology;

/** The outline and colours along one side of a tile, clockwise. */
record SideProfile(List<Column> columns) {
    private static final int COLUMNS = 64;

    /** How many columns may differ between two sides that fit. */
    private static final int MOST_UNLIKE = 4;

    /** A column that is this much higher than another is a fence or a post, and counts as several. */
    private static final double STEP = 0.1;

    private static final int STEP_COST = 3;
    private static final double HEIGHT_TOLERANCE = 0.018;

    /** How far in from the side it is measured: on the rim, past a gap between tiles, past paint, and well inside. */
    private static final double RIM = 0.01;

    private static final double PAST_GAP = 0.025;
    private static final double PAST_PAINT = 0.075;
    private static final double DEEP = 0.25;

    static final SideProfile EMPTY = new SideProfile(Collections.nCopies(COLUMNS, Column.EMPTY));
    static final SideProfile FULL = new SideProfile(Collections.nCopies(COLUMNS, Column.FULL));

    static SideProfile of(Surface surface, Topology topology, int side) {
        List<Column> rim = inside(surface, topology, side, RIM).columns;
        List<Column> pastGap = inside(surface, topology, side, PAST_GAP).columns;
        List<Column> inner = inside(surface, topology, side, PAST_PAINT).columns;
        List<Column> deep = inside(surface, topology, side, DEEP).columns;
        return new SideProfile(IntStream.range(0, COLUMNS)
                .mapToObj(at -> (rim.get(at).isEmpty() ? pastGap : rim).get(at).seenWith(inner.get(at), deep.get(at)))
                .map(topology.hasLevels() ? Column::withinLevel : Column::withoutBottom)
                .toList());
    }

    /** A plain cut, parallel to a side and some way in from it. */
    static SideProfile inside(Surface surface, Topology topology, int side, double inset) {
        return new SideProfile(surface.alongSide(topology, side, inset, COLUMNS).stream()
                .map(Column::of)
                .toList());
    }

    SideProfile reversed() {
        List<Column> backward = new ArrayList<>(columns);
        Collections.reverse(backward);
        return new SideProfile(backward);
    }

    Column middle() {
        return columns.get(COLUMNS / 2);
    }

    /** The middle eighth. */
    List<Column> middlePart() {
        return columns.subList(COLUMNS * 7 / 16, COLUMNS * 9 / 16);
    }

    /** Whether it is the same from end to end. */
    boolean isPlain() {
        return isLike(new SideProfile(Collections.nCopies(COLUMNS, middle())));
    }

    boolean isLike(SideProfile other) {
        return isCoveredBy(other, true) && other.isCoveredBy(this, true);
    }

    boolean hasOutlineOf(SideProfile other) {
        return isCoveredBy(other, false) && other.isCoveredBy(this, false);
    }

    boolean beginsLike(SideProfile other) {
        Column first = columns.get(1);
        return first.heightApart(other.middle()) <= STEP / 2 && first.sharesColorWith(other.middle());
    }

    /** How many columns differ on the very rim, with no allowance for paint or a shift. */
    long strictDistance(SideProfile other) {
        return IntStream.range(0, COLUMNS)
                .filter(at -> columns.get(at).heightApart(other.columns.get(at)) > HEIGHT_TOLERANCE
                        || !Column.isAlike(
                                columns.get(at).rgb(), other.columns.get(at).rgb()))
                .count();
    }

    /** How many columns change their colour just inside the rim. */
    long paintedColumns() {
        return columns.stream()
                .filter(column -> !Column.isAlike(column.rgb(), column.innerRgb()))
                .count();
    }

    /** Whether nearly every column has its like in the other, in the same place or one to either side. */
    private boolean isCoveredBy(SideProfile other, boolean byColor) {
        int unlike = 0;
        for (int at = 0; at < COLUMNS && unlike <= MOST_UNLIKE; at++) {
            int least = STEP_COST;
            for (int near = Math.max(0, at - 1); near <= Math.min(COLUMNS - 1, at + 1) && least > 0; near++) {
                least = Math.min(least, cost(columns.get(at), other.columns.get(near), byColor));
            }
            unlike += least;
        }
        return unlike <= MOST_UNLIKE;
    }

    private static int cost(Column one, Column other, boolean byColor) {
        double apart = one.heightApart(other);
        if (apart > STEP) {
            return STEP_COST;
        }
        return apart > HEIGHT_TOLERANCE || byColor && !one.sharesColorWith(other) ? 1 : 0;
    }
}
