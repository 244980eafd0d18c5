package org.biomeforge.png.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** Numerals and Latin capitals drawn as strokes, so that pictures need no font and are the same on every machine. */
final class StrokeFont {
    private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ .,'-!?:()/";

    /** Each is some lines through points on a grid 4 wide and 8 high, written as pairs of x and y. */
    private static final String[] STROKES = ("103041473818070110|1220281838|0110304143070848|01103041433414344547381807"
                    + "|38300646|400003334447381807|413010010718384744331304|004018"
                    + "|14030110304143341405071838474534|071838474130100104153544"
                    + "|082048 1636|0800304143340434454738 0838|4130100107183847|00304147380800|40000848 0434"
                    + "|400008 0434|41301001071838474525|0008 4048 0444|1030 2028 1838|404738180706|0008 4005 1448"
                    + "|000848|0800254048|08004840|103041473818070110|08003041443505|103041473818070110 2649"
                    + "|08003041433404 2448|413010010314344547381807|0040 2028|000718384740|002840|0018233840"
                    + "|0048 4008|002440 2428|00400848||2828|2719|2022|1535|2025 2828|011030414225 2828|2323 2828"
                    + "|30222638|10222618|4008")
            .split("\\|");

    private static final int ADVANCE = 6;
    private static final double HALF_STROKE = 0.55;

    private final int height;
    private final double unit;

    StrokeFont(int height) {
        this.height = height;
        unit = height / 8.0;
    }

    /** A text in capitals and without accents; empty if it has a character that this font lacks. */
    static Optional<String> spell(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('’', '\'')
                .toUpperCase(Locale.ROOT);
        return plain.chars().allMatch(character -> CHARACTERS.indexOf(character) >= 0)
                ? Optional.of(plain)
                : Optional.empty();
    }

    int height() {
        return height;
    }

    int widthOf(String text) {
        return (int) Math.ceil((text.length() * ADVANCE - 1) * unit);
    }

    /** How much of a pixel, counted from the text's top left, is inked: from 0 to 1. */
    double cover(String text, int pixelX, int pixelY) {
        double x = (pixelX + 0.5) / unit - 0.5;
        double y = (pixelY + 0.5) / unit;
        double nearest = Double.MAX_VALUE;
        int before = (int) Math.floor(x / ADVANCE);
        for (int place = Math.max(0, before);
                place <= before + 1 && place < text.length() && y > -2 && y < 10;
                place++) {
            nearest = Math.min(
                    nearest, distance(STROKES[CHARACTERS.indexOf(text.charAt(place))], x - place * ADVANCE, y));
        }
        return Overlay.ramp((HALF_STROKE - nearest) * unit + 0.5);
    }

    private static double distance(String strokes, double x, double y) {
        double nearest = Double.MAX_VALUE;
        for (String points : strokes.split(" ")) {
            for (int i = 0; i + 3 < points.length(); i += 2) {
                double fromX = x - (points.charAt(i) - '0');
                double fromY = y - (points.charAt(i + 1) - '0');
                int alongX = points.charAt(i + 2) - points.charAt(i);
                int alongY = points.charAt(i + 3) - points.charAt(i + 1);
                double part = Overlay.ramp(
                        (fromX * alongX + fromY * alongY) / Math.max(1, alongX * alongX + alongY * alongY));
                nearest = Math.min(nearest, StrictMath.hypot(fromX - part * alongX, fromY - part * alongY));
            }
        }
        return nearest;
    }
}
