package org.biomeforge.png.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** One line of text as ink. It is drawn in strokes if it can be, and else in a font of the machine's. */
record Lettering(int width, Ink ink) {
    /** How much of a pixel is inked, from 0 to 1. Its x and y are counted from the top left of the first capital. */
    interface Ink {
        double at(int x, int y);
    }

    private static final int MOST_CHARACTERS = 24;

    /** How tall a font's capitals are, as a share of its size. */
    private static final float CAPITALS = 0.72f;

    /** Empty if the text is blank, or needs a font that the machine lacks. A long text is cut short. */
    static Optional<Lettering> of(String text, StrokeFont strokes) {
        String line = text.replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
        if (line.codePointCount(0, line.length()) > MOST_CHARACTERS) {
            line = line.substring(0, line.offsetByCodePoints(0, MOST_CHARACTERS - 2)) + "...";
        }
        if (line.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> spelled = StrokeFont.spell(line);
        return spelled.isPresent()
                ? spelled.map(plain -> new Lettering(strokes.widthOf(plain), (x, y) -> strokes.cover(plain, x, y)))
                : inMachinesFont(line, strokes.height());
    }

    private static Optional<Lettering> inMachinesFont(String text, int height) {
        try {
            Font font = new Font(Font.SANS_SERIF, Font.BOLD, Math.round(height / CAPITALS));
            if (font.canDisplayUpTo(text) >= 0) {
                return Optional.empty();
            }
            int width = 1
                    + (int) font.getStringBounds(text, new FontRenderContext(null, true, false))
                            .getWidth();
            BufferedImage image = new BufferedImage(width, 3 * height, BufferedImage.TYPE_BYTE_GRAY);
            Graphics2D pen = image.createGraphics();
            pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            pen.setFont(font);
            pen.drawString(text, 0, 2 * height);
            pen.dispose();
            return Optional.of(new Lettering(width, (x, y) -> {
                boolean isWithin = x >= 0 && x < width && y >= -height && y < 2 * height;
                return isWithin ? image.getRaster().getSample(x, y + height, 0) / 255.0 : 0;
            }));
        } catch (InternalError | LinkageError | RuntimeException noFonts) {
            // A bare server JDK has none, and the picture is still worth having.
            return Optional.empty();
        }
    }
}
