package org.biomeforge.android.app;

import android.content.Context;
import android.opengl.GLSurfaceView;
import android.os.Bundle;
import android.util.AttributeSet;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.ViewConfiguration;
import android.view.accessibility.AccessibilityNodeInfo;
import java.util.List;
import java.util.function.Predicate;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.android.space.Gestures;
import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** The surface that the map is drawn on. It passes on touches, keys and a screen reader's actions. */
public final class MapView extends GLSurfaceView {
    /** What the user does to the map's cells. */
    interface Listener extends Gestures.Taps, Gestures.Strokes {
        /** Says whether the selection could move. */
        boolean stepped(int east, int south, int up);

        void used();
    }

    private record SelectionMove(int key, int action, int label, int east, int south, int up) {}

    private static final List<SelectionMove> MOVES = List.of(
            new SelectionMove(KeyEvent.KEYCODE_DPAD_UP, R.id.go_north, R.string.go_north, 0, -1, 0),
            new SelectionMove(KeyEvent.KEYCODE_DPAD_RIGHT, R.id.go_east, R.string.go_east, 1, 0, 0),
            new SelectionMove(KeyEvent.KEYCODE_DPAD_DOWN, R.id.go_south, R.string.go_south, 0, 1, 0),
            new SelectionMove(KeyEvent.KEYCODE_DPAD_LEFT, R.id.go_west, R.string.go_west, -1, 0, 0),
            new SelectionMove(KeyEvent.KEYCODE_PAGE_UP, R.id.go_up, R.string.go_up, 0, 0, 1),
            new SelectionMove(KeyEvent.KEYCODE_PAGE_DOWN, R.id.go_down, R.string.go_down, 0, 0, -1));

    final Viewport viewport = new Viewport();
    final MapRenderer renderer;

    private @Nullable Gestures gestures;
    private @Nullable Listener listener;

    public MapView(Context context, AttributeSet attributes) {
        super(context, attributes);
        renderer = new MapRenderer(BiomeforgeApp.of(context).gl(), viewport, this::requestRender);
        setEGLContextClientVersion(3);
        setEGLConfigChooser(new SurfaceFormat());
        setPreserveEGLContextOnPause(true);
        setRenderer(renderer);
        setRenderMode(RENDERMODE_WHEN_DIRTY);
    }

    void listen(Listener user) {
        listener = user;
        gestures = new Gestures(viewport, ViewConfiguration.get(getContext()).getScaledTouchSlop(), user);
        gestures.offerDragsTo(user);
        setOnClickListener(view -> user.used());
    }

    /** The camera needs every frame drawn. The 3D table is drawn only when it changes, which spares the battery. */
    void useAr(@Nullable ArFrameReader frameReader) {
        renderer.frameReader = frameReader;
        viewport.useAr(frameReader != null);
        setKeepScreenOn(frameReader != null);
        setRenderMode(frameReader != null ? RENDERMODE_CONTINUOUSLY : RENDERMODE_WHEN_DIRTY);
        requestRender();
    }

    @Override
    public boolean onTouchEvent(MotionEvent event) {
        if (gestures == null) {
            return false;
        }
        switch (event.getActionMasked()) {
            case MotionEvent.ACTION_DOWN -> {
                gestures.cancel();
                gestures.changed(fingers(event, -1));
            }
            case MotionEvent.ACTION_POINTER_DOWN -> gestures.changed(fingers(event, -1));
            case MotionEvent.ACTION_UP, MotionEvent.ACTION_POINTER_UP ->
                gestures.changed(fingers(event, event.getActionIndex()));
            case MotionEvent.ACTION_MOVE -> gestures.moved(fingers(event, -1));
            default -> gestures.cancel();
        }
        requestRender();
        return true;
    }

    private static float[] fingers(MotionEvent event, int lifted) {
        float[] places = new float[2 * (event.getPointerCount() - (lifted < 0 ? 0 : 1))];
        int next = 0;
        for (int finger = 0; finger < event.getPointerCount(); finger++) {
            if (finger != lifted) {
                places[next++] = event.getX(finger);
                places[next++] = event.getY(finger);
            }
        }
        return places;
    }

    /** At the rim the key is left alone, so that the focus can leave the map. */
    @Override
    public boolean onKeyDown(int key, KeyEvent event) {
        return step(move -> move.key() == key) || super.onKeyDown(key, event);
    }

    @Override
    public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo node) {
        super.onInitializeAccessibilityNodeInfo(node);
        RenderModel model = renderer.model;
        boolean hasLevels = model != null && model.extent.levels() > 1;
        for (SelectionMove move : MOVES) {
            if (move.up() == 0 || hasLevels) {
                node.addAction(new AccessibilityNodeInfo.AccessibilityAction(
                        move.action(), getContext().getString(move.label())));
            }
        }
    }

    @Override
    public boolean performAccessibilityAction(int action, @Nullable Bundle arguments) {
        return step(move -> move.action() == action) || super.performAccessibilityAction(action, arguments);
    }

    private boolean step(Predicate<SelectionMove> chosen) {
        Listener user = listener;
        return user != null
                && MOVES.stream().filter(chosen).anyMatch(move -> user.stepped(move.east(), move.south(), move.up()));
    }
}
