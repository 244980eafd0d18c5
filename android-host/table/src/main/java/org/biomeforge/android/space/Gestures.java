package org.biomeforge.android.space;

import org.jspecify.annotations.Nullable;

/** Tells taps, strokes, drags and pinches apart. */
public final class Gestures {
    /** Is told of a touch that never became anything else. */
    public interface Taps {
        void tapped(float x, float y);
    }

    /** Is offered each drag of one finger. One that it takes is a stroke, and leaves the camera alone. */
    public interface Strokes {
        /** Says whether it takes the drag that began there. */
        boolean strokeBegan(float x, float y);

        void strokeMoved(float x, float y);

        /** @param isLifted false if a second finger or the system broke it off */
        void strokeEnded(boolean isLifted);
    }

    private final Viewport viewport;
    private final Taps taps;
    private final float slop;
    private float[] last = {};
    private boolean mayBeTap;
    private @Nullable Strokes strokes;

    /** Who has taken the drag that is under way. */
    private @Nullable Strokes stroking;

    /** @param slop how many pixels a tap may wander */
    public Gestures(Viewport viewport, float slop, Taps taps) {
        this.viewport = viewport;
        this.slop = slop;
        this.taps = taps;
    }

    public void offerDragsTo(Strokes taker) {
        strokes = taker;
    }

    /** A finger came or went. The numbers are the x and y of each that is now down. */
    public void changed(float... fingers) {
        endStroke(fingers.length == 0);
        if (fingers.length == 0 && mayBeTap) {
            taps.tapped(last[0], last[1]);
        }
        mayBeTap = last.length == 0 && fingers.length == 2;
        last = fingers;
    }

    /** The fingers that were down have moved. */
    public void moved(float... fingers) {
        if (fingers.length != last.length || fingers.length == 0) {
            return;
        }
        if (mayBeTap && Math.hypot(fingers[0] - last[0], fingers[1] - last[1]) <= slop) {
            return;
        }
        if (mayBeTap && strokes != null && strokes.strokeBegan(last[0], last[1])) {
            stroking = strokes;
        }
        mayBeTap = false;
        if (stroking != null) {
            stroking.strokeMoved(fingers[0], fingers[1]);
        } else if (fingers.length == 2) {
            viewport.drag(new Drag(last[0], last[1], fingers[0], fingers[1]));
        } else if (spread(last) > slop && spread(fingers) > slop) {
            Drag middle = new Drag(middle(last, 0), middle(last, 1), middle(fingers, 0), middle(fingers, 1));
            viewport.pinch(middle, spread(fingers) / spread(last), angle(fingers) - angle(last));
        }
        last = fingers;
    }

    /** The system took the touch away. */
    public void cancel() {
        endStroke(false);
        mayBeTap = false;
        last = new float[0];
    }

    private void endStroke(boolean isLifted) {
        if (stroking != null) {
            stroking.strokeEnded(isLifted);
            stroking = null;
        }
    }

    private static float middle(float[] fingers, int axis) {
        return (fingers[axis] + fingers[axis + 2]) / 2;
    }

    private static double spread(float[] fingers) {
        return Math.hypot(fingers[2] - fingers[0], fingers[3] - fingers[1]);
    }

    private static double angle(float[] fingers) {
        return Math.atan2(fingers[3] - fingers[1], fingers[2] - fingers[0]);
    }
}
