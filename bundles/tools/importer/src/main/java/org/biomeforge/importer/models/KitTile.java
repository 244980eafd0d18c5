package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;

/** A model that is a tile, as it stands in its cell. */
final class KitTile {
    static final Comparator<KitTile> PLAINEST_FIRST = Comparator.comparingLong(KitTile::unevenness)
            .thenComparingInt(tile -> tile.name().length());

    /** How far in from each side its inside is looked at. The last cut passes close to the middle. */
    private static final List<Double> INSETS = List.of(0.15, 0.3, 0.45);

    private static final int GREY = 0x808080;

    /** What rises this far above the rim is in a walker's way. */
    private static final double OBSTACLE = 0.25;

    /** A model, and how far it is moved in cells once it has been scaled. */
    record Placed(KitModel model, double scale, Vec3 at) {
        List<Mesh> meshes() {
            return model.meshes().stream()
                    .map(mesh -> mesh.placed(scale, 0, at))
                    .toList();
        }
    }

    private final List<Placed> models;
    private final Surface surface;
    private final boolean plain;
    private final List<SideProfile> sides = new ArrayList<>();

    /** For each of the insets, a cut along each side. */
    private final List<List<SideProfile>> rings = new ArrayList<>();

    /** @param models its own last, after any floor */
    KitTile(List<Placed> models, Topology topology, Textures textures) {
        this.models = models;
        surface = new Surface(
                models.stream().flatMap(placed -> placed.meshes().stream()).toList(), textures);
        for (int side = 0; side < topology.sides(); side++) {
            sides.add(SideProfile.of(surface, topology, side));
        }
        plain = sides.stream().allMatch(side -> side.isPlain() && side.isLike(sides.get(0)))
                && !sides.get(0).middle().isEmpty()
                && height() - sides.get(0).middle().top() < 2 * Column.GAP;
        for (double inset : INSETS) {
            rings.add(IntStream.range(0, topology.sides())
                    .mapToObj(side -> SideProfile.inside(surface, topology, side, inset))
                    .toList());
        }
    }

    List<Placed> models() {
        return models;
    }

    Placed own() {
        return models.get(models.size() - 1);
    }

    String name() {
        return own().model().name();
    }

    Surface surface() {
        return surface;
    }

    List<SideProfile> sides() {
        return sides;
    }

    /** Whether it is only ground: level, and the same on every side. */
    boolean isPlain() {
        return plain;
    }

    /** Of its highest point. */
    double height() {
        return own().model().outline().top() * own().scale() + own().at().z();
    }

    /** Whether its inside, too, is the same at every turn. */
    boolean looksTheSameTurned() {
        return rings.stream().allMatch(ring -> ring.stream().allMatch(cut -> cut.strictDistance(ring.get(0)) == 0));
    }

    /** The commonest colour of its ground. */
    int color() {
        List<Integer> colors = rings.stream()
                .flatMap(List::stream)
                .flatMap(cut -> cut.middlePart().stream())
                .filter(column -> !column.isEmpty())
                .map(Column::rgb)
                .toList();
        return colors.stream()
                .distinct()
                .max(Comparator.comparingLong(color -> colors.stream()
                        .filter(other -> Column.isAlike(color, other))
                        .count()))
                .orElse(GREY);
    }

    /** A column close to its middle. */
    Column middle() {
        return rings.get(rings.size() - 1).get(0).middle();
    }

    /** Whether a wall runs through its middle or a roof covers it, well above its sides, or it has a hole there. */
    boolean isBlocked() {
        double limit = OBSTACLE
                + sides.stream()
                        .mapToDouble(side ->
                                side.columns().get(side.columns().size() / 8).ground())
                        .max()
                        .orElseThrow();
        boolean hasWall = rings.get(rings.size() - 1).stream()
                .flatMap(cut -> cut.middlePart().stream())
                .anyMatch(column -> column.ground() > limit);
        boolean hasRoof = rings.get(1).stream().allMatch(cut -> cut.middle().top() > limit);
        return middle().isEmpty() || hasWall || hasRoof;
    }

    /** How many of its columns differ from the middle of its rim. */
    private long unevenness() {
        Column rim = sides.get(0).middle();
        return rings.stream()
                .flatMap(List::stream)
                .flatMap(cut -> cut.columns().stream())
                .filter(column -> Math.abs(column.top() - rim.top()) > Column.GAP || !column.sharesColorWith(rim))
                .count();
    }
}
