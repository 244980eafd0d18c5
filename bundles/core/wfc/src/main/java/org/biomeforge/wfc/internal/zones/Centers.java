package org.biomeforge.wfc.internal.zones;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;

/** Points scattered over a plane: one in each square of a lattice, some way off its middle. */
final class Centers {
    /** A square of the lattice. */
    record Site(long column, long row) {
        Site east() {
            return new Site(column + 1, row);
        }

        Site south() {
            return new Site(column, row + 1);
        }
    }

    /** How much of a square's side its point may lie in. A map's only point stays near the middle. */
    private static final double SCATTER = 0.55;

    private static final double SCATTER_OF_ONE = 0.16;

    /** At most, the part of its radius by which a disc's outline strays. */
    private static final double MOST_ROUGHNESS = 0.7;

    private final Plane plane;
    private final double every;
    private final long seed;

    Centers(Plane plane, double every) {
        this.plane = plane;
        this.every = every;
        seed = plane.seedFor("centers", every);
    }

    /** The sites within some squares of a stencil, and up to some squares beyond the rim of a bounded map. */
    List<Site> near(Stencil stencil, int squares, int beyondRim) {
        List<Site> sites = new ArrayList<>();
        long[] columns = plane.across().numbersNear(stencil.west(), stencil.east(), every, squares, beyondRim);
        for (long row : plane.down().numbersNear(stencil.north(), stencil.south(), every, squares, beyondRim)) {
            for (long column : columns) {
                sites.add(new Site(column, row));
            }
        }
        return sites;
    }

    boolean isOnMap(Site site) {
        return plane.across().holds(site.column, every) && plane.down().holds(site.row, every);
    }

    /** A site's own seed, out of one for all sites. */
    long seedOf(Site site, long forAll) {
        long ofColumn = Seeds.at(forAll, plane.across().identity(site.column, every));
        return Seeds.at(ofColumn, plane.down().identity(site.row, every));
    }

    Cell cellOf(Site site) {
        long own = seedOf(site, seed);
        double scatter = every == ZoneLayout.ONCE ? SCATTER_OF_ONE : SCATTER;
        double column = site.column + 0.5 + scatter * (Seeds.fraction(Seeds.at(own, 0)) - 0.5);
        double row = site.row + 0.5 + scatter * (Seeds.fraction(Seeds.at(own, 1)) - 0.5);
        return plane.topology()
                .cellAt(
                        column * plane.across().spacing(every),
                        row * plane.down().spacing(every));
    }

    /** The shorter side of a square. */
    double spacing() {
        return Math.min(plane.across().spacing(every), plane.down().spacing(every));
    }

    void drawDiscs(ZoneLayout.Center layout, String zone, Stencil stencil) {
        Topology topology = plane.topology();
        double radius = layout.isFraction() ? layout.radius() * spacing() : layout.radius();
        double roughness = MOST_ROUGHNESS * layout.wander();
        SmoothField outline =
                new SmoothField(plane.across(), plane.down(), Math.max(3, radius), plane.seedFor("outline"));
        // No disc reaches further than two squares, and hexes lie closer than a unit apart.
        double most = Math.min(radius * (1 + roughness), 2 * longerSpacing());
        int reach = (int) (most * 1.2) + 1;
        long chances = plane.seedFor(zone);
        for (Site site : near(stencil, 2, 0)) {
            if (Seeds.fraction(seedOf(site, chances)) >= layout.chance()) {
                continue;
            }
            Cell middle = cellOf(site);
            double middleEast = topology.centerX(middle.x(), middle.y());
            double middleSouth = topology.centerY(middle.x(), middle.y());
            stencil.addWhere(Area.of(middle.x(), middle.y()).grown(reach), (east, south) -> {
                double squared = square(east - middleEast) + square(south - middleSouth);
                return squared <= square(most)
                        && (squared <= square(radius * (1 - roughness))
                                || squared <= square(radius * (1 + roughness * outline.at(east, south))));
            });
        }
    }

    /** On a plane with no end, the shorter one, since {@link #near} looks as many squares away on both axes. */
    private double longerSpacing() {
        boolean isBounded = plane.across().isBounded() && plane.down().isBounded() && every == ZoneLayout.ONCE;
        return isBounded ? Math.max(plane.across().span(), plane.down().span()) : spacing();
    }

    private static double square(double length) {
        return length * length;
    }
}
