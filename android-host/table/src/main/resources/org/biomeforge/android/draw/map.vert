#version 300 es
uniform mat4 mapToClip;
uniform mat4 mapToShadow;
// The way to the sun, and the size in cells of a pixel of the shadows.
uniform vec4 sun;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 color;
layout(location = 3) in vec2 uv;
// Of the instance: its position and scale, and where its x and z axes point.
layout(location = 4) in vec4 place;
layout(location = 5) in vec4 axes;
layout(location = 6) in float fog;

out highp vec3 onMap;
out highp vec3 inShadows;
out highp vec2 texel;
out mediump vec4 paint;
out mediump vec3 skyLight;
out mediump vec2 sunAndLevel;

vec3 posed(vec3 v) {
    vec2 level = axes.xy * v.x + axes.zw * v.z;
    return vec3(level.x, v.y, level.y);
}

void main() {
    onMap = place.xyz + posed(position) * place.w;
    vec3 facing = posed(normal);
    // Looking a little way off the surface keeps it from shading itself.
    vec3 lifted = onMap + facing * (0.012 + 2.5 * sun.w);
    inShadows = (mapToShadow * vec4(lifted, 1.0)).xyz * 0.5 + 0.5;
    texel = uv;
    paint = vec4(color, fog);
    skyLight = mix(vec3(0.26, 0.25, 0.27), vec3(0.46, 0.50, 0.60), facing.y * 0.5 + 0.5);
    sunAndLevel = vec2(max(dot(facing, normalize(sun.xyz)), 0.0), facing.y);
    gl_Position = mapToClip * vec4(onMap, 1.0);
}
