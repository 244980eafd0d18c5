#version 300 es
precision mediump float;
uniform highp sampler2DShadow shadows;
uniform vec4 sunColor;
// Multiplies the finished colour, to match the room.
uniform vec4 tint;

// Just behind the surface, so that a wall on the line between two cells belongs to the one that it bounds.
in highp vec3 onMap;
in highp vec3 inShadows;
in mediump vec4 paint;
in mediump vec3 ambientLight;
in mediump vec2 sunAndLevel;
out vec4 pixel;

#include list.glsl
#include cells.glsl
#ifdef MATERIALS
#include material.glsl
#endif
#ifdef GROUND
uniform sampler2D ground;
// In pixels: its width and height, and the side of a cell.
uniform highp vec4 groundSize;
#endif

const vec3 FOG = vec3(0.13, 0.14, 0.21);

float sunshine() {
    highp vec2 reach = 0.7 / vec2(textureSize(shadows, 0));
    return 0.25 * (texture(shadows, inShadows + vec3(reach, 0.0))
        + texture(shadows, inShadows - vec3(reach, 0.0))
        + texture(shadows, inShadows + vec3(reach.x, -reach.y, 0.0))
        + texture(shadows, inShadows + vec3(-reach.x, reach.y, 0.0)));
}

// Its alpha is negative in a hole.
vec4 litSurface(vec3 shade) {
#if defined(GROUND)
    // A sharper mipmap than usual, since the ground is seen at a slant.
    vec4 own = texture(ground, onMap.xz * groundSize.z / groundSize.xy, -0.7);
    return vec4(own.rgb * shade, own.a < 0.5 ? -1.0 : 1.0);
#elif defined(MATERIALS)
    highp mat2 change = mat2(dFdx(texel), dFdy(texel));
    vec4 own = imageAt(COLOR_IMAGE, texel, change);
    vec4 glow = field(GLOW);
    vec3 color = own.rgb * paint.rgb * mix(shade, vec3(1.0), glow.a);
    if (glow.rgb != vec3(0.0)) {
        highp mat2 axes = mat2(field(GLOW_AXES));
        vec3 given = glow.rgb * imageAt(GLOW_IMAGE, axes * texel + field(GLOW_OFFSET).xy, axes * change).rgb;
        // Light adds in linear terms, which the squares of sRGB values are close to.
        color = sqrt(color * color + given * given);
    }
    vec4 cover = field(COVER);
    return vec4(color, own.a * cover.x < cover.y * cover.z ? -1.0 : mix(1.0, own.a * cover.x, cover.w));
#else
    return vec4(paint.rgb * shade, 1.0);
#endif
}

void main() {
    highp vec2 change = fwidth(onMap.xz);
    highp float perPixel = max(max(change.x, change.y), 1e-5);
    vec4 surface = litSurface(pow(ambientLight + sunColor.rgb * sunAndLevel.x * sunshine(), vec3(1.0 / 2.2)));
#if defined(HOLES) || defined(GROUND)
    if (surface.a < 0.004) {
        discard;
    }
#endif
    vec3 color = surface.rgb;
    if (spacingAndGrid.w > 0.0) {
        color *= 1.0 - spacingAndGrid.w * grid(onMap, sunAndLevel.y, perPixel);
    }
    color = mix(color, FOG + 0.3 * dot(color, vec3(0.3, 0.6, 0.1)), 0.85 * paint.a) * tint.rgb;
    if (extent.w > 0.0) {
        color = marked(color, onMap, perPixel);
    }
    pixel = vec4(color * surface.a, surface.a);
}
