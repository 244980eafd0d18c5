#version 300 es
precision mediump float;
uniform sampler2D image;
uniform highp sampler2DShadow shadows;
// Multiplies the finished colour, to match the room.
uniform vec4 light;
// The selected cell, 1 if there is one, and the strength of the grid.
uniform highp vec4 marks;

in highp vec3 onMap;
in highp vec3 inShadows;
in highp vec2 texel;
in mediump vec4 paint;
in mediump vec3 skyLight;
in mediump vec2 sunAndLevel;
out vec4 pixel;

const vec3 SUNLIGHT = vec3(0.76, 0.69, 0.54);
const vec3 FOG = vec3(0.13, 0.14, 0.21);
const vec3 SELECTION = vec3(1.0, 0.80, 0.25);

float sunshine() {
    highp vec2 reach = 0.7 / vec2(textureSize(shadows, 0));
    return 0.25 * (texture(shadows, inShadows + vec3(reach, 0.0))
        + texture(shadows, inShadows - vec3(reach, 0.0))
        + texture(shadows, inShadows + vec3(reach.x, -reach.y, 0.0))
        + texture(shadows, inShadows + vec3(-reach.x, reach.y, 0.0)));
}

// Lines a pixel wide on low, level ground. They fade out where cells are too small for them.
float grid(highp vec2 perPixel) {
    highp vec2 pixels = (0.5 - abs(fract(onMap.xz) - 0.5)) / perPixel;
    float line = 1.0 - smoothstep(0.3, 1.3, min(pixels.x, pixels.y));
    float roomy = 1.0 - smoothstep(0.08, 0.2, max(perPixel.x, perPixel.y));
    return line * roomy * step(0.9, sunAndLevel.y) * step(onMap.y, 0.12);
}

// A bright rim, and a tint on all that stands in the cell.
float selection(highp vec2 perPixel) {
    highp vec2 offset = abs(onMap.xz - marks.xy - 0.5);
    highp float away = max(offset.x, offset.y);
    highp float blur = min(max(perPixel.x, perPixel.y), 0.2);
    float inside = 1.0 - smoothstep(0.505, 0.505 + blur, away);
    return marks.z * inside * mix(0.15, 1.0, smoothstep(0.43 - blur, 0.43, away));
}

void main() {
    vec4 own = texture(image, texel);
    vec3 color = own.rgb * paint.rgb * pow(skyLight + SUNLIGHT * sunAndLevel.x * sunshine(), vec3(1.0 / 2.2));
    highp vec2 perPixel = max(fwidth(onMap.xz), 1e-5);
    color *= 1.0 - marks.w * grid(perPixel);
    color = mix(color, FOG + 0.3 * dot(color, vec3(0.3, 0.6, 0.1)), 0.85 * paint.a);
    color = mix(color * light.rgb, SELECTION, selection(perPixel));
    pixel = vec4(color * own.a, own.a);
}
