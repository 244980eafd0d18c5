package org.biomeforge.course.view;

import static org.biomeforge.course.view.Faces.raised;
import static org.biomeforge.course.view.Faces.rectangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Obstacle;
import org.biomeforge.course.Point;
import org.biomeforge.course.Site;

/** What lies under and round a course: the ground, the obstacles, and scenery that plays no part in the game. */
final class Landscape {
    /** The ground reaches this many of the look's units beyond the course. */
    private static final double MARGIN = 2.6;

    private static final int RIM_CORNERS = 48;
    private static final int MOST_DECORATIONS = 600;
    private static final int SANDSTONE = 0xD9A873;

    private final GameLook look;
    private final Site site;
    private final List<Point> outline;
    private final double level;

    Landscape(GameLook look, Site site) {
        this.look = look;
        this.site = site;
        outline = look.outline();
        level = outline.stream().mapToDouble(Point::y).min().orElse(0) - look.groundDepth();
    }

    double level() {
        return level;
    }

    private Point grounded(Point point) {
        return new Point(point.x(), level, point.z());
    }

    /** A slab in the shape of the convex hull of all that stands on it, with rounded corners. */
    Faces ground() {
        List<Point> covered = new ArrayList<>(outline);
        site.obstacles().forEach(obstacle -> covered.addAll(footprint(obstacle, 1)));
        List<Point> rim = new ArrayList<>();
        for (Point outward : Faces.ring(Point.ORIGIN, MARGIN * look.unit(), RIM_CORNERS)) {
            Point farthest = covered.stream()
                    .max(Comparator.comparingDouble(point -> point.x() * outward.x() + point.z() * outward.z()))
                    .orElseThrow();
            rim.add(grounded(farthest).plus(outward));
        }
        Faces faces = new Faces();
        double layer = look.unit() / 7;
        faces.polygon(rim, look.groundColor());
        faces.walls(raised(rim, -layer), rim, Palette.mix(look.groundColor(), Palette.BLACK, 0.15));
        faces.solid(raised(rim, -2.5 * layer), raised(rim, -layer), Palette.SOIL);
        return faces;
    }

    private List<Point> footprint(Obstacle obstacle, double share) {
        double cut = Math.min(obstacle.width(), obstacle.depth()) * share * 0.12;
        return rectangle(
                new Point(obstacle.x(), level, obstacle.z()), obstacle.width() * share, obstacle.depth() * share, cut);
    }

    /** A mesa that stands a little above the nearest part of the course. */
    Faces tower(Obstacle obstacle) {
        Point middle = new Point(obstacle.x(), 0, obstacle.z());
        double beside = outline.stream()
                .min(Comparator.comparingDouble(point -> point.minus(middle).levelLength()))
                .orElseThrow()
                .y();
        double height = beside - level + look.unit();
        Faces faces = new Faces();
        int layers = 5;
        for (int layer = 0; layer < layers; layer++) {
            faces.solid(
                    raised(footprint(obstacle, 1 - 0.03 * layer), height * layer / layers),
                    raised(footprint(obstacle, 0.985 - 0.03 * layer), height * (layer + 1) / layers),
                    Palette.mix(SANDSTONE, Palette.SOIL, layer % 2 * 0.45));
        }
        return faces;
    }

    Faces scenery() {
        Faces faces = new Faces();
        Random random = new Random(outline.size());
        double unit = look.unit();
        List<Point> taken = new ArrayList<>();
        for (int tries = Math.min(MOST_DECORATIONS, 8 * outline.size()); tries > 0; tries--) {
            double heading = 2 * Math.PI * random.nextDouble();
            double distance = unit * (1.2 + (MARGIN - 1.7) * random.nextDouble());
            Point at = grounded(outline.get(random.nextInt(outline.size())))
                    .plus(new Point(Headings.x(heading), 0, Headings.z(heading)).times(distance));
            if (isClear(at, outline, 1.15 * unit)
                    && isClear(at, taken, 0.6 * unit)
                    && !site.isBlocked(at.x(), at.z(), unit / 2)) {
                taken.add(at);
                look.decorate(faces, at, random);
            }
        }
        return faces;
    }

    private static boolean isClear(Point at, List<Point> others, double distance) {
        return others.stream().allMatch(other -> other.minus(at).levelLength() > distance);
    }
}
