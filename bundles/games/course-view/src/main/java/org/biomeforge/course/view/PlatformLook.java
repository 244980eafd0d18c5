package org.biomeforge.course.view;

import static org.biomeforge.course.view.Faces.raised;
import static org.biomeforge.course.view.Faces.rectangle;
import static org.biomeforge.course.view.Faces.ring;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.course.Point;
import org.biomeforge.course.platform.Block;
import org.biomeforge.course.platform.BlockCourse;

/** Islands that float over a sea, and a runner. */
record PlatformLook(BlockCourse course) implements GameLook {
    private static final int GRASS = 0x7CBF4E;
    private static final int SEA = 0x4FA9C9;
    private static final int SAND = 0xE3CF9C;
    private static final int SKIN = 0xF0C29A;
    private static final int SHIRT = 0xF0662D;
    private static final int TROUSERS = 0x2C4373;
    private static final int LAWN_SQUARES = 4;
    /** Radians of the legs' cycle for each metre. */
    private static final double STRIDE = 2;

    @Override
    public double unit() {
        return 4;
    }

    @Override
    public Faces segment(int index, double failureRate) {
        Block block = course.block(index);
        double size = block.size();
        Point top = block.top();
        int turf =
                Palette.warned(index == 0 ? 0x6FB2E8 : index == course.size() - 1 ? Palette.GOLD : GRASS, failureRate);
        Faces faces = new Faces();
        double square = size / LAWN_SQUARES;
        for (int row = 0; row < LAWN_SQUARES; row++) {
            for (int column = 0; column < LAWN_SQUARES; column++) {
                Point middle =
                        top.plus(new Point((column + 0.5) * square - size / 2, 0, (row + 0.5) * square - size / 2));
                faces.polygon(
                        rectangle(middle, square, square, 0),
                        Palette.mix(turf, Palette.WHITE, (row + column) % 2 * 0.13));
            }
        }
        List<Point> rim = rectangle(top, size, size, 0);
        List<Point> soil = rectangle(top.raised(-0.3), size * 0.95, size * 0.95, size * 0.03);
        List<Point> base = rectangle(top.raised(-Block.THICKNESS), size * 0.9, size * 0.9, size * 0.1);
        List<Point> keel = rectangle(top.raised(-Block.THICKNESS - 0.7), size * 0.55, size * 0.6, size * 0.15);
        faces.walls(raised(rim, -0.3), rim, Palette.mix(turf, Palette.BLACK, 0.12));
        faces.walls(soil, raised(rim, -0.3), Palette.SOIL);
        faces.walls(base, soil, Palette.SOIL);
        faces.walls(keel, base, Palette.ROCK);
        faces.walls(rectangle(top.raised(-Block.THICKNESS - 1.2), 0, 0, 0), keel, Palette.ROCK);
        return faces;
    }

    @Override
    public Point middleOf(int index) {
        return course.endOf(index);
    }

    @Override
    public Faces fittings(double groundLevel) {
        Faces faces = new Faces();
        flag(faces, course.block(0), Palette.BLUE);
        flag(faces, course.block(course.size() - 1), Palette.RED);
        return faces;
    }

    private static void flag(Faces faces, Block block, int color) {
        Point foot = block.top().plus(new Point(-0.38, 0, -0.38).times(block.size()));
        faces.solid(ring(foot, 0.3, 8), ring(foot.raised(0.2), 0.22, 8), Palette.ROCK);
        faces.solid(ring(foot, 0.07, 6), ring(foot.raised(3.3), 0.07, 6), Palette.WHITE);
        faces.cone(foot.raised(3.3), 0.16, 0.3, 6, Palette.GOLD);
        // Two pennants, so that one shows from any side.
        for (Point tip : List.of(new Point(1.7, 2.7, 0), new Point(0, 2.7, 1.7))) {
            faces.polygon(List.of(foot.raised(2.15), foot.plus(tip), foot.raised(3.25)), color);
        }
    }

    @Override
    public List<Point> outline() {
        return IntStream.range(0, course.size()).mapToObj(course::endOf).toList();
    }

    @Override
    public int groundColor() {
        return SEA;
    }

    @Override
    public double groundDepth() {
        return 6;
    }

    @Override
    public void decorate(Faces scenery, Point at, Random random) {
        double size = 0.6 + 0.7 * random.nextDouble();
        if (random.nextInt(3) == 0) {
            scenery.polygon(ring(at.raised(0.05), 1.5 * size, 9), Palette.mix(SEA, Palette.WHITE, 0.4));
            scenery.solid(ring(at, 1.1 * size, 7), ring(at.raised(0.2), 0.85 * size, 7), SAND);
            scenery.solid(ring(at, 0.65 * size, 5), ring(at.raised(size), 0.3 * size, 5), Palette.ROCK);
        } else {
            int foam = Palette.mix(SEA, Palette.WHITE, 0.3);
            scenery.polygon(rectangle(at.raised(0.05), 1.8 * size, 0.16, 0.08), foam);
            scenery.polygon(rectangle(at.plus(new Point(0.6, 0.05, 0.5)), size, 0.16, 0.08), foam);
        }
    }

    @Override
    public Faces body() {
        Faces faces = new Faces();
        faces.box(new Point(0, 0.58, 0), 0.42, 0.14, 0.26, TROUSERS);
        faces.solid(
                rectangle(new Point(0, 0.7, 0), 0.44, 0.28, 0.05),
                rectangle(new Point(0, 1.14, -0.03), 0.52, 0.3, 0.07),
                SHIRT);
        faces.box(new Point(0, 0.76, 0.2), 0.32, 0.34, 0.16, Palette.GOLD);
        List<Point> head = rectangle(new Point(0, 1.15, -0.04), 0.4, 0.38, 0.07);
        faces.solid(head, raised(head, 0.3), SKIN);
        faces.solid(
                rectangle(new Point(0, 1.44, -0.04), 0.44, 0.42, 0.08),
                rectangle(new Point(0, 1.6, -0.04), 0.3, 0.3, 0.07),
                Palette.WHITE);
        faces.box(new Point(0, 1.44, -0.32), 0.32, 0.04, 0.18, Palette.WHITE);
        faces.box(new Point(-0.08, 1.3, -0.23), 0.05, 0.08, 0.02, Palette.BLACK);
        faces.box(new Point(0.08, 1.3, -0.23), 0.05, 0.08, 0.02, Palette.BLACK);
        return faces;
    }

    @Override
    public List<Limb> limbs() {
        Faces leg = new Faces();
        leg.box(new Point(0, -0.5, 0), 0.17, 0.52, 0.19, TROUSERS);
        leg.box(new Point(0, -0.62, -0.04), 0.18, 0.12, 0.3, Palette.WHITE);
        Faces arm = new Faces();
        arm.box(new Point(0, -0.3, 0), 0.13, 0.35, 0.15, SHIRT);
        arm.box(new Point(0, -0.45, 0), 0.12, 0.15, 0.13, SKIN);
        return List.of(
                limb("left leg", leg, new Point(-0.11, 0.62, 0), 0.9, 0.9),
                limb("right leg", leg, new Point(0.11, 0.62, 0), -0.9, -0.7),
                limb("left arm", arm, new Point(-0.33, 1.08, -0.02), -0.8, -0.9),
                limb("right arm", arm, new Point(0.33, 1.08, -0.02), 0.8, 2.3));
    }

    private static Limb limb(String name, Faces faces, Point pivot, double running, double leaping) {
        return new Limb(
                name,
                faces,
                pivot,
                (pose, distance) -> pose.airborne() ? leaping : running * StrictMath.sin(STRIDE * distance));
    }
}
