package org.biomeforge.learned.steer;

import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Area;
import org.jspecify.annotations.Nullable;

/** How far the longest route and the number of regions are from their goals, in a map in the making. */
public final class RegionGaps {
    static final int VALUES = 18;
    /** The part of a route's length that counts as a gap of 1. It is also how far inside a wide goal the policy aims. */
    private static final float UNIT = 0.15f;
    /** Stands for a goal with no upper end. */
    private static final float ENDLESS = 1e6f;

    private final Range regionsGoal;
    private final boolean hasRouteGoal;
    /** A route is measured in these. */
    private final float span;

    private final float lowestAim;
    private final float highestAim;
    private final float mostSteps;
    private int count;
    private int walledIn;
    private int largest;
    private int secondRoute;
    private Regions.Region longest = new Regions.Region();
    private float knownPart;
    private float route;
    private float earlierRoute;
    private float offeredRoute;

    RegionGaps(@Nullable Range routeGoal, @Nullable Range regions, Area area) {
        regionsGoal = regions == null ? Range.ANY : regions;
        hasRouteGoal = routeGoal != null;
        span = area.width() + area.height();
        float min = routeGoal == null ? 0 : (float) Math.min(ENDLESS, routeGoal.min());
        float max = routeGoal == null ? ENDLESS : (float) Math.min(ENDLESS, routeGoal.max());
        lowestAim = Math.min((min + max) / 2, min / (1 - UNIT));
        highestAim = Math.max((min + max) / 2, max / (1 + UNIT));
        mostSteps = Math.max(1, max * span);
    }

    /** Whether either measure has a goal. */
    boolean isSet() {
        return hasRouteGoal || !regionsGoal.equals(Range.ANY);
    }

    float mostSteps() {
        return mostSteps;
    }

    void update(Regions regions, float nowKnown) {
        knownPart = nowKnown;
        earlierRoute = (earlierRoute + route) / 2;
        count = 0;
        walledIn = 0;
        largest = 0;
        secondRoute = 0;
        longest = new Regions.Region();
        for (Regions.Region region : regions.all()) {
            if (region.size > 0) {
                count++;
                walledIn += region.openings <= 0 ? 1 : 0;
                largest = Math.max(largest, region.size);
                secondRoute = Math.max(secondRoute, Math.min(longest.route(), region.route()));
                longest = region.route() > longest.route() ? region : longest;
            }
        }
        route = longest.route() / span;
        offeredRoute = regions.takeLongestOffer() / span;
    }

    /** By how much a route is over its aim, in units of 15%. */
    float errorOf(double length) {
        float aim = Math.max(lowestAim, Math.min(highestAim, (float) length));
        return ((float) length - aim) / (UNIT * Math.max(0.1f, aim));
    }

    /** That of the longest route so far. */
    public float routeError() {
        return errorOf(route);
    }

    /** That of the longest route, if it goes on growing with the side of what is drawn. */
    public float forecastError() {
        return errorOf((route + 0.1f * (1 - knownPart)) / Math.sqrt(0.01 + 0.99 * knownPart));
    }

    /** By how many a number of regions is over its goal, or else under it. */
    float surplusOf(double regions) {
        return (float) (regions - Math.max(regionsGoal.min(), Math.min(regionsGoal.max(), regions)));
    }

    /** The regions that are walled in, beyond those that the goal allows. */
    int lostRegions() {
        return (int) Math.max(0, surplusOf(walledIn + (count > walledIn ? 1 : 0)));
    }

    void describe(Observation into, int passable) {
        float flag = hasRouteGoal ? 1 : 0;
        into.add(flag);
        into.addSquashed(2 * lowestAim - 2 * flag);
        into.add(highestAim < ENDLESS / 4 ? 2 * Math.min(2, highestAim) - 2 : 2 * flag);
        into.addSquashed(routeError());
        into.addSquashed(forecastError());
        into.addSquashed(2 * route);
        into.addSquashed(8 * (route - earlierRoute));
        into.addSquashed(errorOf(route + secondRoute / span) / 2);
        into.add(isSet() ? 2f / (1 + Math.max(0, longest.openings)) : 0);
        into.add(2f * largest / Math.max(1, passable));
        into.addSquashed(2 * (count - walledIn) / (float) Math.sqrt(span));
        into.addSquashed(20f * walledIn / Math.max(10, passable));
        into.add(Double.isFinite(regionsGoal.max()) ? 1 : 0);
        into.add((float) (2 / Math.max(1, regionsGoal.max() - walledIn)));
        into.addSquashed(surplusOf(count) / 2);
        into.addSquashed(lostRegions());
        into.addSquashed((float) Math.min(ENDLESS, Math.max(0, regionsGoal.min() * knownPart - walledIn)) / 2);
        into.addSquashed(4 * (offeredRoute - route));
    }
}
