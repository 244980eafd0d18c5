package org.biomeforge.wfc.internal.zones;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.biomeforge.api.Request;
import org.biomeforge.api.ZoneFrame;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.wfc.internal.solver.TilingProblem;
import org.biomeforge.wfc.internal.zones.CompiledZones.Overlap;
import org.jspecify.annotations.Nullable;

/**
 * Adds a request's zones to a problem. Their factors weigh every choice, on any level. Their lists of tiles and their
 * routes' edges are wishes for the lowest level, and those of a later zone come first.
 */
public final class ZonePlanner {
    private final CompiledZones compiled;
    private final Cell origin;
    private final ZoneMap zoneMap;
    private final Request request;

    public ZonePlanner(CompiledZones compiled, ZoneFrame frame, Request request) {
        this.request = request;
        this.compiled = compiled;
        origin = frame.origin();
        zoneMap = new ZoneMap(compiled.zones, frame);
    }

    /** @param window the part of the request's map that the problem's grid covers */
    public void addTo(TilingProblem problem, Area window) {
        Area area = new Area(
                origin.x() + window.west(),
                origin.y() + window.north(),
                origin.x() + window.east(),
                origin.y() + window.south());
        List<ZoneMap.Cover> covers = zoneMap.cover(area);
        List<Stencil> stencils = covers.stream().map(ZoneMap.Cover::cells).collect(Collectors.toList());
        add(problem, withGaps(Stencil.bitsByCell(stencils, area), window, problem), zone -> {
            if (compiled.hasEdge(zone)) {
                wishForEdges(
                        problem,
                        zone,
                        withGaps(Stencil.bitsByCell(covers.get(zone).onward(), area), window, problem));
            }
        });
    }

    /** Clears the bits of the cells that the request keeps zones off. */
    private int[] withGaps(int[] bitsByCell, Area window, TilingProblem problem) {
        if (!request.unzoned().isEmpty()) {
            request.unzoned().stream()
                    .mapToObj(request.extent()::cell)
                    .filter(cell -> cell.z() == 0 && window.contains(cell.x(), cell.y()))
                    .mapToInt(cell -> problem.grid().cell(cell.x() - window.west(), cell.y() - window.north()))
                    .forEach(cell -> bitsByCell[cell] = 0);
        }
        return bitsByCell;
    }

    /** For a grid that stands for no place in particular: it gets the zones that lie everywhere, and no others. */
    public void addBackdropTo(TilingProblem problem) {
        int everywhere = 0;
        for (int number = 0; number < compiled.zones.size(); number++) {
            everywhere |= compiled.zones.get(number).liesEverywhere() ? 1 << number : 0;
        }
        int[] zoneBits = new int[problem.grid().extent().number(0, 0, 1)];
        Arrays.fill(zoneBits, everywhere);
        add(problem, zoneBits, zone -> {});
    }

    /**
     * @param zoneBits for each cell of the lowest level, a bit for each zone that lies over it
     * @param routeWishes adds what a zone wishes beside its list of tiles
     */
    private void add(TilingProblem problem, int[] zoneBits, IntConsumer routeWishes) {
        Extent extent = problem.grid().extent();
        @Nullable Overlap[] overlaps = new Overlap[extent.size()];
        BitSet[] barredBy = new BitSet[compiled.zones.size()];
        Arrays.setAll(barredBy, zone -> new BitSet());
        Overlap overlap = null;
        for (int cell = 0; cell < zoneBits.length; cell++) {
            if (cell == 0 || zoneBits[cell] != zoneBits[cell - 1]) {
                overlap = zoneBits[cell] == 0 ? null : compiled.overlap(zoneBits[cell]);
            }
            overlaps[cell] = overlap;
            if (overlap != null && overlap.lastToBar() >= 0) {
                barredBy[overlap.lastToBar()].set(cell);
            }
        }
        for (int z = 1; z < extent.levels(); z++) {
            System.arraycopy(overlaps, 0, overlaps, extent.number(0, 0, z), zoneBits.length);
        }
        problem.add(new TilingProblem.OwnedWeigher("the zones", choice -> {
            Overlap here = overlaps[choice.cell()];
            if (here != null) {
                here.odds().weigh(choice);
            }
        }));
        for (int zone = barredBy.length - 1; zone >= 0 && origin.z() == 0; zone--) {
            routeWishes.accept(zone);
            problem.add(new TilingProblem.Wish(
                    barredBy[zone],
                    cell -> Objects.requireNonNull(overlaps[cell]).odds().allowed()));
        }
    }

    /** @param sideBits for each cell of the lowest level, a bit for each side on which the route goes on */
    private void wishForEdges(TilingProblem problem, int zone, int[] sideBits) {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < sideBits.length; cell++) {
            if (sideBits[cell] != 0) {
                cells.set(cell);
            }
        }
        problem.add(new TilingProblem.Wish(cells, cell -> compiled.carrying(zone, sideBits[cell])));
    }
}
