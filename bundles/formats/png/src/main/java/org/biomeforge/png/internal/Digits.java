package org.biomeforge.png.internal;

/** Numerals drawn as strokes, so that pictures need no font and are the same on every machine. */
final class Digits {
    /** Each is a line through points on a grid 4 wide and 8 high, written as pairs of x and y. */
    private static final String[] STROKES = {
        "103041473818070110", "1220281838", "0110304143070848", "01103041433414344547381807",
        "38300646", "400003334447381807", "413010010718384744331304", "004018",
        "14030110304143341405071838474534", "071838474130100104153544"
    };

    private static final int ADVANCE = 6;
    private static final double HALF_STROKE = 0.55;

    private final int height;
    private final double unit;

    Digits(int height) {
        this.height = height;
        unit = height / 8.0;
    }

    int height() {
        return height;
    }

    int widthOf(int number) {
        return (int) Math.ceil((Integer.toString(number).length() * ADVANCE - 1) * unit);
    }

    /** How much of a pixel, counted from the number's top left, is inked: from 0 to 1. */
    double cover(int number, int pixelX, int pixelY) {
        String text = Integer.toString(number);
        double y = (pixelY + 0.5) / unit;
        double nearest = Double.MAX_VALUE;
        for (int place = 0; place < text.length() && y > -2 && y < 10; place++) {
            double x = (pixelX + 0.5) / unit - place * ADVANCE - 0.5;
            String points = STROKES[text.charAt(place) - '0'];
            for (int i = 0; i + 3 < points.length(); i += 2) {
                double fromX = x - (points.charAt(i) - '0');
                double fromY = y - (points.charAt(i + 1) - '0');
                int alongX = points.charAt(i + 2) - points.charAt(i);
                int alongY = points.charAt(i + 3) - points.charAt(i + 1);
                double part = Overlay.ramp((fromX * alongX + fromY * alongY) / (alongX * alongX + alongY * alongY));
                nearest = Math.min(nearest, StrictMath.hypot(fromX - part * alongX, fromY - part * alongY));
            }
        }
        return Overlay.ramp((HALF_STROKE - nearest) * unit + 0.5);
    }
}
