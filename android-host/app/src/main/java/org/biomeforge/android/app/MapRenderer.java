package org.biomeforge.android.app;

import android.opengl.GLSurfaceView;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;
import org.biomeforge.android.draw.FrameRenderer;
import org.biomeforge.android.draw.FrameState;
import org.biomeforge.android.draw.Gl;
import org.biomeforge.android.draw.Marks;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** The GL thread's loop: it asks ARCore and the viewport where things are, and has them drawn. */
final class MapRenderer implements GLSurfaceView.Renderer {
    volatile @Nullable RenderModel model;
    volatile Marks marks = Marks.NONE;
    volatile boolean grid;
    volatile @Nullable ArFrameReader frameReader;
    /** These two are called on the GL thread. */
    volatile BiConsumer<FrameRenderer, FrameState> drawn = (renderer, frame) -> {};

    volatile Consumer<RuntimeException> failed = failure -> {};

    private final Gl gl;
    private final Viewport viewport;
    private final Runnable requestFrame;
    private final FrameState state = new FrameState();
    private @Nullable FrameRenderer frameRenderer;
    private boolean broken;
    private int width;
    private int height;

    MapRenderer(Gl gl, Viewport viewport, Runnable requestFrame) {
        this.requestFrame = requestFrame;
        this.gl = gl;
        this.viewport = viewport;
    }

    /** Called again after a lost context, when all that was made in the old one is gone. */
    @Override
    public void onSurfaceCreated(@Nullable GL10 unused, @Nullable EGLConfig config) {
        frameRenderer = null;
        broken = false;
    }

    @Override
    public void onSurfaceChanged(@Nullable GL10 unused, int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        viewport.resize(width, height);
    }

    @Override
    public void onDrawFrame(@Nullable GL10 unused) {
        if (broken) {
            return;
        }
        try {
            if (frameRenderer == null) {
                frameRenderer = new FrameRenderer(gl);
            }
            draw(frameRenderer);
            drawn.accept(frameRenderer, state);
        } catch (IllegalStateException shadersRefused) {
            broken = true;
            failed.accept(shadersRefused);
        }
    }

    private void draw(FrameRenderer with) {
        state.clear();
        ArFrameReader ar = frameReader;
        if (ar != null) {
            ar.fill(state, with, width, height);
        } else {
            state.light.clear();
        }
        RenderModel now = model;
        if (now != null) {
            viewport.hold(now.bounds);
        }
        state.model = viewport.project(state.mapToClip) ? now : null;
        state.marks = marks;
        state.grid = grid;
        with.draw(state, width, height);
        if (!with.isFinished()) {
            requestFrame.run();
        }
    }
}
