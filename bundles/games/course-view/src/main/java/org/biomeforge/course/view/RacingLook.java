package org.biomeforge.course.view;

import static org.biomeforge.course.view.Faces.rectangle;
import static org.biomeforge.course.view.Faces.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.biomeforge.course.Point;
import org.biomeforge.course.racing.Arc;
import org.biomeforge.course.racing.Road;

/** A road on piers over woodland, and a racing car. */
record RacingLook(Road road) implements GameLook {
    private static final int ASPHALT = 0x4D525C;
    private static final int CONCRETE = 0xC9C4B8;
    private static final int MEADOW = 0x8DB960;
    private static final int FIR = 0x3D7F4A;
    private static final int GLASS = 0x1E3448;
    private static final int PAINT = 0x2FA8F0;
    private static final double STRIPE_LENGTH = 2;
    private static final double KERB = 0.8;
    private static final double DECK = 0.9;
    /** The level road that is drawn before the start and past the finish. */
    private static final double APRON = 9;

    /** High enough for the chase camera to pass under. */
    private static final double BANNER = 8.5;

    private static final double WHEEL_RADIUS = 0.42;

    @Override
    public double unit() {
        return 12;
    }

    @Override
    public Faces segment(int index, double failureRate) {
        Arc arc = road.arc(index);
        Faces faces = new Faces();
        int stripes = 2 * (int) Math.ceil(arc.length() / STRIPE_LENGTH / 2);
        double half = road.width() / 2;
        int asphalt = Palette.warned(ASPHALT, failureRate);
        for (int stripe = 0; stripe < stripes; stripe++) {
            double from = arc.length() * stripe / stripes;
            double to = arc.length() * (stripe + 1) / stripes;
            int kerb = stripe % 2 == 0 ? Palette.RED : Palette.WHITE;
            double[] offsets = {-half - KERB, -half, -half / 2, -0.14, 0.14, half / 2, half, half + KERB};
            int[] colors = {kerb, asphalt, asphalt, stripe % 2 == 0 ? Palette.WHITE : asphalt, asphalt, asphalt, kerb};
            for (int lane = 0; lane < colors.length; lane++) {
                faces.polygon(
                        List.of(
                                arc.surfaceAt(from, offsets[lane]),
                                arc.surfaceAt(from, offsets[lane + 1]),
                                arc.surfaceAt(to, offsets[lane + 1]),
                                arc.surfaceAt(to, offsets[lane])),
                        colors[lane]);
            }
            List<Point> near = underside(arc, from);
            List<Point> far = underside(arc, to);
            for (int i = 1; i < near.size(); i++) {
                faces.polygon(List.of(near.get(i - 1), near.get(i), far.get(i), far.get(i - 1)), CONCRETE);
            }
        }
        return faces;
    }

    private List<Point> underside(Arc arc, double along) {
        double edge = road.width() / 2 + KERB;
        return List.of(
                arc.surfaceAt(along, edge),
                arc.surfaceAt(along, edge - 0.2).raised(-DECK),
                arc.surfaceAt(along, 0.2 - edge).raised(-DECK),
                arc.surfaceAt(along, -edge));
    }

    @Override
    public Point middleOf(int index) {
        return road.arc(index).surfaceAt(road.arc(index).length() / 2, 0);
    }

    @Override
    public Faces fittings(double groundLevel) {
        Faces faces = new Faces();
        List<Point> outline = outline();
        for (int i = 0; i < outline.size(); i += 2) {
            Point top = outline.get(i).raised(-DECK + 0.1);
            boolean overRoad = outline.stream()
                    .anyMatch(
                            other -> other.y() < top.y() - 5 && other.minus(top).levelLength() < road.width() * 0.9);
            if (!overRoad) {
                Point foot = new Point(top.x(), groundLevel, top.z());
                faces.solid(ring(foot, 1.8, 8), ring(foot.raised(0.5), 1.6, 8), CONCRETE);
                faces.walls(ring(foot, 1.1, 8), ring(top, 0.9, 8), CONCRETE);
            }
        }
        Arc last = road.arc(road.size() - 1);
        faces.add(gate(Palette.BLUE), 1, Rotation.of(Math.PI, 0, 0), road.site().start());
        faces.add(
                gate(Palette.BLACK), 1, Rotation.of(last.headingAt(last.length()), 0, 0), road.endOf(road.size() - 1));
        return faces;
    }

