package org.biomeforge.importer.models;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;

/** The grid that a kit was made for: its kind, the width of a cell, and where models have a cell's middle. */
final class KitGrid {
    /** How much of a model's width, upward from its lowest point, counts as its base. */
    private static final double BASE = 0.06;

    /** How far a part of a tile, such as a wall, may stick out of its cell. */
    private static final double OVERHANG = 0.15;

    private static final List<Topology> SHAPES = List.of(Topology.SQUARE, Topology.HEX, Topology.HEX_FLAT);

    /** A model, or its base, that has the shape of a cell. */
    private record Plate(KitModel model, Topology shape, double width, Vec3 middle) {}

    enum Role {
        /** It has the shape of a cell. */
        WHOLE,
        /** It runs from side to side of a cell and does not fill it, as a wall does. */
        PART,
        PROP,
        TOO_LARGE
    }

    /** @param middle the point of the model, in its own units, that goes in the middle of a cell */
    record Fit(Role role, Vec3 middle) {}

    private final Topology topology;
    private final List<Plate> plates;
    private final double width;
    private final Vec3 origin;

    /** @throws InputException if the models are not of the grid that is asked for */
    KitGrid(List<KitModel> models, Optional<Topology> asked) {
        List<Plate> all = models.stream().flatMap(KitGrid::platesOf).toList();
        Optional<Topology> shape = asked.map(grid -> grid.hasLevels() ? Topology.SQUARE : grid);
        List<Plate> found = likeliest(all);
        plates = shape.map(wanted -> likeliest(
                        all.stream().filter(plate -> plate.shape == wanted).toList()))
                .orElse(found);
        if (plates.isEmpty() && !found.isEmpty()) {
            throw new InputException("no model has the shape of a cell of a " + asked.orElseThrow()
                    + " grid; the kit is made for --grid " + found.get(0).shape);
        }
        topology = asked.orElse(plates.isEmpty() ? Topology.SQUARE : plates.get(0).shape);
        width = rounded(
                plates.isEmpty()
                        ? commonest(models.stream()
                                .map(model -> model.outline().span())
                                .toList())
                        : commonest(plates.stream().map(Plate::width).toList()));
        origin = plates.stream()
                .map(Plate::middle)
                .max(Comparator.comparingLong(middle -> plates.stream()
                        .filter(other -> isNear(other.middle, middle))
                        .count()))
                .filter(middle -> !isNear(middle, Vec3.ZERO))
                .orElse(Vec3.ZERO);
    }

    private static Stream<Plate> platesOf(KitModel model) {
        Outline whole = model.outline();
        Outline base = new Outline(model.meshes(), whole.bottom() + BASE * whole.span());
        return Stream.of(whole, base)
                .filter(outline -> outline.span() > whole.span() / 2)
                .flatMap(outline -> SHAPES.stream().flatMap(shape -> outline.cellWidth(shape).stream()
                        .map(flats -> new Plate(model, shape, flats, outline.middle()))))
                .limit(1);
    }

    /** The plates of one shape and width that count most. Width counts, or a kit's many crates would outvote its floors. */
    private static List<Plate> likeliest(List<Plate> all) {
        return all.stream()
                .map(plate -> all.stream()
                        .filter(other -> other.shape == plate.shape && Outline.isAbout(other.width, plate.width))
                        .toList())
                .max(Comparator.<List<Plate>, Boolean>comparing(alike -> alike.size() > 1)
                        .thenComparingDouble(alike -> alike.size() * alike.get(0).width))
                .orElse(List.of());
    }

    /** The median of the largest group of like lengths, or of the longer of two such groups. */
    private static double commonest(List<Double> lengths) {
        List<Double> group = lengths.stream()
                .map(length -> lengths.stream()
                        .filter(other -> Outline.isAbout(other, length))
                        .sorted()
                        .toList())
                .max(Comparator.<List<Double>>comparingInt(List::size).thenComparing(alike -> alike.get(0)))
                .orElseThrow();
        return group.get(group.size() / 2);
    }

    /** Stray vertices widen a tile a little, and artists choose round numbers. */
    private static double rounded(double length) {
        double round = new BigDecimal(length, new MathContext(2)).doubleValue();
        return length > 0.999 * round && length < 1.012 * round ? round : length;
    }

    private boolean isNear(Vec3 one, Vec3 other) {
        return StrictMath.hypot(one.x() - other.x(), one.y() - other.y()) <= width * Outline.TOLERANCE / 5;
    }

    Topology topology() {
        return topology;
    }

    /** Whether no model has the shape of a cell, so that the width is only that of most models. */
    boolean isGuessed() {
        return plates.isEmpty();
    }

    /** Cells for each unit of the models, to as many digits as biome.yaml has. */
    double scale() {
        return new BigDecimal(1 / width, new MathContext(4)).doubleValue();
    }

    Vec3 origin() {
        return origin;
    }

    Fit fit(KitModel model) {
        for (Plate plate : plates) {
            if (plate.model == model) {
                return new Fit(Role.WHOLE, isNear(plate.middle, origin) ? origin : plate.middle);
            }
        }
        Outline outline = model.outline();
        Vec3 own = outline.middle();
        for (Vec3 middle : List.of(origin, own)) {
            if (sidesReached(outline, middle, -OVERHANG) == 0
                    && sidesReached(outline, middle, Outline.TOLERANCE) >= 2) {
                return new Fit(Role.PART, middle);
            }
        }
        return new Fit(
                sidesReached(outline, own, -Outline.TOLERANCE) == 0 ? Role.PROP : Role.TOO_LARGE,
                isNear(own, origin) ? origin : own);
    }

    /** How many of a cell's sides it comes within some fraction of a cell of. */
    private long sidesReached(Outline outline, Vec3 middle, double within) {
        return IntStream.range(0, topology.sides())
                .filter(side -> outline.reach(middle, topology.bearing(side)) >= (0.5 - within) * width)
                .count();
    }
}
