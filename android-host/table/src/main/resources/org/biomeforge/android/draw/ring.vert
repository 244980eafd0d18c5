#version 300 es
// Half of its width and height on the screen, and how full it is.
uniform vec4 sizeAndShare;
out vec2 offset;
out float share;

void main() {
    offset = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    share = sizeAndShare.z;
    gl_Position = vec4(offset * sizeAndShare.xy, 0.0, 1.0);
}
