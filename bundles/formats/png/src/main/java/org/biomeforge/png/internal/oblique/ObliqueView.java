package org.biomeforge.png.internal.oblique;

import java.io.IOException;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.scene.Scene;

/** Paints a map's scene from above one corner, a band of rows at a time, so that memory does not grow with its height. */
public final class ObliqueView {
    private static final double ELEVATION = 33;
    private static final double SUN_ELEVATION = 44;

    /** The sun stands behind the viewer's left shoulder, so that the two walls in sight are lit unlike. */
    private static final double SUN_TO_THE_LEFT = 52;

    private static final int MOST_SHADOW_SAMPLES_A_SIDE = 3072;
    private static final int BAND_PIXELS = 256;

    /** Room round the map for its plinth, and for what hangs over its rim, in cells. */
    private static final double MARGIN = 0.35;

    private final TileMap map;
    private final Scene scene;
    private final double bearing;
    private final Vec3 low = new Vec3(-MARGIN, -MARGIN, -MARGIN);
    private final Vec3 high;

    public ObliqueView(TileMap map, double bearing) {
        this.map = map;
        this.bearing = bearing;
        scene = Scene.of(map);
        high = new Vec3(map.extent().spanX() + MARGIN, map.extent().spanY() + MARGIN, highest(scene));
    }

    private static double highest(Scene scene) {
        double highest = 0;
        for (Scene.Batch batch : scene.batches()) {
            Mesh mesh = batch.mesh();
            double top = 0;
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                top = Math.max(top, mesh.get(vertex, 1));
            }
            for (Scene.Instance instance : batch.instances()) {
                highest = Math.max(
                        highest, instance.height() + top * instance.pose().scale());
            }
        }
        return highest;
    }

    private Camera camera(double scale) {
        return Camera.around(bearing, ELEVATION, low, high, scale);
    }

    public int width(int cellPixels) {
        return camera(cellPixels).width();
    }

    public int height(int cellPixels) {
        return camera(cellPixels).height();
    }

    public void paint(int cellPixels, Picture.Rows rows) throws IOException {
        Camera camera = camera(cellPixels * Shading.SMOOTHING);
        Camera sun = sun(1);
        sun = sun(Math.min(camera.scale(), (double) MOST_SHADOW_SAMPLES_A_SIDE / Math.max(sun.width(), sun.height())));
        Shading shading = new Shading(camera, sun, scene.batches());
        SceneRasterizer rasterizer = new SceneRasterizer(camera, sun.toward(), this::isFogged);
        DepthBuffer band = new DepthBuffer(camera.width(), BAND_PIXELS * Shading.SMOOTHING + 2 * shading.reach(), true);
        int[] pixels = new int[width(cellPixels)];
        int height = height(cellPixels);
        for (int y = 0; y < height; y++) {
            if (y % BAND_PIXELS == 0) {
                band.clear(y * Shading.SMOOTHING - shading.reach());
                rasterizer.draw(scene.batches(), band);
            }
            for (int x = 0; x < pixels.length; x++) {
                pixels[x] = shading.pixel(band, x * Shading.SMOOTHING, y * Shading.SMOOTHING - band.top);
            }
            rows.accept(pixels);
        }
    }

    private Camera sun(double scale) {
        return Camera.around(bearing + SUN_TO_THE_LEFT, SUN_ELEVATION, low, high, scale);
    }

    private boolean isFogged(Scene.Instance instance) {
        return map.story().fog().contains(map.extent().number(map.extent().nearest(instance.cell())));
    }
}
