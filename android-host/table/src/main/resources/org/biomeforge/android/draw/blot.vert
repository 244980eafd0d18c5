#version 300 es
// The soft shadow that sets the map down on the table.
uniform mat4 mapToClip;
// How far the map reaches east and south, the depth of its plinth, and how deep the notches in its rim are.
uniform vec4 size;

// In widths of the blur: from the middle, and from the middle to the rim.
out vec2 offset;
out vec2 rim;

void main() {
    float blur = 0.3 + 0.035 * max(size.x, size.y);
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    rim = max(0.5 * size.xy - size.w, 0.0) / blur;
    offset = corner * (rim + 1.0);
    vec2 onMap = 0.5 * size.xy + offset * blur;
    gl_Position = mapToClip * vec4(onMap.x, -size.z, onMap.y, 1.0);
}
