package org.biomeforge.android.draw;

import org.biomeforge.android.space.Matrix4;

/** A texture of the heights at which sunlight is stopped, and where a map's points fall in it. */
final class ShadowMap {
    private static final int PIXELS_A_SIDE = 2048;

    final Matrix4 mapToShadow = new Matrix4();

    /** How far toward the sun, east and south, a point's shadow is traced for each cell of height. */
    float sunEast;

    float sunSouth;
    float cellsAPixel;

    private final Gl gl;
    private final int texture;
    private final int framebuffer;

    ShadowMap(Gl gl) {
        this.gl = gl;
        texture = gl.genTexture();
        bindTexture();
        gl.texStorage2D(Gl.TEXTURE_2D, 1, Gl.DEPTH_COMPONENT16, PIXELS_A_SIDE, PIXELS_A_SIDE);
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_COMPARE_MODE, Gl.COMPARE_REF_TO_TEXTURE);
        GpuTexture.setSampling(gl, Gl.TEXTURE_2D, Gl.LINEAR, Gl.LINEAR);
        framebuffer = gl.genFramebuffer();
        gl.bindFramebuffer(Gl.FRAMEBUFFER, framebuffer);
        gl.framebufferTexture2D(Gl.FRAMEBUFFER, Gl.DEPTH_ATTACHMENT, Gl.TEXTURE_2D, texture, 0);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, 0);
    }

    void bindTexture() {
        TextureUnit.SHADOWS.bind(gl, Gl.TEXTURE_2D, texture);
    }

    void drawInto() {
        gl.bindFramebuffer(Gl.FRAMEBUFFER, framebuffer);
        gl.viewport(0, 0, PIXELS_A_SIDE, PIXELS_A_SIDE);
    }

    /** It is rounded up, so that few edits change it. */
    static float topOf(RenderModel model) {
        return (float) Math.ceil(model.reach.top());
    }

    /** Clears it. A shear, not a turn: level ground is then all at one depth, and cannot speckle itself. */
    void aim(RenderModel model, float east, float south) {
        sunEast = east;
        sunSouth = south;
        float top = topOf(model);
        float margin = 1 + top * Math.max(Math.abs(east), Math.abs(south));
        float across = 2 / ((float) model.bounds.east() + 2 * margin);
        float down = 2 / ((float) model.bounds.south() + 2 * margin);
        float deep = 2 / (top + 2);
        mapToShadow.setRow(0, across, -east * across, 0, margin * across - 1);
        mapToShadow.setRow(1, 0, -south * down, down, margin * down - 1);
        mapToShadow.setRow(2, 0, -deep, 0, 1 - deep);
        cellsAPixel = 2 / Math.min(across, down) / PIXELS_A_SIDE;
        drawInto();
        gl.clear(Gl.DEPTH_BUFFER_BIT);
    }

    /** Where the shadow of a box falls at the height 0, with a margin of some pixels. */
    Bounds shadowOf(Bounds box, int pixels) {
        double margin = pixels * cellsAPixel;
        return new Bounds(
                box.west() - Math.max(sunEast * box.bottom(), sunEast * box.top()) - margin,
                0,
                box.north() - Math.max(sunSouth * box.bottom(), sunSouth * box.top()) - margin,
                box.east() - Math.min(sunEast * box.bottom(), sunEast * box.top()) + margin,
                0,
                box.south() - Math.min(sunSouth * box.bottom(), sunSouth * box.top()) + margin);
    }

    /** Takes away all shadows in an area at the height 0. */
    void erase(Bounds area) {
        int west = pixel(0, area.west(), area.north());
        int north = pixel(1, area.west(), area.north());
        drawInto();
        gl.enable(Gl.SCISSOR_TEST);
        gl.scissor(
                west, north, pixel(0, area.east(), area.south()) - west, pixel(1, area.east(), area.south()) - north);
        gl.clear(Gl.DEPTH_BUFFER_BIT);
        gl.disable(Gl.SCISSOR_TEST);
    }

    private int pixel(int axis, double east, double south) {
        double inMap = Math.max(-1, Math.min(1, mapToShadow.apply(axis, east, 0, south)));
        return (int) Math.round((inMap + 1) * PIXELS_A_SIDE / 2);
    }
}
