package org.biomeforge.android.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FrameMeterTest {
    @Test
    void countsThreeSecondsOfFramesButNotThoseThatLoadTheModel() {
        FrameMeter meter = new FrameMeter();
        long milliseconds = 0;
        for (int frame = 0; !meter.frame(milliseconds * 1_000_000); frame++) {
            milliseconds += frame == 0 ? 900 : frame == 50 ? 120 : 20;
        }
        assertThat(meter).hasToString("48.3 fps, longest frame 120 ms");
    }
}
