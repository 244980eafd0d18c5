#version 300 es
#extension GL_OES_EGL_image_external_essl3 : require
precision highp float;
uniform mediump samplerExternalOES image;
in vec2 texel;
out vec4 pixel;

void main() {
    pixel = vec4(texture(image, texel).rgb, 1.0);
}
