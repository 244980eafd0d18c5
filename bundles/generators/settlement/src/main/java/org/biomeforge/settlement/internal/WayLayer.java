package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.shared.settlement.PlanMark;
import org.biomeforge.shared.settlement.Way;

/** Lays the ways of one site, each by its course. */
final class WayLayer {
    private static final int TRIES = 4;

    /** A branch is worth laying only into ground that lies this many steps from every way. */
    private static final int SHORTEST_BRANCH = 9;

    private static final int BRANCH_MARGIN = 7;
    private static final int LONGEST_LINK = 17;

    private final Site site;
    private final Grid corners;
    private final RandomStream random;
    private final Point center;

    /** The corners that rings enclose, where no other way is painted. */
    private final BitSet enclosed = new BitSet();

    /** Where the latest way across lies from the centre. The first way out heads there, so that it is crossed. */
    private OptionalDouble angleOfBarrier = OptionalDouble.empty();

    /** Whether a way that could cross the latest way across has been laid since, and whether any did. */
    private boolean couldCross;

    private boolean hasCrossed;

    WayLayer(Site site, RandomStream random) {
        this.site = site;
        this.random = random;
        corners = site.corners;
        center = site.placeOfCorner(site.center);
    }

    /** @return how many of them could be laid */
    int lay(Way way, int count) {
        double firstAngle = angleOfBarrier.orElse(anyAngle());
        int laid = 0;
        for (int index = 0; index < count; index++) {
            double angle = firstAngle + 2 * Math.PI * index / count;
            boolean done = false;
            for (int tries = 0; tries < TRIES && !done; tries++) {
                done = switch (way.course()) {
                    case RING -> layRing(way, index);
                    case ACROSS -> layAcross(way);
                    case OUT -> layOut(way, angle + (random.fraction() - 0.5) * 2.4 / Math.max(count, 3));
                    case BRANCH -> layBranch(way);
                };
            }
            laid += done ? 1 : 0;
        }
        return laid;
    }

    /** Whether a way across has been passed by, where it could have had a crossing. */
    boolean lacksCrossing() {
        return angleOfBarrier.isPresent() && couldCross && !hasCrossed;
    }

    private double anyAngle() {
        return random.fraction() * 2 * Math.PI;
    }

    private int widthOf(Way way) {
        return way.width().wholeAt(site.grid.area());
    }

    /** @param index each further ring has the radius once more */
    private boolean layRing(Way way, int index) {
        double radius = way.radius().at(site.grid.area()) * (index + 1);
        double ovalPhase = anyAngle();
        double bulgePhase = anyAngle();
        BitSet inner = new BitSet();
        for (int corner = 0; corner < corners.size(); corner++) {
            Point spoke = site.placeOfCorner(corner).minus(center);
            if (spoke.length() < 2 * radius) {
                double swell = 0.4 * StrictMath.sin(2 * spoke.angle() + ovalPhase)
                        + 0.15 * StrictMath.sin(3 * spoke.angle() + bulgePhase);
                inner.set(corner, spoke.length() <= radius * (1 + way.wander() * swell));
            }
        }
        Map<Integer, String> painted = new LinkedHashMap<>();
        int width = widthOf(way);
        inner.stream()
                .flatMap(corner -> Neighborhood.of(corners, corner, width))
                .filter(corner -> !inner.get(corner))
                .forEach(corner -> painted.put(corner, way.label()));
        if (!painted.keySet().stream().allMatch(site::isGround) || !site.paint(way.name(), painted)) {
            return false;
        }
        if (index == 0) {
            enclose(way, inner);
        }
        return true;
    }

    private void enclose(Way way, BitSet inner) {
        enclosed.or(inner);
        PlanMark lawn = new PlanMark(way.inside(), OptionalInt.empty(), Optional.empty(), false, true, false);
        BitSet variants = site.tiles.named(way.inside(), OptionalInt.empty(), 0);
        Map<Integer, PlanMark> marks = new LinkedHashMap<>();
        inner.stream().flatMap(site::cellsAt).distinct().sorted().forEach(cell -> {
            marks.put(cell, lawn);
            site.insideOf(way.name()).set(cell);
            if (site.isFree(cell) && site.admits(cell, variants)) {
                site.set(cell, variants);
            }
        });
        site.plots.add(new Plot(way.name(), way.room(), marks, Optional.empty()));
    }

