package org.biomeforge.android.draw;

/** The texture units, in their order, each with the name that the shaders have for it. */
enum TextureUnit {
    CAMERA("camera"),
    SHADOWS("shadows"),
    VERTICES("vertices"),
    RECORDS("records"),
    MATERIALS("materials"),
    ATLAS("atlas"),
    GROUND("ground"),
    MARKS("marks"),
    ROOM_DEPTH("roomDepth");

    final String sampler;

    TextureUnit(String sampler) {
        this.sampler = sampler;
    }

    void bind(Gl gl, int target, int texture) {
        gl.activeTexture(Gl.TEXTURE0 + ordinal());
        gl.bindTexture(target, texture);
    }
}
