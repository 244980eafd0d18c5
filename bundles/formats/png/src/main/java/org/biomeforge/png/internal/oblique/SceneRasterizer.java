package org.biomeforge.png.internal.oblique;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.png.Picture;
import org.biomeforge.png.internal.BitmapCache;
import org.biomeforge.png.internal.MaterialShader;
import org.biomeforge.png.internal.Overlay;
import org.biomeforge.png.internal.Triangle;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;

/** Draws a scene's triangles, as a camera sees them, into a depth buffer. */
final class SceneRasterizer {
    /** The sky's light on a wall. A level surface gets all of it. */
    private static final double SKY_ON_WALLS = 0.94;

    /** How many times over triangles may cover a band before the drawing is given up. */
    private static final int MOST_LAYERS = 4096;

    private static final Pose UNTURNED = new Pose(Orientation.UPRIGHT, 1);

    private final Camera camera;
    private final Vec3 sun;

    private final BitmapCache bitmaps = new BitmapCache();
    private final Triangle triangle = new Triangle();
    private final float[] nearness = new float[3];
    private long filled;

    /** Where an instance's own axes and origin are seen. */
    private record Frame(Vec3 origin, Vec3 east, Vec3 up, Vec3 south) {}

    /** What a picture shows. */
    interface Subject {
        void drawWith(SceneRasterizer rasterizer, DepthBuffer band);
    }

    /** @param sun the direction towards it */
    SceneRasterizer(Camera camera, Vec3 sun) {
        this.camera = camera;
        this.sun = sun;
    }

    /** Draws meshes where they stand. */
    void draw(List<Mesh> meshes, DepthBuffer band) {
        filled = 0;
        for (Mesh mesh : meshes) {
            draw(mesh, camera.project(Vec3.ZERO), UNTURNED, 0, band);
        }
    }

    void draw(List<Scene.Batch> batches, Predicate<Scene.Instance> fogged, DepthBuffer band) {
        filled = 0;
        // What can be seen through comes last, to tint all that is behind it.
        List<Scene.Batch> inOrder = new ArrayList<>(batches);
        inOrder.sort(Comparator.comparing(batch -> batch.mesh().material().alpha() == Material.Alpha.BLEND));
        for (Scene.Batch batch : inOrder) {
            double reach = reach(batch.mesh()) * camera.scale();
            for (Scene.Instance instance : batch.instances()) {
                Vec3 origin = camera.project(new Vec3(instance.east(), instance.south(), instance.height()));
                double fromMiddle = Math.abs(origin.y() - band.top - band.rows / 2.0);
                if (fromMiddle <= reach * instance.pose().scale() + band.rows / 2.0) {
                    draw(batch.mesh(), origin, instance.pose(), fogged.test(instance) ? Picture.FOG : 0, band);
                }
            }
        }
    }

