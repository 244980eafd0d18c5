package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.importer.Doubts;
import org.biomeforge.importer.models.KitGrid.Role;
import org.biomeforge.importer.models.KitTile.Placed;
import org.jspecify.annotations.Nullable;

/** A kit's models, sorted into tiles and props, and each placed in a cell. */
final class Kit {
    private static final int MOST_PROPS = 256;

    /** On a stacked grid, in levels. Anything thicker is a block. */
    private static final double THICKEST_FLOOR = 0.15;

    private final KitGrid grid;
    private final double lift;
    private final List<KitTile> tiles = new ArrayList<>();
    private final List<Placed> props;

    /** @throws InputException if no model is a tile */
    Kit(List<KitModel> models, KitGrid grid, Doubts doubts) {
        this.grid = grid;
        Map<Role, List<KitModel>> byRole = models.stream()
                .collect(Collectors.groupingBy(model -> grid.fit(model).role()));
        List<KitModel> wholes = byRole.getOrDefault(Role.WHOLE, List.of());
        List<KitModel> parts = byRole.getOrDefault(Role.PART, List.of());
        if (wholes.isEmpty() && parts.isEmpty()) {
            throw new InputException("no model fills a cell of a " + grid.topology() + " grid or runs across one");
        }
        lift = liftOf(wholes.isEmpty() ? parts : wholes);
        Textures textures = new Textures();
        wholes.forEach(model -> tiles.add(new KitTile(List.of(place(model)), grid.topology(), textures)));
        Optional<KitTile> floor = tiles.stream()
                .filter(tile -> tile.isPlain() && (!grid.topology().hasLevels() || tile.height() < THICKEST_FLOOR))
                .min(Comparator.comparingLong(this::stepsFromBase).thenComparing(KitTile.PLAINEST_FIRST));
        for (KitModel part : parts) {
            List<Placed> placed = Stream.concat(
                            floor.filter(any -> needsFloor(part)).map(KitTile::own).stream(), Stream.of(place(part)))
                    .toList();
            tiles.add(new KitTile(placed, grid.topology(), textures));
        }
        List<KitModel> small = byRole.getOrDefault(Role.PROP, List.of());
        props = small.stream().limit(MOST_PROPS).map(this::placeProp).toList();
        if (grid.isGuessed()) {
            doubts.add("no model is a square or a hex, so a cell is taken to be as wide as most models are");
        }
        doubts.add("these models are larger than a cell, and are left out", names(byRole.get(Role.TOO_LARGE)));
        doubts.add("these models are smaller than a cell, and are objects to place on a map", names(small));
        doubts.add(
                "a biome has up to " + MOST_PROPS + " kinds of object, so these are left out",
                names(small.subList(props.size(), small.size())));
    }

    private static List<String> names(@Nullable List<KitModel> models) {
        return models == null ? List.of() : models.stream().map(KitModel::name).toList();
    }

    /** On a stacked grid, a part such as a beam may hang in its level. */
    private boolean needsFloor(KitModel part) {
        return !grid.topology().hasLevels() || part.outline().bottom() * grid.scale() + lift < THICKEST_FLOOR;
    }

    /** Roughly how far a floor is from the height that parts stand on, so that no wall is put on the sea. */
    private long stepsFromBase(KitTile floor) {
        return Math.round(Math.abs(floor.sides().get(0).middle().top() - lift) / (2 * Column.GAP));
    }

    /** In cells. A level begins where most tiles do. A flat kit keeps its heights, unless all float or all are sunk. */
    private double liftOf(List<KitModel> models) {
        double[] bottoms = models.stream()
                .mapToDouble(model -> model.outline().bottom() * grid.scale())
                .sorted()
                .toArray();
        double top = models.stream()
                .mapToDouble(model -> model.outline().top() * grid.scale())
                .max()
                .orElseThrow();
        double base =
                grid.topology().hasLevels() ? bottoms[bottoms.length / 2] : Math.max(bottoms[0], Math.min(0, top));
        return Math.abs(base) < Column.GAP ? 0 : -base;
    }

    private Placed place(KitModel model) {
        return new Placed(model, grid.scale(), shiftOf(grid.fit(model).middle()));
    }

    /** A prop stands on whatever it is put on. */
    private Placed placeProp(KitModel model) {
        Vec3 at = place(model).at();
        return new Placed(
                model, grid.scale(), new Vec3(at.x(), at.y(), -model.outline().bottom() * grid.scale()));
    }

    private Vec3 shiftOf(Vec3 middle) {
        return middle.times(-grid.scale()).plus(new Vec3(0, 0, lift));
    }

    /** How far most models are moved, in cells. */
    Vec3 shift() {
        return shiftOf(grid.origin());
    }

    double scale() {
        return grid.scale();
    }

    List<KitTile> tiles() {
        return tiles;
    }

    List<Placed> props() {
        return props;
    }

    List<KitModel> usedModels() {
        return Stream.concat(tiles.stream().map(KitTile::own), props.stream())
                .map(Placed::model)
                .toList();
    }
}
