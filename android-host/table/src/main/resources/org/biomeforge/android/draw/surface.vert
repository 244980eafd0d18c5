#version 300 es
uniform mat4 worldToClip;
// A point of the world, and how far it is from the rim of its plane, in metres.
layout(location = 0) in vec4 vertex;
out vec3 groundAndRim;

void main() {
    groundAndRim = vertex.xzw;
    gl_Position = worldToClip * vec4(vertex.xyz, 1.0);
}
