package org.biomeforge.android.draw;

/** Draws the camera's image: behind the map, and again before it wherever a real thing is nearer. */
final class CameraPass {
    /** As occlusion.frag expects. Each covers the map more thinly than the last, which softens the edge of a hand. */
    private static final int LAYERS = 3;

    final int texture;

    private final Gl gl;
    private final ShaderProgram background;
    private final ShaderProgram occlusion;
    private final GpuTexture depth;
    private int loadedVersion = -1;

    CameraPass(Gl gl) {
        this.gl = gl;
        background = new ShaderProgram(gl, "screen.vert", "camera.frag", "");
        occlusion = new ShaderProgram(gl, "screen.vert", "occlusion.frag", "");
        depth = GpuTexture.ofNumbers(gl, TextureUnit.ROOM_DEPTH);
        texture = gl.genTexture();
        TextureUnit.CAMERA.bind(gl, Gl.TEXTURE_EXTERNAL_OES, texture);
        GpuTexture.setSampling(gl, Gl.TEXTURE_EXTERNAL_OES, Gl.LINEAR, Gl.LINEAR);
    }

    void drawBackground(FrameState state) {
        use(background, state);
        gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, 1);
    }

    /** The depth test and blending must be on. */
    void drawOcclusion(FrameState state, RoomDepth room) {
        if (room.version != loadedVersion) {
            loadedVersion = room.version;
            depth.resize(room.width, room.height);
            depth.write(0, 0, room.width, room.height, room.millimeters, 0);
        }
        depth.bind();
        use(occlusion, state);
        // In a perspective, clip z is a multiple of clip w, which is the distance, plus a constant.
        float[] toClip = state.worldToClip.values;
        float slope = (float) (state.worldToClip.lengthOfRow(2) / state.worldToClip.lengthOfRow(3));
        gl.uniform4f(occlusion.uniform("depthToClip"), slope, toClip[14] - slope * toClip[15], 0, 0);
        gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, LAYERS);
    }

    private void use(ShaderProgram program, FrameState state) {
        float[] corners = state.cameraCorners;
        program.use();
        gl.uniform4f(program.uniform("lowerCorners"), corners[0], corners[1], corners[2], corners[3]);
        gl.uniform4f(program.uniform("upperCorners"), corners[4], corners[5], corners[6], corners[7]);
        TextureUnit.CAMERA.bind(gl, Gl.TEXTURE_EXTERNAL_OES, texture);
    }
}
