#version 300 es
precision highp float;
in vec3 groundAndRim;
out vec4 pixel;

const float METRES_BETWEEN_DOTS = 0.04;

void main() {
    vec2 ground = groundAndRim.xy / METRES_BETWEEN_DOTS;
    float blur = length(fwidth(ground)) * 0.5;
    float spot = (1.0 - smoothstep(0.07 - blur, 0.07 + blur, length(fract(ground) - 0.5))) / (1.0 + 8.0 * blur);
    float pixelsIn = groundAndRim.z / max(fwidth(groundAndRim.z), 1e-6);
    float outline = 1.0 - smoothstep(3.0, 4.5, pixelsIn);
    float glow = 0.14 + 0.26 * (1.0 - smoothstep(0.0, 0.08, groundAndRim.z));
    float cover = max(max(spot, outline) * 0.95, glow);
    pixel = vec4(mix(vec3(0.36, 0.86, 0.68), vec3(1.0), max(spot, 0.5 * outline)) * cover, cover);
}
