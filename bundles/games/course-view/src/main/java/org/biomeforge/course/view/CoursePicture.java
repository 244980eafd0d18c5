package org.biomeforge.course.view;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.course.Course;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;
import org.biomeforge.kit.Sheet;
import org.biomeforge.png.MeshPicture;

/** A course from above one side, with the Solver's run, and with the segments where runs fail if it was play-tested. */
final class CoursePicture {
    private static final int MOST_WIDTH = 1400;
    private static final int MOST_HEIGHT = 900;
    private static final int LEAST_WIDTH = 820;
    private static final int MARGIN = 30;
    private static final int HEADING = 90;
    private static final double TRAIL_WIDTH = 0.04;
    /** At its true size the player would be a speck. */
    private static final double FIGURE_SCALE = 1.4;

    private static final int FIGURES = 6;

    private final PlayedCourse played;
    private final Course course;
    private final Stage stage;
    private final MeshPicture view;

    CoursePicture(PlayedCourse played) {
        this.played = played;
        course = played.course();
        stage = new Stage(played, TRAIL_WIDTH);
        List<Mesh> meshes = Stream.of(stage.segments.values(), stage.surroundings.values(), List.of(figures()))
                .flatMap(parts -> parts.stream())
                .flatMap(faces -> faces.toMeshes(scale()).stream())
                .toList();
        view = new MeshPicture(meshes, Viewpoint.bearing(course, stage.look), MOST_WIDTH, MOST_HEIGHT);
    }

    /** From metres to the cells in which a picture measures its shading. */
    private double scale() {
        return 2.5 / stage.look.unit();
    }

    /** The player at a few moments, each at the height of a leap if there is one near. */
    private Faces figures() {
        Faces faces = new Faces();
        List<Pose> poses = played.replay().poses();
        int count = Math.min(Math.min(FIGURES, course.size()), poses.size());
        for (int figure = 0; figure < count; figure++) {
            int from = poses.size() * (3 * figure + 1) / (3 * count);
            int to = Math.max(from + 1, poses.size() * (3 * figure + 3) / (3 * count));
            Pose pose = poses.subList(from, to).stream()
                    .filter(Pose::airborne)
                    .max(Comparator.comparingDouble(flying -> flying.position().y()))
                    .orElse(poses.get(from));
            Faces player = stage.look.body();
            for (GameLook.Limb limb : stage.look.limbs()) {
                player.add(limb.faces(), 1, Rotation.of(0, limb.swing().applyAsDouble(pose, 1.0), 0), limb.pivot());
            }
            faces.add(player, FIGURE_SCALE, Rotation.of(pose), pose.position());
        }
        return faces;
    }

    void writeTo(OutputStream out) throws IOException {
        int width = Math.max(LEAST_WIDTH, view.width()) + 2 * MARGIN;
        int height = HEADING + view.height() + MARGIN;
        int left = (width - view.width()) / 2;
        Sheet sheet = new Sheet(width, height);
        sheet.pen().setPaint(new GradientPaint(0, 0, new Color(0xCFE5F5), 0, height, new Color(0xFAF6EC)));
        sheet.pen().fillRect(0, 0, width, height);
        BufferedImage image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB);
        AtomicInteger row = new AtomicInteger();
        view.paint(pixels -> image.setRGB(0, row.getAndIncrement(), pixels.length, 1, pixels, 0, pixels.length));
        sheet.place(image, left, HEADING);
        played.failureRates().forEach((segment, rate) -> tag(sheet, segment, rate, left));
        heading(sheet, width);
        sheet.writeTo(out);
    }

    private void heading(Sheet sheet, int width) {
        String game = course.physics().game().id();
        sheet.label(
                game.substring(0, 1).toUpperCase(Locale.ROOT) + game.substring(1) + " course: " + played.caption(),
                MARGIN,
                38,
                20,
                Sheet.INK);
        sheet.label(played.summary(), MARGIN, 62, 14, Sheet.INK);
        key(sheet, "on the ground", Palette.TRAIL_ON_GROUND, width - 160, 38);
        key(sheet, "in the air", Palette.TRAIL_IN_AIR, width - 160, 62);
    }

    private static void key(Sheet sheet, String text, int color, int x, int baseline) {
        sheet.pen().setColor(new Color(color));
        sheet.pen().fillRoundRect(x, baseline - 8, 28, 6, 6, 6);
        sheet.label(text, x + 36, baseline, 14, Sheet.INK);
    }

    private void tag(Sheet sheet, int segment, double failureRate, int left) {
        Point at = stage.look.middleOf(segment).times(scale());
        Vec3 pixel = view.pixelOf(at.x(), at.y(), at.z());
        int x = left + (int) pixel.x();
        int y = HEADING + (int) pixel.y();
        String text =
                String.format(Locale.ROOT, "%d: %.0f%% fail", course.numberOf(segment), Math.max(1, 100 * failureRate));
        int width = 7 * text.length() + 8;
        sheet.pen().setColor(Sheet.INK);
        sheet.pen().fillOval(x - 3, y - 3, 6, 6);
        sheet.pen().fillRect(x - 1, y, 2, 40);
        sheet.pen().fillRoundRect(x - width / 2, y + 40, width, 22, 10, 10);
        sheet.label(text, x - width / 2 + 9, y + 56, 13, Color.WHITE);
    }
}
