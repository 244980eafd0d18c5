#version 300 es
precision mediump float;
uniform sampler2D image;
uniform sampler2D glowImage;
// The material's opacity and cutoff; 1 if it has holes below that; and 1 if it can be seen through.
uniform vec4 cover;
// The light that it gives, and 1 if it is unlit.
uniform vec4 glow;
// From the mesh's texture coordinates to those of glowImage.
uniform highp vec4 glowAxes;
uniform highp vec4 glowOffset;
uniform highp sampler2DShadow shadows;
// Multiplies the finished colour, to match the room.
uniform vec4 light;
// The steps from a cell's middle to three neighbours in turn, and the middle of the first cell.
uniform highp vec4 twoSteps;
uniform highp vec4 thirdStepAndOrigin;
// The height of a level, and the strength of the grid.
uniform highp vec4 levelAndGrid;
// The middle of the selected cell's floor, and 1 if there is one.
uniform highp vec4 selection;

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

// How far a point is from a cell's middle, measured so that all of the cell's rim is 0.5 away.
highp float towardRim(highp vec2 offset) {
    highp vec3 along = abs(vec3(dot(offset, twoSteps.xy), dot(offset, twoSteps.zw), dot(offset, thirdStepAndOrigin.xy)));
    return max(along.x, max(along.y, along.z));
}

// The same, for the cell that this pixel is in. Its middle is a corner of the parallelogram that two steps span.
highp float towardOwnRim() {
    highp mat2 steps = mat2(twoSteps);
    highp vec2 offset = steps * fract(inverse(steps) * (onMap.xz - thirdStepAndOrigin.zw));
    return min(min(towardRim(offset), towardRim(offset - steps[0] - steps[1])),
        min(towardRim(offset - steps[0]), towardRim(offset - steps[1])));
}

// Lines a pixel wide on ground that is flat and near a level's floor. They fade out where cells are too small for them.
float grid(highp float perPixel) {
    float line = 1.0 - smoothstep(0.3, 1.3, (0.5 - towardOwnRim()) / perPixel);
    float roomy = 1.0 - smoothstep(0.08, 0.2, perPixel);
    highp float aboveFloor = onMap.y < 0.0 ? 0.0 : mod(onMap.y + 0.01, levelAndGrid.x);
    return line * roomy * step(0.9, sunAndLevel.y) * step(aboveFloor, 0.13);
}

// A bright rim, and a tint on all that stands in the cell.
float selected(highp float perPixel) {
    highp float away = towardRim(onMap.xz - selection.xz);
    highp float blur = min(perPixel, 0.2);
    float inside = 1.0 - smoothstep(0.505, 0.505 + blur, away);
    highp float height = max(onMap.y, 0.0) - selection.y;
    float onLevel = step(-0.01, height) * step(height, levelAndGrid.x + 0.01);
    return selection.w * onLevel * inside * mix(0.15, 1.0, smoothstep(0.43 - blur, 0.43, away));
}

void main() {
    vec4 own = texture(image, texel);
    vec3 shade = pow(skyLight + SUNLIGHT * sunAndLevel.x * sunshine(), vec3(1.0 / 2.2));
    vec3 lit = own.rgb * paint.rgb * mix(shade, vec3(1.0), glow.a);
    vec3 given = glow.rgb * texture(glowImage, mat2(glowAxes) * texel + glowOffset.xy).rgb;
    // Light adds in linear terms, which the squares of sRGB values are close to.
    vec3 color = sqrt(lit * lit + given * given);
    highp vec2 change = fwidth(onMap.xz);
    highp float perPixel = max(max(change.x, change.y), 1e-5);
    if (levelAndGrid.y > 0.0) {
        color *= 1.0 - levelAndGrid.y * grid(perPixel);
    }
    color = mix(color, FOG + 0.3 * dot(color, vec3(0.3, 0.6, 0.1)), 0.85 * paint.a);
    color = mix(color * light.rgb, SELECTION, selected(perPixel));
    float alpha = mix(1.0, own.a * cover.x, cover.w);
#ifdef HOLES
    if (own.a * cover.x < cover.y * cover.z || alpha < 0.004) {
        discard;
    }
#endif
    pixel = vec4(color * alpha, alpha);
}
