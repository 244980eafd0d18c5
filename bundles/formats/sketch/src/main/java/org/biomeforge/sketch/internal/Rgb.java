package org.biomeforge.sketch.internal;

/** A colour as a point in space. */
record Rgb(double red, double green, double blue) {
    /** Alpha is ignored. */
    static Rgb of(int packed) {
        return new Rgb((packed >> 16) & 0xFF, (packed >> 8) & 0xFF, packed & 0xFF);
    }

    double distanceTo(Rgb other) {
        Rgb gap = minus(other);
        return Math.sqrt(gap.dot(gap));
    }

    /** How far it is from the nearest mixture of two colours. */
    double distanceToBlend(Rgb one, Rgb other) {
        Rgb line = other.minus(one);
        double part = Math.max(0, Math.min(1, minus(one).dot(line) / line.dot(line)));
        return minus(one).distanceTo(new Rgb(line.red * part, line.green * part, line.blue * part));
    }

    private Rgb minus(Rgb other) {
        return new Rgb(red - other.red, green - other.green, blue - other.blue);
    }

    private double dot(Rgb other) {
        return red * other.red + green * other.green + blue * other.blue;
    }
}
