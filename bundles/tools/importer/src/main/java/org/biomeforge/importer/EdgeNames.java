package org.biomeforge.importer;

import java.awt.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biomeforge.pixels.Pixels;

/** Makes labels for kinds of edge out of the names of their colours. No two kinds get the same. */
public final class EdgeNames {
    /** Each name holds up to its hue, in degrees. */
    private static final TreeMap<Integer, String> HUES = new TreeMap<>(Map.of(
            15, "red", 45, "orange", 70, "yellow", 165, "green", 195, "teal", 255, "blue", 300, "purple", 335, "pink",
            361, "red"));

    private final Set<String> taken = new HashSet<>();

    /** One label for an edge that fits itself, from the ARGB colours at its ends and in its middle. */
    List<String> symmetric(int end, int middle) {
        String outer = nameOf(end);
        String inner = nameOf(middle);
        return List.of(YamlText.claim(outer.equals(inner) ? outer : inner + "-on-" + outer, taken));
    }

    /** Two labels for an edge that fits its reverse, from the ARGB colours at its start, middle and end. */
    List<String> directed(int start, int middle, int end) {
        String first = nameOf(start);
        boolean crosses = nameOf(end).equals(first) && !nameOf(middle).equals(first);
        String last = crosses ? nameOf(middle) + "-on-" + first : nameOf(end);
        for (int number = 1; ; number++) {
            String second = number == 1 ? last : last + "-" + number;
            if (!second.equals(first) && !taken.contains(second + " " + first) && taken.add(first + " " + second)) {
                return List.of(first, second);
            }
        }
    }

    public static String nameOf(int argb) {
        if (Pixels.isClear(argb)) {
            return "clear";
        }
        Color color = new Color(argb);
        float[] hsb = Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null);
        float saturation = hsb[1];
        float brightness = hsb[2];
        if (saturation < 0.15 || brightness < 0.15) {
            return brightness < 0.2 ? "black" : brightness > 0.9 ? "white" : "grey";
        }
        String hue = HUES.higherEntry((int) (hsb[0] * 360)).getValue();
        if (hue.equals("orange") || hue.equals("yellow")) {
            String dark = hue.equals("orange") ? "brown" : "olive";
            return brightness < 0.72 ? dark : saturation < 0.5 ? "sand" : hue;
        }
        return hue;
    }
}
