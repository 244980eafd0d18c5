#version 300 es
precision highp float;
in vec2 onScreen;
out vec4 pixel;

void main() {
    float away = smoothstep(0.0, 1.5, length(onScreen * vec2(0.8, 1.15)));
    // A little noise hides the bands of so slow a gradient.
    float noise = fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5;
    pixel = vec4(mix(vec3(0.31, 0.39, 0.44), vec3(0.16, 0.21, 0.26), away) + noise / 255.0, 1.0);
}
