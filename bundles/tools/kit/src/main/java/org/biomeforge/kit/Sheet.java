package org.biomeforge.kit;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;

/** A picture to draw tools' reports on, with labels wherever the machine has a font. */
public final class Sheet {
    public static final Color INK = new Color(0x2b2f36);
    public static final Color FAINT = new Color(0x7a808a);
    public static final Color RULE = new Color(0xdedad0);
    public static final Color ALARM = new Color(0xc0392b);
    private static final Color PAPER = new Color(0xfaf8f3);

    private final BufferedImage image;
    private final Graphics2D pen;
    private boolean hasFonts = true;

    public Sheet(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setColor(PAPER);
        pen.fillRect(0, 0, width, height);
    }

    /** A map as the PNG renderer draws it. */
    public static BufferedImage picture(Engine engine, TileMap map, int cellPixels) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        engine.render(
                map,
                engine.catalog().idForFile(Kind.RENDERER, "map.png"),
                Output.to(png).withCellPixels(cellPixels));
        return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    }

    public Graphics2D pen() {
        return pen;
    }

    public void place(BufferedImage picture, int x, int y) {
        pen.drawImage(picture, x, y, null);
    }

    public void label(String text, int x, int baseline, int size, Color color) {
        try {
            if (hasFonts) {
                pen.setFont(new Font(Font.SANS_SERIF, size >= 15 ? Font.BOLD : Font.PLAIN, size));
                pen.setColor(color);
                pen.drawString(text, x, baseline);
            }
        } catch (InternalError | LinkageError | RuntimeException noFonts) {
            // A bare server JDK has none; the pictures are still worth having.
            hasFonts = false;
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
