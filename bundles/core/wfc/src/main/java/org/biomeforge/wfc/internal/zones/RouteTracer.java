package org.biomeforge.wfc.internal.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.biome.ZoneLayout.Heading;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;

/** Traces the lines of one zone. */
final class RouteTracer {
    /** The longest of a line's swings from one side to the other, and their size beside that length. */
    private static final double LONGEST_SWING = 22;

    private static final double SWAY = 0.9;
    private static final double SWAY_BETWEEN_POINTS = 1.4;

    /** A line across is traced this far beyond a stencil, since each step depends on a few before it. */
    private static final double RUN_UP = 6;

    private static final double LEAST_GAP_TO_RIM = 2.5;

    /** The chance that a point is joined to both of the next, which makes a loop, or that a line leaves the map. */
    private static final double CHANCE_OF_MORE = 0.4;

    private final Plane plane;
    private final ZoneLayout.Route route;
    private final long seed;
    private final Crossings crossings;

    RouteTracer(Plane plane, ZoneLayout.Route route, String zone, Crossings crossings) {
        this.crossings = crossings;
        this.plane = plane;
        this.route = route;
        seed = plane.seedFor(zone);
    }

    /** Those that may cross a stencil's area. */
    List<Line> near(Stencil stencil) {
        if (route.heading() == Heading.BETWEEN_CENTERS) {
            return betweenCenters(stencil);
        }
        boolean eastWest =
                route.heading() == Heading.EITHER ? toss(seed, 0, 0.5) : route.heading() == Heading.EAST_WEST;
        Axis sideways = eastWest ? plane.down() : plane.across();
        double from = eastWest ? stencil.north() : stencil.west();
        double to = eastWest ? stencil.south() : stencil.east();
        List<Line> lines = new ArrayList<>();
        for (long number : sideways.numbersNear(from, to, route.every(), 2, 0)) {
            lines.add(across(number, eastWest, stencil));
        }
        return lines;
    }

    private static boolean toss(long seed, int coin, double chance) {
        return Seeds.fraction(Seeds.at(seed, -1L - coin)) < chance;
    }

    private Line across(long number, boolean eastWest, Stencil stencil) {
        Axis along = eastWest ? plane.across() : plane.down();
        Axis sideways = eastWest ? plane.down() : plane.across();
        long own = Seeds.at(seed, sideways.identity(number, route.every()));
        double spacing = sideways.spacing(route.every());
        double offset = route.offset() * (1 + Seeds.fraction(Seeds.at(own, -2))) / 2;
        double middle = (number + 0.5 + (toss(own, 0, 0.5) ? offset : -offset)) * spacing;
        double swing = Math.min(LONGEST_SWING, spacing / 2);
        SmoothField sway = SmoothField.along(along, swing, own);
        double runUp = RUN_UP + route.straight();
        long first = along.numberAt((eastWest ? stencil.west() : stencil.north()) - runUp, route.straight());
        long last = along.numberAt((eastWest ? stencil.east() : stencil.south()) + runUp, route.straight());
        Line line = new Line(plane.topology(), eastWest ? 1 : 0, eastWest ? 0 : 1);
        for (long point = first; point <= last; point++) {
            // Off the middle, so that no point lies just on the side of a cell.
            double onward = (point + 0.437) * along.spacing(route.straight());
            double aside = offTheRim(middle + SWAY * route.wander() * swing * sway.at(onward, 0), sideways);
            line.walkTo(eastWest ? onward : aside, eastWest ? aside : onward);
        }
        crossings.straighten(line.cells());
        return line;
    }

    private static double offTheRim(double position, Axis axis) {
        double gap = Math.min(LEAST_GAP_TO_RIM, axis.span() / 2);
        return axis.isBounded() ? Math.max(gap, Math.min(axis.span() - gap, position)) : position;
    }

    /** Each point is joined to the next one east or south, so on a bounded map all are joined to the last. */
    private List<Line> betweenCenters(Stencil stencil) {
        Centers centers = new Centers(plane, route.every());
        List<Line> lines = new ArrayList<>();
        Map<Centers.Site, List<Cell>> drawnRound = new HashMap<>();
        for (Centers.Site site : centers.near(stencil, 2, 1)) {
            long own = centers.seedOf(site, seed);
            for (Centers.Site next : List.of(site.east(), site.south())) {
                boolean eastward = next.row() == site.row();
                if (isJoined(centers, site, eastward)) {
                    Line line = link(
                            crossings.beside(centers.cellOf(site)),
                            crossings.beside(centers.cellOf(next)),
                            Seeds.at(own, eastward ? 0 : 1),
                            centers);
                    line.branchFrom(drawnRound.computeIfAbsent(site, unseen -> new ArrayList<>()), crossings);
                    line.reverse();
                    line.branchFrom(drawnRound.computeIfAbsent(next, unseen -> new ArrayList<>()), crossings);
                    line.reverse();
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    private boolean isJoined(Centers centers, Centers.Site site, boolean eastward) {
        Centers.Site next = eastward ? site.east() : site.south();
        long own = centers.seedOf(site, seed);
        if (!centers.isOnMap(site)) {
            boolean isWayIn = next.equals(new Centers.Site(0, 0)) && toss(seed, 1, 0.5) == eastward;
            return centers.isOnMap(next) && (isWayIn || toss(own, 1, CHANCE_OF_MORE));
        }
        boolean hasEast = centers.isOnMap(site.east());
        boolean mustGoEast = hasEast == centers.isOnMap(site.south()) ? toss(own, 0, 0.5) : hasEast;
        return mustGoEast == eastward || toss(own, 1, CHANCE_OF_MORE);
    }

    private Line link(Cell from, Cell to, long own, Centers centers) {
        Topology topology = plane.topology();
        double startEast = topology.centerX(from.x(), from.y());
        double startSouth = topology.centerY(from.x(), from.y());
        double east = topology.centerX(to.x(), to.y()) - startEast;
        double south = topology.centerY(to.x(), to.y()) - startSouth;
        double length = Math.max(1, Math.sqrt(east * east + south * south));
        double swing = Math.min(LONGEST_SWING, centers.spacing() / 2.5);
        SmoothField sway = SmoothField.along(new Axis(length, false, true), swing, own);
        Line line = new Line(topology, east, south);
        int points = (int) Math.ceil(length / route.straight());
        for (int point = 0; point <= points; point++) {
            double part = (double) point / points;
            // It sways less toward its ends, so that it meets them.
            double freedom = Math.min(1, 2 * Math.min(part, 1 - part) * length / swing);
            double aside = SWAY_BETWEEN_POINTS * route.wander() * swing * freedom * sway.at(part * length, 0) / length;
            line.walkTo(startEast + part * east - aside * south, startSouth + part * south + aside * east);
        }
        crossings.straighten(line.cells());
        return line;
    }
}
