#version 300 es
uniform mat4 mapToClip;
uniform mat4 mapToShadow;
// The way to the sun, and the size in cells of a pixel of the shadows.
uniform vec4 sun;
// On a face that looks east, west, up, down, south and north.
uniform vec4 ambient[6];

out highp vec3 onMap;
out highp vec3 inShadows;
out mediump vec4 paint;
out mediump vec3 ambientLight;
out mediump vec2 sunAndLevel;
#ifdef MATERIALS
flat out highp int material;
out highp vec2 texel;
#endif

// The error is how far a simplified surface may be from the one that cast the shadows.
void emit(vec3 position, vec3 normal, float error) {
    onMap = position - vec3(normal.x, 0.0, normal.z) * 0.005;
    // Looking a little way off the surface keeps it from shading itself.
    vec3 lifted = position + normal * (0.012 + 2.5 * sun.w + 0.3 * error);
    inShadows = (mapToShadow * vec4(lifted, 1.0)).xyz * 0.5 + 0.5;
    vec3 shares = (normal * normal + 1e-4) / (dot(normal, normal) + 3e-4);
    vec3 toward = (shares + normal) / 2.0;
    vec3 away = (shares - normal) / 2.0;
    ambientLight = max(toward.x * ambient[0] + away.x * ambient[1] + toward.y * ambient[2] + away.y * ambient[3]
        + toward.z * ambient[4] + away.z * ambient[5], 0.0).rgb;
    sunAndLevel = vec2(max(dot(normal, normalize(sun.xyz)), 0.0), normal.y);
    gl_Position = mapToClip * vec4(position, 1.0);
}

#ifdef GROUND

// West, north, east and south.
layout(location = 0) in vec4 rectangle;

void main() {
    vec2 corner = vec2((gl_VertexID & 1) == 0 ? rectangle.x : rectangle.z, gl_VertexID < 2 ? rectangle.y : rectangle.w);
    paint = vec4(1.0, 1.0, 1.0, 0.0);
    // It lies just under the ground of the near tiles that it may overlap.
    emit(vec3(corner.x, -0.003, corner.y), vec3(0.0, 1.0, 0.0), 0.0);
}

#else

// As Placed and Vertex pack them.
uniform highp usampler2D records;
uniform highp usampler2D vertices;
// The first record of this draw call, and how many vertices each of its records has.
uniform vec4 call;

#include list.glsl

vec3 posed(vec3 v, uint flags) {
    vec2 level = vec2((flags & 4u) == 0u ? v.x : -v.x, v.z);
    level = (flags & 1u) == 0u ? level : vec2(-level.y, level.x);
    level = (flags & 2u) == 0u ? level : -level;
    return vec3(level.x, v.y, level.y);
}

void main() {
    int run = gl_VertexID / int(call.y);
    uvec4 record = texelFetch(records, entry(int(call.x) + run), 0);
    int inRun = gl_VertexID - run * int(call.y);
    // A mirrored triangle is wound the other way, so that its front stays its front.
    inRun += (record.w & 4u) == 0u ? 0 : 2 - 2 * (inRun % 3);
    int vertex = 3 * int(record.w >> 4) + inRun;
    uvec4 first = texelFetch(vertices, entry(2 * vertex), 0);
    uvec4 second = texelFetch(vertices, entry(2 * vertex + 1), 0);

    vec3 place = vec3(uintBitsToFloat(record.x), float(record.z >> 12) / 2048.0, uintBitsToFloat(record.y));
    float scale = float(record.z & 4095u) / 256.0;
    vec3 normal = vec3(uvec3(second.x >> 20, second.x >> 10, second.x) & 1023u) / 511.0 - 1.0;
    vec4 colorAndError = vec4(uvec4(first.w >> 16, first.w >> 8, first.w, first.w >> 24) & 255u) / 255.0;
    paint = vec4(colorAndError.rgb, (record.w & 8u) == 0u ? 0.0 : 1.0);
#ifdef MATERIALS
    material = int(second.w);
    texel = uintBitsToFloat(second.yz);
#endif
    emit(place + posed(uintBitsToFloat(first.xyz), record.w) * scale, posed(normal, record.w), colorAndError.a);
}

#endif
