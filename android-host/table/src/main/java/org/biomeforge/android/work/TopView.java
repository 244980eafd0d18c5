package org.biomeforge.android.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.PngWriter;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Palette;
import org.biomeforge.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Small pictures from straight above, for the library and the tray of tiles. The desktop's renderer of pictures needs
 * AWT, which Android lacks.
 */
public final class TopView {
    private static final int MAP_PIXELS = 192;
    private static final int TILE_PIXELS = 96;

    /** How bright an upright face is beside a level one. */
    private static final double LEAST_LIGHT = 0.55;

    private final double pixelsACell;
    private final DecodedImage image;
    private final double[] heights;

    // The corners of the triangle that is being drawn, in pixels but for the height.
    private final double[] east = new double[3];
    private final double[] south = new double[3];
    private final double[] up = new double[3];
    private final double[] weights = new double[3];

    private TopView(TileMap map, int pixelsASide) {
        pixelsACell = pixelsASide / Math.max(map.extent().spanX(), map.extent().spanY());
        int width = Math.max(1, (int) (map.extent().spanX() * pixelsACell));
        int height = Math.max(1, (int) (map.extent().spanY() * pixelsACell));
        image = new DecodedImage(width, height, new int[width * height]);
        heights = new double[width * height];
        Arrays.fill(heights, Double.NEGATIVE_INFINITY);
    }

    /** Each tile that can be painted on a map, by its name. */
    public static Map<String, DecodedImage> ofTiles(TileMap map, Operations operations, DecodedImage.Decoder images) {
        Map<String, DecodedImage> pictures = new LinkedHashMap<>();
        Palette.tiles(map, operations)
                .forEach((name, piece) ->
                        pictures.put(name, draw(Palette.alone(piece, map.topology()), TILE_PIXELS, images)));
        return pictures;
    }

    /** A map's tiles as a PNG, with no objects and no fog. */
    static byte[] ofMap(TileMap map, DecodedImage.Decoder images) {
        DecodedImage picture = draw(map.toBuilder().story(Story.NONE).build(), MAP_PIXELS, images);
        int width = picture.width();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (PngWriter png = new PngWriter(file, width, picture.height(), true)) {
            for (int start = 0; start < picture.argb().length; start += width) {
                png.row(Arrays.copyOfRange(picture.argb(), start, start + width));
            }
            png.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    private static DecodedImage draw(TileMap map, int pixelsASide, DecodedImage.Decoder images) {
        TopView view = new TopView(map, pixelsASide);
        Map<Art, DecodedImage> decoded = new HashMap<>();
        for (Scene.Batch batch : Scene.of(map).batches()) {
            Mesh mesh = batch.mesh();
            DecodedImage texture = mesh.texture()
                    .map(art -> decoded.computeIfAbsent(art, images::decode))
                    .orElse(null);
            for (Scene.Instance instance : batch.instances()) {
                for (int first = 0; first < 3 * mesh.triangles(); first += 3) {
                    view.placeCorners(mesh, first, instance);
                    view.fill(mesh, first, texture);
                }
            }
        }
        return view.image;
    }

    private void placeCorners(Mesh mesh, int first, Scene.Instance instance) {
        double scale = instance.pose().scale();
        for (int corner = 0; corner < 3; corner++) {
            float x = mesh.get(first + corner, 0);
            float z = mesh.get(first + corner, 2);
            east[corner] = (instance.east() + scale * instance.pose().east(x, z)) * pixelsACell;
            south[corner] = (instance.south() + scale * instance.pose().south(x, z)) * pixelsACell;
            up[corner] = instance.height() + scale * mesh.get(first + corner, 1);
        }
    }

    private void fill(Mesh mesh, int first, @Nullable DecodedImage texture) {
        for (int y = firstPixel(south); y < endPixel(south, image.height()); y++) {
            for (int x = firstPixel(east); x < endPixel(east, image.width()); x++) {
                int pixel = y * image.width() + x;
                if (!weigh(x + 0.5, y + 0.5)) {
                    continue;
                }
                double height = weights[0] * up[0] + weights[1] * up[1] + weights[2] * up[2];
                int color = height < heights[pixel] ? 0 : colorAt(mesh, first, texture);
                if (color != 0) {
                    heights[pixel] = height;
                    image.argb()[pixel] = color;
                }
            }
        }
    }

    private static int firstPixel(double[] corners) {
        return (int) Math.max(0, Math.round(Math.min(corners[0], Math.min(corners[1], corners[2])) - 0.001));
    }

    private static int endPixel(double[] corners, int pixels) {
        return (int) Math.min(pixels, Math.round(Math.max(corners[0], Math.max(corners[1], corners[2]))));
    }

    /** Finds a point's barycentric weights, and says whether it is in the triangle. */
    private boolean weigh(double x, double y) {
        double area = (east[1] - east[0]) * (south[2] - south[0]) - (east[2] - east[0]) * (south[1] - south[0]);
        weights[0] = ((east[1] - x) * (south[2] - y) - (east[2] - x) * (south[1] - y)) / area;
        weights[1] = ((east[2] - x) * (south[0] - y) - (east[0] - x) * (south[2] - y)) / area;
        weights[2] = 1 - weights[0] - weights[1];
        return Math.min(weights[0], Math.min(weights[1], weights[2])) > -1e-9;
    }

    /** 0 where the texture is see-through. */
    private int colorAt(Mesh mesh, int first, @Nullable DecodedImage texture) {
        int texel = -1;
        if (texture != null) {
            int x = Math.floorMod((int) Math.floor(blend(mesh, first, Mesh.UV) * texture.width()), texture.width());
            int y = Math.floorMod(
                    (int) Math.floor(blend(mesh, first, Mesh.UV + 1) * texture.height()), texture.height());
            texel = texture.argb()[y * texture.width() + x];
        }
        if (texel >>> 24 < 0x80) {
            return 0;
        }
        double light = LEAST_LIGHT + (1 - LEAST_LIGHT) * Math.min(1, Math.abs(blend(mesh, first, Mesh.NORMAL + 1)));
        int color = 0xFF;
        for (int channel = 0; channel < 3; channel++) {
            int own = (texel >> (16 - 8 * channel)) & 0xFF;
            color = color << 8 | (int) (own * light * blend(mesh, first, Mesh.COLOR + channel));
        }
        return color;
    }

    private double blend(Mesh mesh, int first, int field) {
        return weights[0] * mesh.get(first, field)
                + weights[1] * mesh.get(first + 1, field)
                + weights[2] * mesh.get(first + 2, field);
    }
}
