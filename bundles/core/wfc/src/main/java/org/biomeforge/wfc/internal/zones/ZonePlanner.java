package org.biomeforge.wfc.internal.zones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.ZoneFrame;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.wfc.internal.solver.TilingProblem;
import org.jspecify.annotations.Nullable;

/**
 * Adds a request's zones to a problem. Their factors weigh every choice, on any level. Their lists of tiles and their
 * routes' edges are wishes for the lowest level, and those of a later zone come first.
 */
public final class ZonePlanner {
    /**
     * The cells of the lowest level over which the same zones lie.
     *
     * @param lastToBar the number of the last of those zones that bars any tile, or -1
     */
    private record Overlap(TileOdds odds, int lastToBar, BitSet cells) {}

    private final Biome biome;
    private final List<Zone> zones;
    private final ZoneFrame frame;
    private final ZoneMap zoneMap;
    private final boolean[] bars;

    public ZonePlanner(Biome biome, List<Zone> zones, ZoneFrame frame) {
        this.biome = biome;
        this.zones = zones;
        this.frame = frame;
        zoneMap = new ZoneMap(zones, frame);
        bars = new boolean[zones.size()];
        for (int zone = 0; zone < bars.length; zone++) {
            bars[zone] = zones.get(zone).odds().barsAny();
        }
    }

    /** @param window the part of the request's map that the problem's grid covers */
    public void addTo(TilingProblem problem, Area window) {
        Extent extent = problem.grid().extent();
        Cell origin = frame.origin();
        Area area = new Area(
                origin.x() + window.west(),
                origin.y() + window.north(),
                origin.x() + window.east(),
                origin.y() + window.south());
        List<ZoneMap.Cover> covers = zoneMap.cover(area);
        List<Overlap> overlaps = overlaps(covers, area, extent);
        addOdds(problem, overlaps);
        for (int zone = zones.size() - 1; zone >= 0 && origin.z() == 0; zone--) {
            if (zones.get(zone).layout() instanceof ZoneLayout.Route route
                    && !route.edge().isEmpty()) {
                wishForEdges(problem, route.edge(), covers.get(zone).onward(), area);
            }
            for (Overlap overlap : overlaps) {
                if (overlap.lastToBar == zone) {
                    problem.add(new TilingProblem.Wish(overlap.cells, overlap.odds.allowed()));
                }
            }
        }
    }

    /** For a grid that stands for no place in particular: it gets the zones that lie everywhere, and no others. */
    public void addBackdropTo(TilingProblem problem) {
        List<Zone> everywhere = zones.stream()
                .filter(zone -> zone.layout() instanceof ZoneLayout.Everywhere
                        && zone.within().isEmpty()
                        && zone.outside().isEmpty())
                .collect(Collectors.toList());
        new ZonePlanner(biome, everywhere, frame)
                .addTo(problem, problem.grid().extent().box().area());
    }

    private List<Overlap> overlaps(List<ZoneMap.Cover> covers, Area area, Extent extent) {
        Stencil[] stencils = covers.stream().map(ZoneMap.Cover::cells).toArray(Stencil[]::new);
        Map<Integer, BitSet> cellsByZones = new LinkedHashMap<>();
        BitSet cells = new BitSet();
        int lastBits = 0;
        for (int y = area.north(); y <= area.south(); y++) {
            for (int x = area.west(); x <= area.east(); x++) {
                int zoneBits = 0;
                for (int zone = 0; zone < stencils.length; zone++) {
                    zoneBits |= stencils[zone].has(x, y) ? 1 << zone : 0;
                }
                if (zoneBits != lastBits) {
                    cells = cellsByZones.computeIfAbsent(zoneBits, unseen -> new BitSet());
                    lastBits = zoneBits;
                }
                cells.set(extent.number(x - area.west(), y - area.north(), 0));
            }
        }
        cellsByZones.remove(0);
        List<Overlap> overlaps = new ArrayList<>();
        cellsByZones.forEach((zoneBits, members) -> overlaps.add(overlap(zoneBits, members)));
        return overlaps;
    }

    /** @param zoneBits a bit for each zone, and at least one */
    private Overlap overlap(int zoneBits, BitSet cells) {
        int first = Integer.numberOfTrailingZeros(zoneBits);
        TileOdds odds = zones.get(first).odds();
        int lastToBar = bars[first] ? first : -1;
        for (int zone = first + 1; zone < zones.size(); zone++) {
            if ((zoneBits & (1 << zone)) != 0) {
                odds = zones.get(zone).odds().over(odds);
                lastToBar = bars[zone] ? zone : lastToBar;
            }
        }
        return new Overlap(odds, lastToBar, cells);
    }

    private static void addOdds(TilingProblem problem, List<Overlap> overlaps) {
        Extent extent = problem.grid().extent();
        @Nullable TileOdds[] oddsAt = new TileOdds[extent.size()];
        for (Overlap overlap : overlaps) {
            overlap.cells.stream().forEach(cell -> oddsAt[cell] = overlap.odds);
        }
        for (int z = 1; z < extent.levels(); z++) {
            System.arraycopy(oddsAt, 0, oddsAt, extent.number(0, 0, z), extent.number(0, 0, 1));
        }
        problem.add(new TilingProblem.OwnedWeigher("the zones", choice -> {
            TileOdds odds = oddsAt[choice.cell()];
            if (odds != null) {
                odds.weigh(choice);
            }
        }));
    }

    private void wishForEdges(TilingProblem problem, String label, List<Stencil> onward, Area area) {
        Extent extent = problem.grid().extent();
        for (int side = 0; side < onward.size(); side++) {
            BitSet cells = new BitSet();
            for (Cell cell : onward.get(side).cells()) {
                if (area.contains(cell.x(), cell.y())) {
                    cells.set(extent.number(cell.x() - area.west(), cell.y() - area.north(), 0));
                }
            }
            problem.add(new TilingProblem.Wish(cells, carrying(label, side)));
        }
    }

    private VariantSet carrying(String label, int side) {
        return biome.select(variant -> variant.edge(side).contains(label));
    }
}
