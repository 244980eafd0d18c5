#version 300 es
precision mediump float;
uniform sampler2D image;
// As in map.frag.
uniform vec4 cover;

in highp vec2 texel;

void main() {
    if (texture(image, texel).a * cover.x < cover.y * cover.z) {
        discard;
    }
}