    /** A chequered arch over a line at the origin, with an apron to the north. */
    private Faces gate(int color) {
        Faces faces = new Faces();
        double width = road.width() + 2 * KERB;
        faces.box(new Point(0, -DECK, -APRON / 2), width, DECK - 0.03, APRON, CONCRETE);
        faces.polygon(rectangle(new Point(0, 0, -(APRON + 2) / 2), width, APRON - 2, 0), ASPHALT);
        int squares = 12;
        for (int square = 0; square < 2 * squares; square++) {
            int row = square / squares;
            double x = width * ((square % squares + 0.5) / squares - 0.5);
            int shade = (square + row) % 2 == 0 ? color : Palette.WHITE;
            faces.polygon(rectangle(new Point(x, 0, -0.5 - row), width / squares, 1, 0), shade);
            faces.box(new Point(x, BANNER + row, -1), width / squares, 1, 0.4, shade);
        }
        for (int side = -1; side <= 1; side += 2) {
            faces.box(new Point(side * (width / 2 + 0.3), -DECK, -1), 0.6, BANNER + 2.3 + DECK, 0.7, Palette.RED);
        }
        return faces;
    }

    @Override
    public List<Point> outline() {
        List<Point> points = new ArrayList<>(List.of(road.site().start()));
        for (int index = 0; index < road.size(); index++) {
            Arc arc = road.arc(index);
            int parts = (int) Math.ceil(arc.length() / 10);
            for (int part = 1; part <= parts; part++) {
                points.add(arc.surfaceAt(arc.length() * part / parts, 0));
            }
        }
        return points;
    }

    @Override
    public int groundColor() {
        return MEADOW;
    }

    @Override
    public double groundDepth() {
        return 4;
    }

    @Override
    public void decorate(Faces scenery, Point at, Random random) {
        double size = 0.7 + 0.6 * random.nextDouble();
        if (random.nextInt(6) == 0) {
            scenery.solid(ring(at, 1.8 * size, 5), ring(at.raised(1.4 * size), size, 5), Palette.ROCK);
            return;
        }
        int needles = Palette.mix(FIR, MEADOW, 0.4 * random.nextDouble());
        scenery.walls(ring(at, 0.4 * size, 5), ring(at.raised(1.5 * size), 0.3 * size, 5), Palette.SOIL);
        scenery.cone(at.raised(1.2 * size), 2.4 * size, 4 * size, 7, needles);
        scenery.cone(at.raised(3.3 * size), 1.7 * size, 3.6 * size, 7, needles);
    }

    @Override
    public Faces body() {
        Faces faces = new Faces();
        List<Point> waist = rectangle(new Point(0, 0.55, 0), 1.7, 4.2, 0.35);
        faces.solid(rectangle(new Point(0, 0.22, 0), 1.6, 4, 0.3), waist, PAINT);
        faces.solid(waist, rectangle(new Point(0, 0.85, 0.3), 1.55, 3.4, 0.35), PAINT);
        List<Point> roof = rectangle(new Point(0, 1.28, 0.5), 1.1, 1, 0.12);
        faces.walls(rectangle(new Point(0, 0.85, 0.35), 1.4, 2.1, 0.2), roof, GLASS);
        faces.solid(roof, Faces.raised(roof, 0.05), Palette.WHITE);
        faces.box(new Point(0, 0.85, -1.05), 0.4, 0.02, 0.7, Palette.WHITE);
        faces.box(new Point(0, 1.2, 1.9), 1.8, 0.06, 0.45, Palette.WHITE);
        for (int side = -1; side <= 1; side += 2) {
            faces.box(new Point(side * 0.55, 0.8, 1.85), 0.08, 0.4, 0.25, Palette.BLACK);
            faces.box(new Point(side * 0.35, 0.48, -2.08), 0.3, 0.12, 0.08, Palette.GOLD);
            faces.box(new Point(side * 0.35, 0.52, 2.08), 0.3, 0.12, 0.08, Palette.RED);
        }
        return faces;
    }

    @Override
    public List<Limb> limbs() {
        Faces wheel = new Faces();
        wheel.solid(
                ring(new Point(0, -0.18, 0), WHEEL_RADIUS, 12),
                ring(new Point(0, 0.18, 0), WHEEL_RADIUS, 12),
                Palette.BLACK);
        wheel.solid(ring(new Point(0, -0.2, 0), 0.24, 5), ring(new Point(0, 0.2, 0), 0.24, 5), Palette.WHITE);
        Faces axle = new Faces();
        axle.add(wheel, 1, Rotation.of(0, 0, Math.PI / 2), new Point(-0.88, 0, 0));
        axle.add(wheel, 1, Rotation.of(0, 0, Math.PI / 2), new Point(0.88, 0, 0));
        return List.of(
                new Limb(
                        "front wheels",
                        axle,
                        new Point(0, WHEEL_RADIUS, -1.3),
                        (pose, distance) -> -distance / WHEEL_RADIUS),
                new Limb(
                        "rear wheels",
                        axle,
                        new Point(0, WHEEL_RADIUS, 1.3),
                        (pose, distance) -> -distance / WHEEL_RADIUS));
    }
}
