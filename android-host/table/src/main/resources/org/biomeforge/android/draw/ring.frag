#version 300 es
precision highp float;
in vec2 offset;
in float share;
out vec4 pixel;

const float TURN = 6.2831853;

// It fills clockwise from the top.
void main() {
    float fromMiddleLine = abs(length(offset) - 0.82);
    float blur = fwidth(offset.x);
    float track = 0.55 * (1.0 - smoothstep(0.13 - blur, 0.13 + blur, fromMiddleLine));
    float line = 1.0 - smoothstep(0.07 - blur, 0.07 + blur, fromMiddleLine);
    bool isDone = fract(atan(offset.x, offset.y) / TURN) < share;
    vec4 ink = line * (isDone ? vec4(0.36, 0.86, 0.68, 1.0) : vec4(0.45));
    pixel = ink + vec4(0.0, 0.0, 0.0, track) * (1.0 - ink.a);
}