    private boolean layAcross(Way way) {
        double angle = anyAngle();
        Point outward = Point.toward(angle).times(way.distance() / 2);
        Point nearest = center.plus(new Point(outward.x() * site.grid.width(), outward.y() * site.grid.height()));
        if (corners.find((int) Math.round(nearest.x()), (int) Math.round(nearest.y())) == Grid.OUTSIDE) {
            return false;
        }
        Guide guide = new Guide(nearest, angle + Math.PI / 2, way.wander(), random);
        double shortest = site.reach() / 2;
        Router router = routerFor(way);
        IntStream starts = IntStream.range(0, corners.size())
                .filter(corner -> router.meetsRim(corner) && guide.along(site.placeOfCorner(corner)) < -shortest);
        boolean laid = paint(way, router.route(starts, rimAhead(router, guide), guide));
        if (laid) {
            angleOfBarrier = OptionalDouble.of(angle);
            couldCross = false;
            hasCrossed = false;
        }
        return laid;
    }

    private boolean layOut(Way way, double angle) {
        Guide guide = new Guide(center, angle, way.wander(), random);
        Router router = routerFor(way);
        return paint(way, router.route(IntStream.of(site.center), rimAhead(router, guide), guide));
    }

    private IntPredicate rimAhead(Router router, Guide guide) {
        return corner -> router.meetsRim(corner) && guide.along(site.placeOfCorner(corner)) > site.reach() / 2;
    }

    private boolean layBranch(Way way) {
        List<Integer> network = new ArrayList<>();
        IntStream.range(0, corners.size())
                .filter(corner -> site.label(corner).equals(way.label()))
                .forEach(network::add);
        OptionalInt widest = widestOpenGround();
        if (network.isEmpty() || !widest.isPresent()) {
            return false;
        }
        int end = widest.getAsInt();
        Point tip = site.placeOfCorner(end);
        network.sort(Comparator.comparingDouble(
                corner -> site.placeOfCorner(corner).minus(tip).length()));
        Point back = site.placeOfCorner(network.get(0)).minus(tip);
        if (!join(way, network.get(0), end)) {
            return false;
        }
        network.stream()
                .filter(corner -> isOnward(site.placeOfCorner(corner).minus(tip), back))
                .findFirst()
                .ifPresent(onward -> join(way, end, onward));
        return true;
    }

    private static boolean isOnward(Point link, Point back) {
        return link.length() <= LONGEST_LINK && link.dot(back) < -0.2 * link.length() * back.length();
    }

    /** The corner furthest from every way, of those that leave room for prefabs before the rim. */
    private OptionalInt widestOpenGround() {
        Flood flood = new Flood(corners);
        flood.run(IntStream.range(0, corners.size()).filter(corner -> !site.isGround(corner)), corner -> true);
        int best = Grid.OUTSIDE;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int y = BRANCH_MARGIN; y < corners.height() - BRANCH_MARGIN; y++) {
            for (int x = BRANCH_MARGIN; x < corners.width() - BRANCH_MARGIN; x++) {
                int corner = corners.cell(x, y);
                double remoteness = site.placeOfCorner(corner).minus(center).length();
                double score = flood.stepsTo(corner) - 0.8 * remoteness + 2 * random.fraction();
                if (flood.stepsTo(corner) >= SHORTEST_BRANCH && score > bestScore) {
                    best = corner;
                    bestScore = score;
                }
            }
        }
        return best == Grid.OUTSIDE ? OptionalInt.empty() : OptionalInt.of(best);
    }

    private boolean join(Way way, int from, int to) {
        Point start = site.placeOfCorner(from);
        Guide guide = new Guide(start, site.placeOfCorner(to).minus(start).angle(), way.wander(), random);
        return paint(way, routerFor(way).route(IntStream.of(from), corner -> corner == to, guide));
    }

    private Router routerFor(Way way) {
        String crossing = way.crossings().isEmpty() ? "" : random.pick(way.crossings());
        return new Router(site, way.label(), widthOf(way), crossing);
    }

    private boolean paint(Way way, Optional<Map<Integer, String>> route) {
        route.ifPresent(painted -> painted.keySet().removeIf(enclosed::get));
        if (!route.isPresent() || !site.paint(way.name(), route.get())) {
            return false;
        }
        couldCross |= !way.crossings().isEmpty();
        hasCrossed |= !Collections.disjoint(way.crossings(), route.get().values());
        return true;
    }
}
