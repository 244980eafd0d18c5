package org.biomeforge.wfc.internal.zones;

import java.util.Arrays;
import org.biomeforge.api.biome.ZoneLayout;

/** Cuts a zone from a smooth field. The heights of the cuts are taken from the map itself, so even a small one has its share. */
final class NoisePatches {
    private static final int MOST_SAMPLES_A_SIDE = 32;

    /** So that the samples are not much closer than the field's finest bumps. */
    private static final int SAMPLES_A_PATCH = 5;

    private final Plane plane;
    private final double scale;
    private final double[] sortedSamples;

    NoisePatches(Plane plane, double scale) {
        this.plane = plane;
        this.scale = scale;
        double[] easts = samplePositions(plane.across());
        double[] souths = samplePositions(plane.down());
        SmoothField field = field();
        sortedSamples = new double[easts.length * souths.length];
        int taken = 0;
        for (double south : souths) {
            for (double east : easts) {
                sortedSamples[taken++] = field.at(east, south);
            }
        }
        Arrays.sort(sortedSamples);
    }

    SmoothField field() {
        return new SmoothField(plane.across(), plane.down(), scale, plane.seedFor("noise", scale));
    }

    private double[] samplePositions(Axis axis) {
        double length = axis.endless() ? MOST_SAMPLES_A_SIDE * scale * 0.9 : axis.span();
        double[] positions = new double[(int) Math.min(MOST_SAMPLES_A_SIDE, SAMPLES_A_PATCH * (1 + length / scale))];
        Arrays.setAll(positions, index -> (index + 0.5) * length / positions.length);
        return positions;
    }

    /** @param heights those of its {@link #field} in the stencil's area */
    void draw(ZoneLayout.Noise noise, double[] heights, Stencil stencil) {
        stencil.addBetween(heights, heightAbove(noise.min()), heightAbove(noise.max()));
    }

    /** The height below which that fraction of the map lies. */
    private double heightAbove(double fraction) {
        if (fraction <= 0 || fraction >= 1) {
            return fraction <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return sortedSamples[(int) (fraction * sortedSamples.length)];
    }
}
