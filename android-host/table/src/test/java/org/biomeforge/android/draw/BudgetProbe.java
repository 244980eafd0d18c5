package org.biomeforge.android.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.MesaGl;
import org.biomeforge.android.space.MapBounds;
import org.biomeforge.android.space.Matrix4;

/** Draws models on Mesa, counts what reaches it in each frame, and compares pictures with those in full detail. */
final class BudgetProbe implements AutoCloseable {
    /** A phone's main camera sees about 66° along its longer side. */
    private static final double SLOPE = Math.tan(Math.toRadians(33));

    private static final int SCREEN_HEIGHT_FOR_FULL_DETAIL = 10_000_000;

    final Mesa mesa;
    final MesaGl gl = new MesaGl();
    long mostTriangles;
    int mostDrawCalls;
    int frames;

    private final FrameRenderer renderer;
    private final FrameState state = new FrameState();

    BudgetProbe(int width, int height) {
        mesa = new Mesa(width, height);
        renderer = new FrameRenderer(gl);
    }

    /**
     * A phone that looks at the middle of a map.
     *
     * @param distance as a share of the map's longer side
     */
    Matrix4 view(RenderModel model, double distance, double tiltDegrees, double turnDegrees) {
        MapBounds bounds = model.bounds;
        double longest = Math.max(bounds.east(), bounds.south());
        double aspect = mesa.width / (double) mesa.height;
        return new Matrix4()
                .perspective(
                        SLOPE * Math.min(1, 1 / aspect), aspect, longest / 20 * Math.min(1, distance), 60 * longest)
                .move(0, 0, -distance * longest)
                .tilt(Math.toRadians(tiltDegrees))
                .turn(Math.toRadians(turnDegrees))
                .move(-bounds.east() / 2, 0, -bounds.south() / 2);
    }

    /** From above, from a seat, level with the table, from below, from close by, and from among the tiles. */
    List<Matrix4> viewsOf(RenderModel model) {
        List<Matrix4> views = new ArrayList<>();
        for (double[] pose : new double[][] {
            {1.4, 90, 0}, {1.4, 48, 35}, {0.7, 4, 130}, {1, -20, 200}, {0.3, 35, 270}, {0.02, 15, 45}
        }) {
            views.add(view(model, pose[0], pose[1], pose[2]));
        }
        return views;
    }

    /** A phone with its back to the map. */
    Matrix4 away() {
        return new Matrix4().perspective(SLOPE, 1, 1, 2).move(0, 0, 1e5);
    }

    /** Says whether the frame had all of its shadows. */
    boolean drawFrame(RenderModel model, Matrix4 mapToClip) {
        state.model = model;
        state.mapToClip.set(mapToClip);
        gl.triangles = 0;
        gl.drawCalls = 0;
        renderer.draw(state, mesa.width, mesa.height);
        mostTriangles = Math.max(mostTriangles, gl.triangles);
        mostDrawCalls = Math.max(mostDrawCalls, gl.drawCalls);
        frames++;
        return renderer.isFinished();
    }

    /** The map is turned out of sight until its shadows are whole, which spares Mesa drawing it each time. */
    BufferedImage picture(RenderModel model, Matrix4 mapToClip) {

        while (!drawFrame(model, away())) {
            assertThat(frames).isLessThan(1000);
        }
        drawFrame(model, mapToClip);
        return mesa.picture();
    }

    /** The same view with no triangle left out. It is drawn in as many pieces as that takes. */
    BufferedImage fullDetail(RenderModel model, Matrix4 mapToClip) {
        renderer.draw(new FrameState(), mesa.width, mesa.height);
        MapPass map = new MapPass(gl, new FrameCost());
        state.mapToClip.set(away());
        do {
            map.prepare(model, state, 1);
        } while (!map.hasAllShadows());
        drawPiece(map, model, mapToClip, 0, 0, mesa.width, mesa.height);
        return mesa.picture();
    }

    private void drawPiece(MapPass map, RenderModel model, Matrix4 mapToClip, int x, int y, int width, int height) {
        Matrix4 crop = new Matrix4();
        crop.setRow(0, mesa.width / (float) width, 0, 0, (mesa.width - 2 * x - width) / (float) width);
        crop.setRow(1, 0, mesa.height / (float) height, 0, (mesa.height - 2 * y - height) / (float) height);
        state.mapToClip.set(crop.times(mapToClip));
        ViewPlan plan = new ViewPlan(model);
        plan.update(state.mapToClip, SCREEN_HEIGHT_FOR_FULL_DETAIL);
        if (Arrays.stream(plan.levels).allMatch(level -> level <= 0) || width * height < 256) {
            map.prepare(model, state, SCREEN_HEIGHT_FOR_FULL_DETAIL);
            gl.viewport(x, y, width, height);
            gl.enable(Gl.DEPTH_TEST);
            map.draw(model, state);
        } else if (width > height) {
            drawPiece(map, model, mapToClip, x, y, width / 2, height);
            drawPiece(map, model, mapToClip, x + width / 2, y, width - width / 2, height);
        } else {
            drawPiece(map, model, mapToClip, x, y, width, height / 2);
            drawPiece(map, model, mapToClip, x, y + height / 2, width, height - height / 2);
        }
    }

    /**
     * The mean difference of a channel, out of 255, between squares of 4×4 pixels that show the map. Single pixels would
     * mostly measure aliasing, which a phone smooths.
     */
    static double loss(BufferedImage one, BufferedImage other, BufferedImage empty) {
        double sum = 0;
        int squares = 0;
        for (int y = 0; y + 4 <= one.getHeight(); y += 4) {
            for (int x = 0; x + 4 <= one.getWidth(); x += 4) {
                if (other.getRGB(x, y) != empty.getRGB(x, y)) {
                    squares++;
                    for (int shift = 0; shift < 24; shift += 8) {
                        sum += Math.abs(channelSum(one, x, y, shift) - channelSum(other, x, y, shift)) / 48.0;
                    }
                }
            }
        }
        assertThat(squares).as("squares that show the map").isPositive();
        return sum / squares;
    }

    private static int channelSum(BufferedImage picture, int x, int y, int shift) {
        int sum = 0;
        for (int pixel = 0; pixel < 16; pixel++) {
            sum += Mesa.pixels(picture)[(y + pixel / 4) * picture.getWidth() + x + pixel % 4] >> shift & 0xFF;
        }
        return sum;
    }

    BufferedImage empty() {
        renderer.draw(new FrameState(), mesa.width, mesa.height);
        return mesa.picture();
    }

    @Override
    public void close() {
        mesa.close();
    }
}
