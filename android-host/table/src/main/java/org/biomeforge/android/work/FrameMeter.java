package org.biomeforge.android.work;

import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Measures the frame rate over three seconds. The first frames, which load the model, do not count. */
public final class FrameMeter {
    private static final int UNCOUNTED_FRAMES = 3;
    private static final long NANOSECONDS_TO_MEASURE = TimeUnit.SECONDS.toNanos(3);

    private int frames = -UNCOUNTED_FRAMES;
    private long first;
    private long last;
    private long longest;

    /** Notes the time of a frame, in nanoseconds, and says whether it has seen enough. */
    public boolean frame(long now) {
        if (++frames <= 0) {
            first = now;
        } else {
            longest = Math.max(longest, now - last);
        }
        last = now;
        return last - first >= NANOSECONDS_TO_MEASURE;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.1f fps, longest frame %d ms",
                frames * 1e9 / (last - first),
                TimeUnit.NANOSECONDS.toMillis(longest));
    }
}
