uniform highp usampler2D materials;
uniform mediump sampler2D atlas;
flat in highp int material;
in highp vec2 texel;

// Its opacity and cutoff; 1 if it has holes below that; and 1 if it can be seen through.
const int COVER = 0;
// The light that it gives, and 1 if it is unlit.
const int GLOW = 1;
// From the mesh's texture coordinates to those of its glow.
const int GLOW_AXES = 2;
const int GLOW_OFFSET = 3;
// An image is two fields. One is its place and size in the atlas, or nothing. The next has how it wraps across and
// down, 1 if it is enlarged without blur, and its last mipmap.
const int COLOR_IMAGE = 4;
const int GLOW_IMAGE = 6;

const highp float CLAMP = 33071.0;
const highp float MIRROR = 33648.0;

highp vec4 field(int index) {
    return uintBitsToFloat(texelFetch(materials, entry(8 * material + index), 0));
}

highp float wrapped(highp float coordinate, highp float wrap) {
    return wrap == CLAMP ? coordinate : wrap == MIRROR ? 1.0 - abs(mod(coordinate, 2.0) - 1.0) : fract(coordinate);
}

// The columns of change are how far the coordinates move from one pixel to the next, across and up.
vec4 imageAt(int image, highp vec2 uv, highp mat2 change) {
    highp vec4 slot = field(image);
    if (slot.z == 0.0) {
        return vec4(1.0);
    }
    highp vec4 sampling = field(image + 1);
    highp float stride = max(length(change[0] * slot.zw), length(change[1] * slot.zw));
    highp float mipmap = min(log2(max(stride, 1.0)), sampling.w);
    highp vec2 pixels = vec2(wrapped(uv.x, sampling.x), wrapped(uv.y, sampling.y)) * slot.zw;
    if (sampling.z > 0.0 && mipmap == 0.0) {
        pixels = floor(pixels) + 0.5;
    }
    // Half a pixel of that mipmap from the edge, nothing of the next image is mixed in.
    highp float inset = 0.5 * exp2(ceil(mipmap));
    pixels = max(min(pixels, slot.zw - inset), inset);
    return textureLod(atlas, (slot.xy + pixels) / vec2(textureSize(atlas, 0)), mipmap);
}
