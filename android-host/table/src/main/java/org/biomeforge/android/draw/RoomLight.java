package org.biomeforge.android.draw;

import java.util.Arrays;
import org.biomeforge.android.space.Matrix4;

/**
 * The light on the map. It is a made-up sun and sky unless ARCore has estimated the room's: either as a main light and
 * ambient light from each side, or only as a brightness and a tint.
 */
public final class RoomLight {
    private static final float USUAL_SUN_EAST = -0.62f;
    private static final float USUAL_SUN_SOUTH = 0.42f;
    private static final float[] USUAL_SUN = {0.76f, 0.69f, 0.54f};
    private static final float[] USUAL_SKY = {0.46f, 0.50f, 0.60f};
    private static final float[] USUAL_BOUNCE = {0.26f, 0.25f, 0.27f};

    /** The brightness that ARCore reports for a scene of middle grey. */
    private static final float MIDDLE_GREY = 0.466f;

    /** The map must stay readable in a dark room, and keep its colours in the sun. These scale sRGB values. */
    private static final float LEAST_EXPOSURE = 0.55f;

    private static final float MOST_EXPOSURE = 1.15f;
    private static final double GAMMA = 2.2;

    /** Of the light on the ground. With less, shadows would hide what stands in them. */
    private static final float LEAST_AMBIENT_SHARE = 0.3f;

    /** A shadow is at most this many times as long as what casts it is high. */
    private static final double LONGEST_SHADOW = 1.5;

    private static final float[] LUMINANCE = {0.2126f, 0.7152f, 0.0722f};
    private static final String[] AMBIENT_UNIFORMS = {
        "ambient[0]", "ambient[1]", "ambient[2]", "ambient[3]", "ambient[4]", "ambient[5]"
    };

    /** In the map's axes: how far east and south the sun is for each unit of its height. */
    float sunEast = USUAL_SUN_EAST;

    float sunSouth = USUAL_SUN_SOUTH;

    private final float[] tint = {1, 1, 1};
    private final float[] sun = new float[3];
    /** Linear red, green and blue on a face that looks east, west, up, down, south and north. */
    private final float[][] ambient = new float[6][3];

    private final float[] mainDirection = new float[3];
    private final float[] mainIntensity = new float[3];
    private final float[] harmonics = new float[27];
    private boolean estimated;

    /** Goes back to the made-up light. */
    public void clear() {
        Arrays.fill(tint, 1);
        estimated = false;
    }

    /** @param correction ARCore's simpler estimate: scales for red, green and blue, then the mean brightness */
    public void tintBy(float[] correction) {
        float exposure = Math.max(LEAST_EXPOSURE, Math.min(MOST_EXPOSURE, correction[3] / MIDDLE_GREY));
        for (int channel = 0; channel < tint.length; channel++) {
            tint[channel] = correction[channel] * exposure;
        }
    }

    /**
     * Takes ARCore's environmental HDR estimate, in the world's axes and in linear colour. One with no light is ignored.
     *
     * @param direction toward the main light
     * @param coefficients nine spherical harmonics of the ambient light, each as red, green and blue
     */
    public void estimate(float[] direction, float[] intensity, float[] coefficients) {
        if (luminance(coefficients) + luminance(intensity) > 0) {
            System.arraycopy(direction, 0, mainDirection, 0, mainDirection.length);
            System.arraycopy(intensity, 0, mainIntensity, 0, mainIntensity.length);
            System.arraycopy(coefficients, 0, harmonics, 0, harmonics.length);
            estimated = true;
        }
    }

    private static float luminance(float[] rgb) {
        return LUMINANCE[0] * rgb[0] + LUMINANCE[1] * rgb[1] + LUMINANCE[2] * rgb[2];
    }

    /** Works the light out in the map's axes. The room's light stays where it is when the map is turned. */
    void turnToMap(Matrix4 worldToClip, Matrix4 mapToClip) {
        if (!estimated) {
            useUsual();
            return;
        }
        double turn = mapToClip.turnFrom(worldToClip);
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        double east = mainDirection[0] * cos + mainDirection[2] * sin;
        double south = mainDirection[2] * cos - mainDirection[0] * sin;
        double height = Math.max(1e-3, Math.max(mainDirection[1], Math.hypot(east, south) / LONGEST_SHADOW));
        sunEast = (float) (east / height);
        sunSouth = (float) (south / height);
        for (int channel = 0; channel < 3; channel++) {
            sun[channel] = (float) (mainIntensity[channel] / Math.PI);
            for (int end = 0; end < 2; end++) {
                int sign = 1 - 2 * end;
                ambient[end][channel] = ambientOn(sign * cos, 0, sign * sin, channel);
                ambient[2 + end][channel] = ambientOn(0, sign, 0, channel);
                ambient[4 + end][channel] = ambientOn(-sign * sin, 0, sign * cos, channel);
            }
        }
        expose();
    }

    private void useUsual() {
        sunEast = USUAL_SUN_EAST;
        sunSouth = USUAL_SUN_SOUTH;
        for (int channel = 0; channel < 3; channel++) {
            sun[channel] = USUAL_SUN[channel];
            for (float[] side : ambient) {
                side[channel] = (USUAL_SKY[channel] + USUAL_BOUNCE[channel]) / 2;
            }
            ambient[2][channel] = USUAL_SKY[channel];
            ambient[3][channel] = USUAL_BOUNCE[channel];
        }
    }

    /** What a white, matt face sends back. Each factor is a basis function's, convolved with a cosine, over π. */
    private float ambientOn(double x, double y, double z, int channel) {
        double linear = -harmonic(1, channel) * y + harmonic(2, channel) * z - harmonic(3, channel) * x;
        double mixed = harmonic(4, channel) * x * y - harmonic(5, channel) * y * z - harmonic(7, channel) * x * z;
        double squared =
                0.078848 * harmonic(6, channel) * (3 * z * z - 1) + 0.136569 * harmonic(8, channel) * (x * x - y * y);
        return (float) Math.max(0, 0.282095 * harmonic(0, channel) + 0.325735 * linear + 0.273137 * mixed + squared);
    }

    private float harmonic(int index, int channel) {
        return harmonics[3 * index + channel];
    }

    private void expose() {
        float direct = luminance(sun) / (float) Math.sqrt(1 + sunEast * sunEast + sunSouth * sunSouth);
        float fill = Math.max(0, direct * LEAST_AMBIENT_SHARE / (1 - LEAST_AMBIENT_SHARE) - luminance(ambient[2]));
        double onGround = Math.max(1e-6, direct + luminance(ambient[2]) + fill);
        double wanted = Math.max(Math.pow(LEAST_EXPOSURE, GAMMA), Math.min(Math.pow(MOST_EXPOSURE, GAMMA), onGround));
        float gain = (float) (wanted / onGround);
        for (int channel = 0; channel < 3; channel++) {
            sun[channel] *= gain;
            for (float[] side : ambient) {
                side[channel] = (side[channel] + fill) * gain;
            }
        }
    }

    /** The program must be in use. */
    void apply(Gl gl, ShaderProgram program, float cellsAShadowPixel) {
        gl.uniform4f(program.uniform("sun"), sunEast, 1, sunSouth, cellsAShadowPixel);
        gl.uniform4f(program.uniform("sunColor"), sun[0], sun[1], sun[2], 1);
        gl.uniform4f(program.uniform("tint"), tint[0], tint[1], tint[2], 1);
        for (int side = 0; side < ambient.length; side++) {
            gl.uniform4f(
                    program.uniform(AMBIENT_UNIFORMS[side]), ambient[side][0], ambient[side][1], ambient[side][2], 1);
        }
    }
}