    /** How far from its origin a mesh goes. */
    private static double reach(Mesh mesh) {
        double squared = 0;
        for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
            Vec3 point = new Vec3(mesh.get(vertex, 0), mesh.get(vertex, 1), mesh.get(vertex, 2));
            squared = Math.max(squared, Camera.dot(point, point));
        }
        return Math.sqrt(squared);
    }

    private Frame frame(Vec3 origin, Pose pose) {
        return new Frame(
                origin,
                camera.projectStep(new Vec3(pose.east(1, 0), pose.south(1, 0), 0).times(pose.scale())),
                camera.projectStep(new Vec3(0, 0, pose.scale())),
                camera.projectStep(new Vec3(pose.east(0, 1), pose.south(0, 1), 0).times(pose.scale())));
    }

    private void draw(Mesh mesh, Vec3 origin, Pose pose, int fog, DepthBuffer band) {
        Frame frame = frame(origin, pose);
        boolean colored = band.colors.length > 0;
        boolean solid = mesh.material().alpha() == Material.Alpha.OPAQUE;
        MaterialShader surface = new MaterialShader(solid && !colored ? Material.PLAIN : mesh.material(), bitmaps);

        for (int first = 0; first < mesh.triangles() * 3; first += 3) {
            for (int corner = 0; corner < 3; corner++) {
                project(mesh, first + corner, frame, corner);
            }
            if (triangle.begin() && triangle.bottom() > band.top && triangle.top() < band.top + band.rows) {
                int color = colored ? color(mesh, first, pose) : 0;
                fill(mesh, first, color, fog, surface, band);
            }
        }
        if (filled > (long) MOST_LAYERS * band.nearness.length) {
            throw new InputException("the tiles' shapes and models lie over each other too many times to be drawn");
        }
    }

    private void project(Mesh mesh, int vertex, Frame frame, int corner) {
        Vec3 seen = frame.origin
                .plus(frame.east.times(mesh.get(vertex, 0)))
                .plus(frame.up.times(mesh.get(vertex, 1)))
                .plus(frame.south.times(mesh.get(vertex, 2)));
        triangle.set(corner, (float) seen.x(), (float) seen.y());
        nearness[corner] = (float) seen.z();
    }

    /** As {@link DepthBuffer#colors} keeps it. Both faces are drawn, so a normal is turned to face the camera. */
    private int color(Mesh mesh, int first, Pose pose) {
        float x = Triangle.mean(mesh, first, Mesh.NORMAL);
        float z = Triangle.mean(mesh, first, Mesh.NORMAL + 2);
        Vec3 normal = new Vec3(pose.east(x, z), pose.south(x, z), Triangle.mean(mesh, first, Mesh.NORMAL + 1));
        if (Camera.dot(normal, camera.toward()) < 0) {
            normal = normal.times(-1);
        }
        int sunlight = (int) (255 * Math.max(0, Math.min(1, Camera.dot(normal, sun))));
        float sky = (float) (SKY_ON_WALLS + (1 - SKY_ON_WALLS) * normal.z());
        return sunlight << 24 | Triangle.color(mesh, first, sky);
    }

    /** Tints what is behind a surface that is not solid. False if nothing is, so that the surface itself must show. */
    private static boolean showsThrough(int argb, DepthBuffer band, int at) {
        if (argb >>> 24 == 0 || band.colors.length == 0) {
            return true;
        }
        band.colors[at] = band.colors[at] & 0xFF000000 | Overlay.blend(band.colors[at], argb);
        return band.nearness[at] != DepthBuffer.NOTHING;
    }

    private void fill(Mesh mesh, int first, int color, int fog, MaterialShader surface, DepthBuffer band) {
        Triangle.Slope depth = triangle.slope(nearness[0], nearness[1], nearness[2]);
        Triangle.Slope u = triangle.slope(mesh, first, Mesh.UV, 1);
        Triangle.Slope v = triangle.slope(mesh, first, Mesh.UV + 1, 1);
        int sunlight = color & 0xFF000000;
        boolean bare = surface.isBare();
        int plain = sunlight | Overlay.blend(color, fog);
        for (int y = Math.max(band.top, triangle.top()); y < Math.min(band.top + band.rows, triangle.bottom()); y++) {
            triangle.findSpan(y);
            int left = Math.max(0, triangle.spanStart());
            int right = Math.min(band.width, triangle.spanEnd());
            filled += right > left ? right - left : 0;
            for (int x = left; x < right; x++) {
                int at = (y - band.top) * band.width + x;
                float near = depth.at(x, y);
                if (near <= band.nearness[at]) {
                    continue;
                }
                int shown = plain;
                if (!bare) {
                    int argb = surface.at(u.at(x, y), v.at(x, y), color);
                    if (argb >>> 24 < MaterialShader.SOLID && showsThrough(argb, band, at)) {
                        continue;
                    }
                    shown = sunlight | Overlay.blend(argb, fog);
                }
                band.nearness[at] = near;
                if (band.colors.length > 0) {
                    band.colors[at] = shown;
                }
            }
        }
    }
}
