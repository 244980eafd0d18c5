#version 300 es
// Where each corner of the screen lies in the camera's image.
uniform vec4 lowerCorners;
uniform vec4 upperCorners;

out vec2 onScreen;
out vec2 texel;
flat out int layer;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vec4 pair = mix(lowerCorners, upperCorners, corner.y);
    texel = mix(pair.xy, pair.zw, corner.x);
    onScreen = corner * 2.0 - 1.0;
    layer = gl_InstanceID;
    gl_Position = vec4(onScreen, 0.0, 1.0);
}
