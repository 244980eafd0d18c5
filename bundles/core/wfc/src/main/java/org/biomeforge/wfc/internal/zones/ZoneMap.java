package org.biomeforge.wfc.internal.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.ZoneFrame;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** Where each of a request's zones lies. It is immutable, so the blocks of a map may share it. */
final class ZoneMap {
    /**
     * One zone's cells in an area.
     *
     * @param onward if it is a route, for each side the cells from which it goes on there; otherwise empty
     */
    record Cover(Stencil cells, List<Stencil> onward) {}

    private final List<Zone> zones;
    private final Plane plane;
    private final Area map;
    private final Map<Double, NoisePatches> noiseByScale = new HashMap<>();

    /** How far beyond an area zones must be drawn, for those that lie near others or cross them. */
    private final int margin;

    ZoneMap(List<Zone> zones, ZoneFrame frame) {
        this.zones = zones;
        plane = Plane.of(frame);
        map = frame.extent().box().area();
        int steps = 0;
        for (Zone zone : zones) {
            if (zone.layout() instanceof ZoneLayout.Noise noise) {
                noiseByScale.computeIfAbsent(noise.scale(), scale -> new NoisePatches(plane, scale));
            } else if (zone.layout() instanceof ZoneLayout.Near near) {
                steps += near.steps();
            }
        }
        margin = steps + (zones.stream().filter(ZoneMap::hasEdge).count() > 1 ? 4 * Crossings.REACH : 0);
    }

    /** The label that a zone's route carries; empty if it has none, or is no route. */
    static String edgeOf(Zone zone) {
        return zone.layout() instanceof ZoneLayout.Route route ? route.edge() : "";
    }

    private static boolean hasEdge(Zone zone) {
        return !edgeOf(zone).isEmpty();
    }

    /** In the order of the zones. */
    List<Cover> cover(Area area) {
        Map<String, Stencil> earlier = new HashMap<>();
        List<Cover> covers = new ArrayList<>();
        List<Cover> toCross = new ArrayList<>();
        Map<NoisePatches, double[]> heights = new HashMap<>();
        Area drawn = plane.across().isBounded() && plane.down().isBounded()
                ? area.grown(margin).within(map)
                : area.grown(margin);
        for (Zone zone : zones) {
            Stencil cells = new Stencil(plane.topology(), drawn);
            List<Stencil> onward = List.of();
            if (zone.layout() instanceof ZoneLayout.Route route) {
                Crossings crossings = new Crossings(plane.topology(), hasEdge(zone) ? toCross : List.of());
                onward = drawLines(new RouteTracer(plane, route, zone.name(), crossings).near(cells), cells);
            } else if (zone.layout() instanceof ZoneLayout.Noise noise) {
                NoisePatches patches = Objects.requireNonNull(noiseByScale.get(noise.scale()));
                patches.draw(
                        noise, heights.computeIfAbsent(patches, unseen -> cells.heightsOf(patches.field())), cells);
            } else {
                draw(zone, cells, earlier);
            }
            if (!zone.within().isEmpty()) {
                cells.retainAll(union(zone.within(), earlier, cells.area));
            }
            if (!zone.outside().isEmpty()) {
                cells.removeAll(union(zone.outside(), earlier, cells.area));
            }
            onward.forEach(side -> side.retainAll(cells));
            earlier.put(zone.name(), cells);
            Cover cover = new Cover(cells, onward);
            covers.add(cover);
            if (hasEdge(zone)) {
                toCross.add(cover);
            }
        }
        return covers;
    }

    private void draw(Zone zone, Stencil cells, Map<String, Stencil> earlier) {
        if (zone.layout() instanceof ZoneLayout.Center center) {
            new Centers(plane, center.every()).drawDiscs(center, zone.name(), cells);
        } else if (zone.layout() instanceof ZoneLayout.Near near) {
            cells.addAll(union(List.of(near.zone()), earlier, cells.area));
            cells.grow(near.steps());
        } else if (zone.layout() instanceof ZoneLayout.Drawn drawn) {
            drawRows(drawn.rows(), cells);
        } else {
            cells.fill();
        }
    }

    private Stencil union(List<String> names, Map<String, Stencil> earlier, Area area) {
        Stencil all = new Stencil(plane.topology(), area);
        for (String name : names) {
            Stencil cells = earlier.get(name);
            if (cells == null) {
                throw new InputException(Suggestions.unknown("earlier zone", name, earlier.keySet()));
            }
            all.addAll(cells);
        }
        return all;
    }

    private List<Stencil> drawLines(List<Line> lines, Stencil cells) {
        Topology topology = plane.topology();
        Steps steps = Steps.of(topology);
        List<Stencil> onward = new ArrayList<>();
        for (int side = 0; side < topology.sides(); side++) {
            onward.add(new Stencil(topology, cells.area));
        }
        for (Line line : lines) {
            line.cells().forEach(cells::add);
            for (int step = 1; step < line.cells().size(); step++) {
                Cell from = line.cells().get(step - 1);
                Cell to = line.cells().get(step);
                int side = steps.sideToward(from, to);
                onward.get(side).add(from);
                onward.get(topology.opposite(side)).add(to);
            }
        }
        return onward;
    }

    /** Beyond the map, and in an endless world, the rows repeat. */
    private void drawRows(List<String> rows, Stencil cells) {
        int[][] marks = rows.stream().map(row -> row.codePoints().toArray()).toArray(int[][]::new);
        int columns = rows.stream()
                .mapToInt(row -> row.codePointCount(0, row.length()))
                .reduce(1, Math::max);
        cells.addWhere(cells.area, (east, south) -> {
            int[] row = marks[stretched(south, plane.down(), marks.length)];
            int column = stretched(east, plane.across(), columns);
            return column < row.length && row[column] != '.' && row[column] != ' ';
        });
    }

    /** Which of so many equal parts of an axis holds a position. The last of a line of hexes may lie just past the span. */
    private static int stretched(double position, Axis axis, int parts) {
        long part = (long) Math.floor(position / axis.span() * parts);
        return (int) (axis.isBounded() ? Math.max(0, Math.min(parts - 1, part)) : Math.floorMod(part, (long) parts));
    }
}
