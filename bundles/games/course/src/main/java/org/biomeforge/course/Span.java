package org.biomeforge.course;

/** The values that an agent may choose from, which it knows as -1 to 1. */
public record Span(double least, double most) {
    public static final Span UNIT = new Span(-1, 1);

    public double at(double action) {
        return (least + most) / 2 + UNIT.clamp(action) * (most - least) / 2;
    }

    public float actionFor(double value) {
        return (float) ((2 * value - least - most) / (most - least));
    }

    public double clamp(double value) {
        return value < least ? least : value > most ? most : value;
    }

    public boolean contains(double value) {
        return value >= least && value <= most;
    }
}
