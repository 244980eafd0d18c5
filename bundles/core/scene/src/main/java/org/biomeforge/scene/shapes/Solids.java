package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Seeds;

/** Builds one shape, as a stack of rings with walls between them and a lid on top. */
final class Solids {
    /** Flat shapes rise by this much each, so that later ones cover earlier ones without flicker. */
    private static final double LAYER_HEIGHT = 0.002;
    /** The underside of anything lower cannot be seen, unless the tile may stand on a higher level. */
    private static final double LOWEST_UNDERSIDE = 0.12;

    /** The hollow part of an arch that states none. */
    private static final double USUAL_SPAN = 0.7;

    static final List<Vec3> SQUARE =
            List.of(new Vec3(-0.5, -0.5, 0), new Vec3(0.5, -0.5, 0), new Vec3(0.5, 0.5, 0), new Vec3(-0.5, 0.5, 0));

    private final Shape shape;
    private final Form form;
    private final MeshBuilder mesh;
    private final Vec3 origin;
    private final boolean stacked;

    private Solids(Shape shape, int layer, boolean stacked, MeshBuilder mesh) {
        this.stacked = stacked;
        this.shape = shape;
        this.mesh = mesh;
        form = shape.form();
        origin = shape.at().plus(new Vec3(0, 0, shape.size().z() == 0 ? layer * LAYER_HEIGHT : 0));
    }

    /** @param layer how many colours of flat shape the tile has laid up to this one */
    static void add(Shape shape, int layer, boolean stacked, MeshBuilder mesh) {
        new Solids(shape, layer, stacked, mesh).build();
    }

    private void build() {
        switch (form.solid()) {
            case BOX -> stack(List.of(SQUARE, ring(SQUARE, form.taper(), form.taper(), 1)));
            case ROOF -> stack(List.of(SQUARE, ring(SQUARE, form.taper(), 0, 1)));
            case SLAB -> {
                List<Vec3> outline = Outlines.clockwise(form.outline());
                stack(List.of(ring(outline, 1, 1, 0), ring(outline, 1, 1, 1)));
            }
            case CYLINDER -> {
                if (form.hole() > 0 || form.sweep() < 360) {
                    sector();
                } else {
                    stack(List.of(circle(1, 0, 0), circle(form.taper(), 1, 0)));
                }
            }
            case ARCH -> arch();
            case CONE -> stack(List.of(circle(1, 0, 0), circle(0, 1, 0)));
            case DOME -> stack(List.of(circle(1, 0, 0), circle(0.62, 0.7, 0.5), circle(0, 1, 1)));
            case BALL ->
                stack(List.of(circle(0.55, 0, 0), circle(1, 0.4, 0.5), circle(0.66, 0.82, 1), circle(0, 1, 1.5)));
            case ROCK ->
                stack(List.of(
                        roughen(circle(1, 0, 0)), roughen(circle(0.72, 0.66, 0.5)), ring(circle(0, 0, 1), 0, 0, 1)));
        }
    }

    private static List<Vec3> ring(List<Vec3> outline, double width, double depth, double height) {
        List<Vec3> ring = new ArrayList<>();
        for (Vec3 corner : outline) {
            ring.add(new Vec3(corner.x() * width, corner.y() * depth, height));
        }
        return ring;
    }

    /** @param twist how far round it starts, in facets */
    private List<Vec3> circle(double diameter, double height, double twist) {
        List<Vec3> ring = new ArrayList<>();
        for (int corner = 0; corner < form.sides(); corner++) {
            ring.add(polar(diameter, (corner + twist) * 360 / form.sides(), height));
        }
        return ring;
    }

    private static Vec3 polar(double diameter, double degrees, double height) {
        return new Vec3(diameter / 2, 0, height).turned(degrees);
    }

    /** Its size is a rock's seed, so rocks of different sizes differ in their facets too. */
    private List<Vec3> roughen(List<Vec3> ring) {
        long seed = Math.round(
                shape.size().x() * 7919 + shape.size().y() * 613 + ring.get(0).z() * 100);
        List<Vec3> rough = new ArrayList<>();
        for (Vec3 corner : ring) {
            long bits = Seeds.at(seed, rough.size());
            double reach = 0.78 + (bits & 0xFF) / 255.0 * 0.22;
            rough.add(
                    new Vec3(corner.x() * reach, corner.y() * reach, corner.z() * (0.8 + (bits >> 8 & 0xFF) / 640.0)));
        }
        return rough;
    }

