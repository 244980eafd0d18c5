package org.biomeforge.png.internal.oblique;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

    private final double bearing;
    private final SceneRasterizer.Subject subject;
    private final List<Vec3> shown = new ArrayList<>();

    public ObliqueView(TileMap map, double bearing) {
        this.bearing = bearing;
        Scene scene = Scene.of(map);
        subject = (rasterizer, band) -> rasterizer.draw(scene.batches(), instance -> isFogged(map, instance), band);
        double top = highest(scene);
        for (double x : new double[] {-MARGIN, map.extent().spanX() + MARGIN}) {
            for (double y : new double[] {-MARGIN, map.extent().spanY() + MARGIN}) {
                shown.add(new Vec3(x, y, -MARGIN));
                shown.add(new Vec3(x, y, top));
            }
        }
    }

    /** Of meshes that are no map. A unit of theirs counts as a cell. */
    public ObliqueView(List<Mesh> meshes, double bearing) {
        this.bearing = bearing;
        subject = (rasterizer, band) -> rasterizer.draw(meshes, band);
        for (Mesh mesh : meshes) {
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                shown.add(new Vec3(mesh.get(vertex, 0), mesh.get(vertex, 2), mesh.get(vertex, 1)));
            }
        }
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
        return Camera.around(bearing, ELEVATION, shown, scale);
    }

    public int width(double cellPixels) {
        return camera(cellPixels).width();
    }

    public int height(double cellPixels) {
        return camera(cellPixels).height();
    }

    /** Where a point is seen, in pixels across and down. */
    public Vec3 project(Vec3 point, double cellPixels) {
        return camera(cellPixels).project(point);
    }

    public void paint(double cellPixels, Picture.Rows rows) throws IOException {
        Camera camera = camera(cellPixels * Shading.SMOOTHING);
        Camera sun = sun(1);
        sun = sun(Math.min(camera.scale(), (double) MOST_SHADOW_SAMPLES_A_SIDE / Math.max(sun.width(), sun.height())));
        Shading shading = new Shading(camera, sun, subject);
        SceneRasterizer rasterizer = new SceneRasterizer(camera, sun.toward());
        DepthBuffer band = new DepthBuffer(camera.width(), BAND_PIXELS * Shading.SMOOTHING + 2 * shading.reach(), true);
        int[] pixels = new int[width(cellPixels)];
        int height = height(cellPixels);
        for (int y = 0; y < height; y++) {
            if (y % BAND_PIXELS == 0) {
                band.clear(y * Shading.SMOOTHING - shading.reach());
                subject.drawWith(rasterizer, band);
            }
            for (int x = 0; x < pixels.length; x++) {
                pixels[x] = shading.pixel(band, x * Shading.SMOOTHING, y * Shading.SMOOTHING - band.top);
            }
            rows.accept(pixels);
        }
    }

    private Camera sun(double scale) {
        return Camera.around(bearing + SUN_TO_THE_LEFT, SUN_ELEVATION, shown, scale);
    }

    private static boolean isFogged(TileMap map, Scene.Instance instance) {
        return map.story().fog().contains(map.extent().number(map.extent().nearest(instance.cell())));
    }
}
