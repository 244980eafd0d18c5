package org.biomeforge.scene;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Bodies;
import org.biomeforge.scene.shapes.Body;
import org.biomeforge.scene.shapes.Figures;
import org.biomeforge.scene.shapes.Ground;
import org.biomeforge.scene.shapes.Placement;
import org.biomeforge.scene.shapes.Plinth;
import org.biomeforge.scene.shapes.TileOutline;
import org.jspecify.annotations.Nullable;

/** Gathers a map's cells and objects into batches. */
final class SceneBuilder {
    private static final double IMAGE_LIFT = 0.001;

    /** Raises a floor off the top of the block below it, with which it would flicker. */
    private static final double FLOOR_LIFT = 0.003;

    /** An object stands on the highest point within this distance of its cell's middle. */
    private static final double FOOTING = 0.05;

    /** A tile's meshes round the middle of its first cell, and the height at which its image lies. */
    private record TileMeshes(Body body, List<Mesh> image, double floor, boolean fillsCell) {}

    private final TileMap map;
    private final Extent extent;
    private final Topology topology;
    private final long seed;
    private final Batches batches = new Batches();
    private final Set<List<Object>> largeTiles = new HashSet<>();
    private final Bodies bodies;
    private final Map<List<Object>, TileMeshes> shared = new HashMap<>();

    /** By the index into the palette; only for the pieces in use. */
    private final @Nullable TileMeshes[] byIndex;

    SceneBuilder(TileMap map) {
        this.map = map;
        extent = map.extent();
        topology = map.topology();
        seed = Seeds.of(map.seed());
        bodies = new Bodies(topology);
        byIndex = new TileMeshes[map.palette().size()];
    }

    List<Scene.Batch> build() {
        for (int cell = 0; cell < extent.size(); cell++) {
            addTile(cell);
        }
        add("plinth", Plinth.of(map), Cell.of(0, 0), 0, Placement.UPRIGHT, false);
        addObjects();
        return batches.toList();
    }

    private void addObjects() {
        Map<String, Body> figures = new HashMap<>();
        Map<Integer, Double> tops = new HashMap<>();
        for (MapObject object : map.story().objects()) {
            String key = Figures.key(object);
            Body figure = figures.computeIfAbsent(key, unseen -> bodies.ofOwn(Figures.of(object, map.story())));
            int cell = object.cell(extent);
            double lift = tops.computeIfAbsent(map.paletteIndex(cell), unseen -> footing(cell));
            batches.add(
                    key,
                    figure.fixed(),
                    false,
                    Figures.placement(map, object),
                    pose -> new Scene.Instance(topology, object.position(), lift, pose, Optional.of(object)));
        }
    }

    /** How far above a cell's bottom an object stands. On a stacked grid it stands under, and not on, a roof or an arch. */
    private double footing(int cell) {
        Piece piece = map.at(cell);
        Part part = TileOutline.uprightPart(piece, topology);
        TileOutline outline = TileOutline.of(piece, topology);
        Vec3 spot = outline.middle(part.column(), part.row())
                .plus(outline.middle(0, 0).times(-1));
        double headroom = piece.passable() && !piece.climbable() ? 0.5 : 1;
        double ceiling = topology.hasLevels() ? part.level() + headroom : Double.MAX_VALUE;
        return Math.max(0, meshesAt(cell).body.top(spot, FOOTING, ceiling) - part.level());
    }

    private TileMeshes meshesAt(int cell) {
        int index = map.paletteIndex(cell);
        TileMeshes found = byIndex[index];
        if (found == null) {
            Piece piece = map.at(cell);
            TileOutline outline = TileOutline.of(piece, topology);
            found = shared.computeIfAbsent(
                    List.of(piece.tile(), piece.lookOrPlain(), piece.opaque(), outline),
                    unseen -> meshesOf(piece, outline));
            byIndex[index] = found;
        }
        return found;
    }

    private TileMeshes meshesOf(Piece piece, TileOutline outline) {
        Vec3 shift = Vec3.ZERO.plus(outline.middle(0, 0).times(-1));
        return new TileMeshes(
                bodies.onGround(piece).moved(shift),
                piece.lookOrPlain()
                        .image()
                        .map(image -> List.of(Ground.sheet(image, outline).placed(1, 0, shift)))
                        .orElse(List.of()),
                Ground.height(piece, topology),
                topology.hasLevels() && !piece.isBlank() && Ground.fillsCell(piece));
    }

    /** A large tile is one instance, on the cell that is its first when upright. That may be off a chunk. */
    private void addTile(int number) {
        Piece piece = map.at(number);
        Cell cell = extent.cell(number);
        if (piece.part().isWhole()) {
            if (!piece.isBlank() && !isBuried(cell)) {
                addAt(piece, cell, meshesAt(number));
            }
            return;
        }
        Footprint footprint = new Footprint(topology, piece.turn());
        Part first = footprint.standing(
                footprint.upright(piece.part()).at(Cell.of(0, 0)).orElse(piece.part()));
        Cell anchor = footprint.cells(piece.part(), cell).getOrDefault(first, cell);
        if (largeTiles.add(List.of(piece.tile(), piece.turn(), anchor))) {
            addAt(piece, anchor, meshesAt(number));
        }
    }

    /** Whether it is a block among blocks, which nobody can see. Most of a large stacked map is. */
    private boolean isBuried(Cell cell) {
        if (!fills(cell)) {
            return false;
        }
        for (int direction = 0; direction < topology.directions(); direction++) {
            if (!fills(topology.neighbor(cell, direction))) {
                return false;
            }
        }
        return true;
    }

    private boolean fills(Cell cell) {
        return topology.hasLevels() && extent.contains(cell) && meshesAt(extent.number(cell)).fillsCell;
    }

    private void addAt(Piece piece, Cell cell, TileMeshes meshes) {
        Look look = piece.lookOrPlain();
        double lift = cell.z() > 0 && look.hasGround() && meshes.floor == 0 ? FLOOR_LIFT : 0;
        add(piece.tile(), meshes.body.fixed(), cell, lift, Placement.of(piece), false);
        Cell inWorld = new Cell(map.originX() + cell.x(), map.originY() + cell.y(), cell.z());
        Placement varied = Placement.varied(piece, look.vary(), topology, seed, inWorld);
        add(piece.tile(), meshes.body.prop(), cell, lift, varied, false);
        Placement ofImage = look.isImageTurned() ? Placement.UPRIGHT : Placement.of(piece);
        add(piece.tile(), meshes.image, cell, lift + meshes.floor + IMAGE_LIFT, ofImage, true);
    }

    private void add(String name, List<Mesh> meshes, Cell cell, double lift, Placement placement, boolean cutOut) {
        batches.add(
                name,
                meshes,
                cutOut,
                placement,
                pose -> new Scene.Instance(topology, cell, lift, pose, Optional.empty()));
    }
}
