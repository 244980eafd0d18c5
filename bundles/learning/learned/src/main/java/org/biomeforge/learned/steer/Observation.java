package org.biomeforge.learned.steer;

/** The network's inputs, written in order. It is reused. */
final class Observation {
    private static final float MOST = 4;

    private final float[] values;
    private int written;

    Observation(int size) {
        values = new float[size];
    }

    void add(float value) {
        values[written++] = Math.max(-MOST, Math.min(MOST, value));
    }

    /** Keeps a small value as it is, and takes about the root of a large one. */
    void addSquashed(float value) {
        add(value / (float) Math.sqrt(1 + Math.abs(value)));
    }

    /** Returns the values, and starts again. */
    float[] finish() {
        if (written != values.length) {
            throw new IllegalStateException(written + " values were written, of " + values.length);
        }
        written = 0;
        return values;
    }
}
