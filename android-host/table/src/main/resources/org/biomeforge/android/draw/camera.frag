#version 300 es
#extension GL_OES_EGL_image_external_essl3 : require
precision highp float;
uniform mediump samplerExternalOES camera;
in vec2 texel;
out vec4 pixel;

void main() {
    pixel = vec4(texture(camera, texel).rgb, 1.0);
}
