#version 300 es
#extension GL_OES_EGL_image_external_essl3 : require
precision highp float;
precision highp int;
uniform mediump samplerExternalOES camera;
// In millimetres, or 0 where it is not known.
uniform highp usampler2D roomDepth;
// Clip z is the distance times x, plus y.
uniform vec4 depthToClip;
in vec2 texel;
flat in int layer;
out vec4 pixel;

// The table must never show through the map, so a thing counts only if it is nearer by more than its depth may be
// wrong: by so many metres, plus a share of its distance. That is for the first layer, and it is less for the others.
const float ERROR_METRES = 0.012;
const float ERROR_SHARE = 0.025;
const float UNKNOWN_METRES = 20.0;

// The reciprocal, which is linear across a flat surface and lets the nearer of two win at an edge.
float nearness(ivec2 at) {
    uint millimetres = texelFetch(roomDepth, clamp(at, ivec2(0), textureSize(roomDepth, 0) - 1), 0).r;
    return millimetres == 0u ? 1.0 / UNKNOWN_METRES : 1000.0 / float(millimetres);
}

void main() {
    vec2 inDepth = texel * vec2(textureSize(roomDepth, 0)) - 0.5;
    ivec2 at = ivec2(floor(inDepth));
    vec2 between = fract(inDepth);
    float metres = 1.0 / mix(
        mix(nearness(at), nearness(at + ivec2(1, 0)), between.x),
        mix(nearness(at + ivec2(0, 1)), nearness(at + ivec2(1, 1)), between.x),
        between.y);
    metres += (ERROR_METRES + ERROR_SHARE * metres) * (1.0 - 0.25 * float(layer));
    gl_FragDepth = clamp((depthToClip.x + depthToClip.y / metres) * 0.5 + 0.5, 0.0, 1.0);
    pixel = vec4(texture(camera, texel).rgb, 1.0) / float(layer + 1);
}
