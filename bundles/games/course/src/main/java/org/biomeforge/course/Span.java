package org.biomeforge.course;

import org.biomeforge.api.error.InputException;

/** A range of values. An agent that chooses from one knows it as -1 to 1. */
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

    /** @throws InputException if the value is outside it */
    public double check(String what, double value) {
        if (!contains(value)) {
            throw new InputException(what + " must be from " + Decimals.text(least) + " to " + Decimals.text(most)
                    + ", not " + Decimals.text(value));
        }
        return value;
    }

    public boolean contains(double value) {
        return value >= least && value <= most;
    }
}
