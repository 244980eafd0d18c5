package org.biomeforge.android.space;

/** Tells taps, drags and pinches apart. */
public final class Gestures {
    /** Is told of a touch that never became anything else. */
    public interface Taps {
        void tapped(float x, float y);
    }

    private final Viewport viewport;
    private final Taps taps;
    private final float slop;
    private float[] last = {};
    private boolean mayBeTap;

    /** @param slop how many pixels a tap may wander */
    public Gestures(Viewport viewport, float slop, Taps taps) {
        this.viewport = viewport;
        this.slop = slop;
        this.taps = taps;
    }

    /** A finger came or went. The numbers are the x and y of each that is now down. */
    public void changed(float... fingers) {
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
        mayBeTap = false;
        if (fingers.length == 2) {
            viewport.drag(new Drag(last[0], last[1], fingers[0], fingers[1]));
        } else if (spread(last) > slop && spread(fingers) > slop) {
            Drag middle = new Drag(middle(last, 0), middle(last, 1), middle(fingers, 0), middle(fingers, 1));
            viewport.pinch(middle, spread(fingers) / spread(last), angle(fingers) - angle(last));
        }
        last = fingers;
    }

    /** The system took the touch away. */
    public void cancel() {
        mayBeTap = false;
        last = new float[0];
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
