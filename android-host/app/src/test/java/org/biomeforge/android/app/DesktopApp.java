package org.biomeforge.android.app;

import java.util.Random;
import org.biomeforge.android.draw.Gl;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.MesaGl;
import org.biomeforge.runtime.CodeLoader;
import org.robolectric.util.ReflectionHelpers;

/** The app, but for the two things that only a device has: dex and its OpenGL. Its rerolls repeat. */
public final class DesktopApp extends BiomeforgeApp {
    private final Random seeds = new Random(1);

    @Override
    CodeLoader codeLoader() {
        return DesktopDevice::load;
    }

    @Override
    Gl gl() {
        return new MesaGl();
    }

    @Override
    String newSeed() {
        return Integer.toString(seeds.nextInt());
    }

    /** Ends the controller, as the death of the process does. Only what is on the disk is left. */
    void die() {
        joining().close();
        controller().close();
        ReflectionHelpers.setField(BiomeforgeApp.class, this, "controller", null);
    }
}
