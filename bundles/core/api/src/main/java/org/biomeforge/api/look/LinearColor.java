package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/** A colour in linear light, as materials have it. That of a light may be above 1. */
public record LinearColor(double red, double green, double blue) {
    /** No light. */
    public static final LinearColor BLACK = new LinearColor(0, 0, 0);

    /** It changes no colour that it multiplies. */
    public static final LinearColor WHITE = new LinearColor(1, 1, 1);

    /** @throws InputException unless each part is a number, 0 or more */
    public LinearColor {
        if (!(red >= 0 && green >= 0 && blue >= 0 && Double.isFinite(red + green + blue))) {
            throw new InputException("a material's colours must be numbers, 0 or more");
        }
    }

    /** From the first three numbers. One below 0 counts as 0. */
    public static LinearColor of(double... parts) {
        return new LinearColor(Math.max(0, parts[0]), Math.max(0, parts[1]), Math.max(0, parts[2]));
    }

    /** Converts one part of an sRGB colour, from 0 to 1. */
    public static float toLinear(float srgb) {
        return (float) (srgb <= 0.04045 ? srgb / 12.92 : StrictMath.pow((srgb + 0.055) / 1.055, 2.4));
    }

    /** From 0 to 1, however bright the light. */
    public static float toSrgb(double linear) {
        double clamped = Math.max(0, Math.min(1, linear));
        return (float)
                Math.min(1, clamped <= 0.0031308 ? clamped * 12.92 : 1.055 * StrictMath.pow(clamped, 1 / 2.4) - 0.055);
    }

    /** Red, green and blue. */
    public double[] toArray() {
        return new double[] {red, green, blue};
    }

    /** A brighter or darker copy. */
    public LinearColor times(double factor) {
        return of(red * factor, green * factor, blue * factor);
    }

    /** The greatest of its three parts. */
    public double brightest() {
        return Math.max(red, Math.max(green, blue));
    }

    /** As 0xRRGGBB in sRGB. */
    public int toRgb() {
        return Math.round(toSrgb(red) * 255) << 16
                | Math.round(toSrgb(green) * 255) << 8
                | Math.round(toSrgb(blue) * 255);
    }
}
