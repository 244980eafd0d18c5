package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The largest City that one search makes, with its shipped policy. */
@Tag("slow")
class LargeCityTest {
    private static final int SIDE = 512;

    /** Patches alone take under 100 here, and guidance over 300. */
    private static final long STEPS_A_CELL = 200;

    @Test
    void aSpotThatNeedsManyPatchesIsLeftToThem() {
        Engine engine = Biomeforge.load(Home.builtInBundles());
        Request request = Request.of(engine.biome("city"))
                .size(SIDE, SIDE)
                .seed("4")
                .budget(STEPS_A_CELL * SIDE * SIDE)
                .build();
        assertThat(engine.generate(request).extent()).isEqualTo(request.extent());
    }
}