    private void stack(List<List<Vec3>> rings) {
        for (int level = 1; level < rings.size(); level++) {
            List<Vec3> lower = rings.get(level - 1);
            List<Vec3> upper = rings.get(level);
            for (int corner = 0; corner < lower.size(); corner++) {
                int next = (corner + 1) % lower.size();
                quad(lower.get(corner), lower.get(next), upper.get(next), upper.get(corner));
            }
        }
        for (Vec3[] lid : Outlines.triangles(rings.get(rings.size() - 1))) {
            triangle(lid[0], lid[1], lid[2]);
        }
        if ((stacked || origin.z() > LOWEST_UNDERSIDE) && shape.size().z() > 0) {
            for (Vec3[] base : Outlines.triangles(rings.get(0))) {
                triangle(base[0], base[2], base[1]);
            }
        }
    }

    /** Two piers, and between them a slice for each facet of the vault. The crown is as thick as a pier is wide. */
    private void arch() {
        double half = (form.hole() > 0 ? form.hole() : USUAL_SPAN) / 2;
        double aspect = shape.size().x() / Math.max(shape.size().z(), 1e-3);
        double crown = Math.max(0.5, 1 - (0.5 - half) * aspect);
        double rise = Math.min(crown, half * aspect);
        List<Vec3> underside = new ArrayList<>(List.of(new Vec3(-0.5, 0, 0), new Vec3(-half, 0, 0)));
        for (int facet = 0; facet <= form.sides(); facet++) {
            Vec3 around = new Vec3(-1, 0, 0).turned(-180.0 * facet / form.sides());
            underside.add(new Vec3(half * around.x(), 0, crown - rise + rise * around.y()));
        }
        underside.addAll(List.of(new Vec3(half, 0, 0), new Vec3(0.5, 0, 0)));
        for (int corner = 1; corner < underside.size(); corner++) {
            Vec3 west = underside.get(corner - 1);
            Vec3 east = underside.get(corner);
            quad(south(west), south(east), north(east), north(west));
            if (east.x() - west.x() > 1e-9) {
                quad(north(west), north(east), north(top(east)), north(top(west)));
                quad(south(east), south(west), south(top(west)), south(top(east)));
            }
        }
        Vec3 west = underside.get(0);
        Vec3 east = underside.get(underside.size() - 1);
        quad(south(west), north(west), north(top(west)), south(top(west)));
        quad(north(east), south(east), south(top(east)), north(top(east)));
        quad(north(top(west)), north(top(east)), south(top(east)), south(top(west)));
    }

    private static Vec3 north(Vec3 point) {
        return new Vec3(point.x(), -0.5, point.z());
    }

    private static Vec3 south(Vec3 point) {
        return new Vec3(point.x(), 0.5, point.z());
    }

    private static Vec3 top(Vec3 point) {
        return new Vec3(point.x(), point.y(), 1);
    }

    /** A cylinder that is hollow, or that goes only part of the way round: a profile swept about the middle. */
    private void sector() {
        Vec3[] previous = profile(0);
        if (form.sweep() < 360) {
            quad(previous[0], previous[1], previous[2], previous[3]);
        }
        for (int facet = 1; facet <= form.sides(); facet++) {
            Vec3[] next = profile(form.sweep() * facet / form.sides());
            for (int edge = 1; edge < previous.length; edge++) {
                int end = (edge + 1) % previous.length;
                quad(previous[edge], next[edge], next[end], previous[end]);
            }
            previous = next;
        }
        if (form.sweep() < 360) {
            quad(previous[3], previous[2], previous[1], previous[0]);
        }
    }

    private Vec3[] profile(double degrees) {
        double top = Math.max(form.hole(), form.taper());
        return new Vec3[] {
            polar(form.hole(), degrees, 0), polar(1, degrees, 0), polar(top, degrees, 1), polar(form.hole(), degrees, 1)
        };
    }

    private void quad(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        triangle(a, b, d);
        triangle(b, c, d);
    }

    private void triangle(Vec3 a, Vec3 b, Vec3 c) {
        mesh.triangle(place(a), place(b), place(c), shape.color());
    }

    private Vec3 place(Vec3 unit) {
        Vec3 size = shape.size();
        return new Vec3(unit.x() * size.x(), unit.y() * size.y(), unit.z() * size.z())
                .turned(shape.turn())
                .plus(origin);
    }
}
