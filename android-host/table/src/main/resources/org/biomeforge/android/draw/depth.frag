#version 300 es
precision mediump float;
#ifdef HOLES
#include list.glsl
#include material.glsl
#endif

void main() {
#ifdef HOLES
    vec4 cover = field(COVER);
    if (imageAt(COLOR_IMAGE, texel, mat2(dFdx(texel), dFdy(texel))).a * cover.x < cover.y * cover.z) {
        discard;
    }
#endif
}
