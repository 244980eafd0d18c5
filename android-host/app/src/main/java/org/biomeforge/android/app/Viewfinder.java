package org.biomeforge.android.app;

import android.graphics.Matrix;
import android.graphics.SurfaceTexture;
import android.util.Size;
import android.view.Surface;
import android.view.TextureView;
import java.util.Objects;

/** Shows a camera's image upright and undistorted, and cuts it to fill a view. */
final class Viewfinder implements TextureView.SurfaceTextureListener {
    private static final int QUARTER_TURN = 90;

    private final TextureView view;
    private Runnable ready = () -> {};

    /** The image's size when the device is held in its natural way. */
    private Size upright = new Size(1, 1);

    private int fittedRotation;

    Viewfinder(TextureView view) {
        this.view = view;
        view.setSurfaceTextureListener(this);
    }

    /** Runs it once {@link #surfaceFor} may be called. */
    void whenReady(Runnable action) {
        if (view.isAvailable()) {
            action.run();
        } else {
            ready = action;
        }
    }

    /** @param sensorDegrees how far the camera's sensor is turned in the device */
    Surface surfaceFor(Size image, int sensorDegrees) {
        upright = turned(image, sensorDegrees / QUARTER_TURN);
        fit();
        SurfaceTexture texture = Objects.requireNonNull(view.getSurfaceTexture());
        texture.setDefaultBufferSize(image.getWidth(), image.getHeight());
        return new Surface(texture);
    }

    private void fit() {
        fittedRotation = view.getDisplay().getRotation();
        view.setTransform(transform(upright, new Size(view.getWidth(), view.getHeight()), fittedRotation));
    }

    /** Left alone, the view would stretch the image over itself, and would not follow the display's quarter turns. */
    static Matrix transform(Size upright, Size view, int displayTurns) {
        float width = view.getWidth();
        float height = view.getHeight();
        Size shown = turned(upright, displayTurns);
        float zoom = Math.max(width / shown.getWidth(), height / shown.getHeight());
        Matrix matrix = new Matrix();
        matrix.setScale(zoom * upright.getWidth() / width, zoom * upright.getHeight() / height, width / 2, height / 2);
        matrix.postRotate(-QUARTER_TURN * displayTurns, width / 2, height / 2);
        return matrix;
    }

    private static Size turned(Size size, int quarterTurns) {
        return quarterTurns % 2 == 0 ? size : new Size(size.getHeight(), size.getWidth());
    }

    @Override
    public void onSurfaceTextureAvailable(SurfaceTexture texture, int width, int height) {
        Runnable action = ready;
        ready = () -> {};
        action.run();
    }

    @Override
    public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {
        fit();
    }

    /** A half turn changes no size, so only this notices it. */
    @Override
    public void onSurfaceTextureUpdated(SurfaceTexture texture) {
        if (view.getDisplay().getRotation() != fittedRotation) {
            fit();
        }
    }

    @Override
    public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) {
        return true;
    }
}
