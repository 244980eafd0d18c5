#version 300 es
precision mediump float;
in float strength;
out vec4 pixel;

// White with a dark edge, so that it shows on any table.
void main() {
    float radius = 2.0 * length(gl_PointCoord - 0.5);
    float cover = strength * (1.0 - smoothstep(0.6, 1.0, radius));
    pixel = vec4(vec3(1.0 - smoothstep(0.45, 0.7, radius)) * cover, cover);
}
