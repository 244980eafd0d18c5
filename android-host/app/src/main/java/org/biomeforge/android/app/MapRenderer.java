package org.biomeforge.android.app;

import android.opengl.GLSurfaceView;
import java.util.function.Consumer;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;
import org.biomeforge.android.draw.Gl;
import org.biomeforge.android.draw.Model;
import org.biomeforge.android.draw.Painter;
import org.biomeforge.android.draw.Shot;
import org.biomeforge.android.space.Cell;
import org.biomeforge.android.space.Stage;
import org.jspecify.annotations.Nullable;

/** The GL thread's loop: it asks ARCore and the stage where things are, and has the painter draw them. */
final class MapRenderer implements GLSurfaceView.Renderer {
    volatile @Nullable Model model;
    volatile @Nullable Cell selected;
    volatile boolean grid;
    volatile @Nullable ArFeed feed;
    /** These two are called on the GL thread. */
    volatile Runnable drawn = () -> {};

    volatile Consumer<RuntimeException> failed = failure -> {};

    private final Gl gl;
    private final Stage stage;
    private final Shot shot = new Shot();
    private @Nullable Painter painter;
    private boolean broken;
    private int width;
    private int height;

    MapRenderer(Gl gl, Stage stage) {
        this.gl = gl;
        this.stage = stage;
    }

    /** Called again after a lost context, when all that the old painter made is gone. */
    @Override
    public void onSurfaceCreated(@Nullable GL10 unused, @Nullable EGLConfig config) {
        painter = null;
        broken = false;
    }

    @Override
    public void onSurfaceChanged(@Nullable GL10 unused, int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        stage.resize(width, height);
    }

    @Override
    public void onDrawFrame(@Nullable GL10 unused) {
        if (broken) {
            return;
        }
        try {
            if (painter == null) {
                painter = new Painter(gl);
            }
            draw(painter);
            drawn.run();
        } catch (IllegalStateException shadersRefused) {
            broken = true;
            failed.accept(shadersRefused);
        }
    }

    private void draw(Painter with) {
        shot.clear();
        ArFeed ar = feed;
        if (ar != null) {
            ar.fill(shot, with, width, height);
        }
        Model now = model;
        if (now != null) {
            stage.hold(now.columns, now.rows);
        }
        shot.model = stage.project(shot.mapToClip) ? now : null;
        shot.selected = selected;
        shot.grid = grid;
        with.draw(shot, width, height);
    }
}
