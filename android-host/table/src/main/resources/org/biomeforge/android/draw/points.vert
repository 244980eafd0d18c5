#version 300 es
uniform mat4 worldToClip;
// In pixels.
uniform vec4 size;
// A point of the world, and how sure ARCore is of it.
layout(location = 0) in vec4 point;
out mediump float strength;

void main() {
    strength = 0.5 + 0.5 * point.w;
    gl_PointSize = size.x;
    gl_Position = worldToClip * vec4(point.xyz, 1.0);
}
