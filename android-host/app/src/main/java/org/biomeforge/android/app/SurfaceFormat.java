package org.biomeforge.android.app;

import android.opengl.GLSurfaceView;
import javax.microedition.khronos.egl.EGL10;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.egl.EGLDisplay;

/** Picks a surface with deep enough depth for painted ground, and with smooth edges if the device has them. */
final class SurfaceFormat implements GLSurfaceView.EGLConfigChooser {
    private static final int OPENGL_ES3_BIT = 0x40;
    /** Bits of depth, and samples. */
    private static final int[][] BEST_FIRST = {{24, 4}, {24, 0}, {16, 0}};

    @Override
    public EGLConfig chooseConfig(EGL10 egl, EGLDisplay display) {
        for (int[] wish : BEST_FIRST) {
            int[] attributes = {
                EGL10.EGL_RENDERABLE_TYPE,
                OPENGL_ES3_BIT,
                EGL10.EGL_RED_SIZE,
                8,
                EGL10.EGL_GREEN_SIZE,
                8,
                EGL10.EGL_BLUE_SIZE,
                8,
                EGL10.EGL_DEPTH_SIZE,
                wish[0],
                EGL10.EGL_SAMPLES,
                wish[1],
                EGL10.EGL_NONE
            };
            int[] count = new int[1];
            egl.eglChooseConfig(display, attributes, null, 0, count);
            EGLConfig[] found = new EGLConfig[count[0]];
            if (found.length > 0) {
                egl.eglChooseConfig(display, attributes, found, found.length, count);
            }
            // EGL puts deeper colour first, which would only cost bandwidth.
            int[] red = new int[1];
            for (EGLConfig config : found) {
                if (egl.eglGetConfigAttrib(display, config, EGL10.EGL_RED_SIZE, red) && red[0] == 8) {
                    return config;
                }
            }
        }
        throw new IllegalStateException("this device has no surface for OpenGL ES 3.0");
    }
}
