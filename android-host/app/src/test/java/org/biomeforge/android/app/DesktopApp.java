package org.biomeforge.android.app;

import org.biomeforge.android.draw.Gl;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.MesaGl;
import org.biomeforge.runtime.CodeLoader;
import org.robolectric.util.ReflectionHelpers;

/** The app, but for the two things that only a device has: dex and its OpenGL. */
public final class DesktopApp extends BiomeforgeApp {
    @Override
    CodeLoader codeLoader() {
        return DesktopDevice::load;
    }

    @Override
    Gl gl() {
        return new MesaGl();
    }

    /** Ends the controller, as the death of the process does. Only what is on the disk is left. */
    void die() {
        controller().close();
        ReflectionHelpers.setField(BiomeforgeApp.class, this, "controller", null);
    }
}
