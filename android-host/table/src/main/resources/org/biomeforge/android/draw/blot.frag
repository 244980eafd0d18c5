#version 300 es
precision highp float;
in vec2 offset;
in vec2 rim;
out vec4 pixel;

void main() {
    float near = max(1.0 - length(max(abs(offset) - rim, 0.0)), 0.0);
    pixel = vec4(0.0, 0.0, 0.0, 0.55 * near * near);
}
