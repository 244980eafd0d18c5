package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.shared.settlement.Prefab;
import org.biomeforge.shared.settlement.Settlement;
import org.biomeforge.shared.settlement.Way;

/** Draws layouts for one request until one has all that is required. On a small map, it takes the fullest of several. */
final class SitePlanner {
    /** Layouts are tried until they come to this many cells. */
    private static final int CELLS_TO_TRY = 240_000;

    private static final int FEWEST_TRIES = 20;
    private static final int MOST_TRIES = 600;

    /** Layouts that would do are compared until they come to this many cells. */
    private static final int CELLS_TO_COMPARE = 1600;

    /** So many are compared on a map that is below the settlement's smallest size, where any layout would do. */
    private static final int COMPARED_IF_CRAMPED = 24;

    /** On such a map, the odds that a layout goes without a way, to leave room for prefabs. */
    private static final double ODDS_TO_SKIP = 0.4;

    /** The centre strays from the map's middle by up to this share of its width and height. */
    private static final double STRAY = 0.1;

    /** The share of the map that ways may shut in. */
    private static final double MOST_CUT_OFF = 0.01;

    private final Request request;
    private final Settlement settlement;
    private final Counts counts;
    private final Grid grid;
    private final Grid corners;
    private final TileChoices tiles;
    private final UserLimits limits;
    private final TurnedPlans turnedPlans;
    private final RandomStream random;

    /** How many layouts failed for lack of each thing. */
    private final Map<String, Integer> failures = new TreeMap<>();

    SitePlanner(Request request, Settlement settlement, Counts counts) {
        this.request = request;
        this.settlement = settlement;
        this.counts = counts;
        grid = request.grid();
        corners = new Grid(grid.width() + 1, grid.height() + 1, false);
        tiles = new TileChoices(request.biome(), settlement.ground());
        limits = new UserLimits(request, grid, tiles);
        turnedPlans = new TurnedPlans(tiles);
        random = new RandomStream(request.seed(), "settlement");
    }

    /**
     * Another layout each time.
     *
     * @throws NoMapException if none has all that is required
     */
    Site next() {
        int tries = Math.min(MOST_TRIES, Math.max(FEWEST_TRIES, CELLS_TO_TRY / grid.size()));
        int enough = counts.isCramped() ? COMPARED_IF_CRAMPED * grid.size() : CELLS_TO_COMPARE;
        List<Site> found = new ArrayList<>();
        for (int tried = 0; tried < tries && found.size() * grid.size() < enough; tried++) {
            Site site = new Site(grid, corners, tiles, limits, drawCenter());
            if (layWays(site) && placePrefabs(site)) {
                found.add(site);
            }
        }
        if (found.isEmpty()) {
            throw noRoom(tries);
        }
        return Collections.max(found, Comparator.comparingDouble(SitePlanner::fullness));
    }

    /** Each building counts for it, and each thing that is left out counts against it a little less. */
    private static double fullness(Site site) {
        return site.plots.stream().filter(plot -> plot.roof().isPresent()).count() - 0.9 * site.leftOut.size();
    }

    private int drawCenter() {
        int east = (int) Math.round(grid.width() * STRAY);
        int south = (int) Math.round(grid.height() * STRAY);
        return corners.cell(
                grid.width() / 2 + random.between(-east, east), grid.height() / 2 + random.between(-south, south));
    }

    private boolean layWays(Site site) {
        WayLayer layer = new WayLayer(site, random);
        for (Way way : settlement.ways()) {
            Layout.stopIfCancelled(request);
            boolean isSkipped = counts.mayLack(way.name()) && random.happens(ODDS_TO_SKIP);
            int laid = isSkipped ? 0 : layer.lay(way, counts.wanted(way.name()));
            if (!isEnough(laid, way.name(), site)) {
                return fail("the way '" + way.name() + "'");
            }
        }
        if (layer.lacksCrossing()) {
            return fail("a crossing");
        }
        BitSet cutOff = site.cutOff();
        return (cutOff.cardinality() <= MOST_CUT_OFF * grid.area() && site.canFill(cutOff))
                || fail("ways that leave all the ground within reach");
    }

    /** All that is required comes first, so that nothing optional takes its room. */
    private boolean placePrefabs(Site site) {
        PrefabPlacer placer = new PrefabPlacer(site, turnedPlans, random);
        for (Prefab prefab : settlement.prefabs()) {
            if (!isEnough(place(placer, prefab, counts.least(prefab.name())), prefab.name(), site)) {
                return fail("the prefab '" + prefab.name() + "'");
            }
        }
        for (Prefab prefab : settlement.prefabs()) {
            place(placer, prefab, counts.wanted(prefab.name()) - counts.least(prefab.name()));
        }
        return true;
    }

    /** @return for how many there was room */
    private int place(PrefabPlacer placer, Prefab prefab, int copies) {
        int placed = 0;
        while (placed < copies && placer.place(prefab)) {
            Layout.stopIfCancelled(request);
            placed++;
        }
        return placed;
    }

    private boolean isEnough(int made, String name, Site site) {
        if (made >= counts.least(name)) {
            return true;
        }
        site.leftOut.add(name);
        return counts.mayLack(name);
    }

    private boolean fail(String lack) {
        failures.merge(lack, 1, Integer::sum);
        return false;
    }

    private NoMapException noRoom(int tries) {
        String lack = Collections.max(failures.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return new NoMapException(
                false,
                SettlementGenerator.ID,
                "no map was found: of " + tries + " layouts at " + request.extent() + ", most had no room for " + lack
                        + ". Ask for a larger size, or for less with the option " + Counts.OPTION + "=NAME:N");
    }
}
