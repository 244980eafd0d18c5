package org.biomeforge.png;

import java.io.IOException;
import java.util.List;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.png.internal.oblique.ObliqueView;

/** Any meshes, seen and lit as an {@link ObliquePicture} sees a map, on a transparent background. */
public final class MeshPicture {
    private final ObliqueView view;
    private final double scale;

    /**
     * It is as large as fits.
     *
     * @param bearing where the viewer stands, in degrees clockwise from north
     */
    public MeshPicture(List<Mesh> meshes, double bearing, int mostWidth, int mostHeight) {
        view = new ObliqueView(meshes, bearing);
        int fine = 100;
        scale = fine * Math.min((mostWidth - 1.0) / view.width(fine), (mostHeight - 1.0) / view.height(fine));
    }

    public int width() {
        return view.width(scale);
    }

    public int height() {
        return view.height(scale);
    }

    /** The pixel at which a point in the meshes' own axes is seen, as the result's x and y. */
    public Vec3 pixelOf(double x, double y, double z) {
        return view.project(new Vec3(x, z, y), scale);
    }

    /** Gives each row as ARGB. */
    public void paint(Picture.Rows rows) throws IOException {
        view.paint(scale, rows);
    }
}
