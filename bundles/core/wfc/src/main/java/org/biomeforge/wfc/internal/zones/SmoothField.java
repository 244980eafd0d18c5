package org.biomeforge.wfc.internal.zones;

import org.biomeforge.api.map.Seeds;

/** Two octaves of value noise over a plane, from -1 to 1. It remembers its last corners, so it serves one thread. */
final class SmoothField {
    /** Not a whole number, so that the lattices of the two octaves do not line up. */
    private static final double FINER = 2.3;

    private static final double FINE_SHARE = 0.3;

    private final Octave coarse;
    private final Octave fine;

    /** @param scale about how far it is from one of the coarse lattice's points to the next */
    SmoothField(Axis across, Axis down, double scale, long seed) {
        coarse = new Octave(across, down, scale, Seeds.at(seed, 0));
        fine = new Octave(across, down, scale / FINER, Seeds.at(seed, 1));
    }

    /** A field that varies along one axis, for the sway of a line. */
    static SmoothField along(Axis axis, double scale, long seed) {
        return new SmoothField(axis, new Axis(scale, false, true), scale, seed);
    }

    double at(double east, double south) {
        return (1 - FINE_SHARE) * coarse.at(east, south) + FINE_SHARE * fine.at(east, south);
    }

    private static final class Octave {
        private final Axis across;
        private final Axis down;
        private final double scale;
        private final long seed;
        private final double columnsACell;
        private final double rowsACell;
        private final double shiftEast;
        private final double shiftSouth;
        private long column = Long.MIN_VALUE;
        private long row;
        private double northWest;
        private double northEast;
        private double southWest;
        private double southEast;

        Octave(Axis across, Axis down, double scale, long seed) {
            this.across = across;
            this.down = down;
            this.scale = scale;
            this.seed = seed;
            columnsACell = 1 / across.spacing(scale);
            rowsACell = 1 / down.spacing(scale);
            shiftEast = Seeds.fraction(Seeds.at(seed, -1));
            shiftSouth = Seeds.fraction(Seeds.at(seed, -2));
        }

        double at(double east, double south) {
            double x = east * columnsACell + shiftEast;
            double y = south * rowsACell + shiftSouth;
            double west = Math.floor(x);
            double north = Math.floor(y);
            if ((long) west != column || (long) north != row) {
                moveTo((long) west, (long) north);
            }
            double eastward = ease(x - west);
            double upper = northWest + eastward * (northEast - northWest);
            double lower = southWest + eastward * (southEast - southWest);
            return upper + ease(y - north) * (lower - upper);
        }

        private void moveTo(long newColumn, long newRow) {
            column = newColumn;
            row = newRow;
            long western = Seeds.at(seed, across.identity(column, scale));
            long eastern = Seeds.at(seed, across.identity(column + 1, scale));
            long northern = down.identity(row, scale);
            long southern = down.identity(row + 1, scale);
            northWest = value(western, northern);
            northEast = value(eastern, northern);
            southWest = value(western, southern);
            southEast = value(eastern, southern);
        }

        private static double value(long columnSeed, long rowNumber) {
            return 2 * Seeds.fraction(Seeds.at(columnSeed, rowNumber)) - 1;
        }

        private static double ease(double part) {
            return part * part * (3 - 2 * part);
        }
    }
}
