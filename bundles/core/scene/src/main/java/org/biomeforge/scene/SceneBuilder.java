package org.biomeforge.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.ModelPicker;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Roof;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Bodies;
import org.biomeforge.scene.shapes.Body;
import org.biomeforge.scene.shapes.Figures;
import org.biomeforge.scene.shapes.Ground;
import org.biomeforge.scene.shapes.Placement;
import org.biomeforge.scene.shapes.Plinth;
import org.biomeforge.scene.shapes.RoofMesh;
import org.biomeforge.scene.shapes.TileOutline;
import org.jspecify.annotations.Nullable;

/** Finds what stands on a map's cells, and where. */
final class SceneBuilder {
    private static final double IMAGE_LIFT = 0.001;

    /** Raises a floor off the top of the block below it, with which it would flicker. */
    private static final double FLOOR_LIFT = 0.003;

    /** Raises a figure off the base of the door or the trap on which it stands. */
    private static final double STACK_LIFT = 0.05;

    /** An object stands on the highest point within this distance of its cell's middle. */
    private static final double FOOTING = 0.05;

    /** Takes each component that has any meshes, wherever it stands. */
    interface Sink {
        void add(Component component, Spot spot, Placement placement);
    }

    /** Where a tile or an object stands: so far above the bottom of a cell. */
    record Spot(Cell cell, double lift, Optional<MapObject> object) {}

    /** A tile's components, and the height at which its image lies. Those of its models are made when first shown. */
    private record TileMeshes(
            Component fixed,
            Component prop,
            Component image,
            Map<PlacedModel, Component> models,
            Vec3 modelShift,
            double floor,
            boolean fillsCell) {}

    private final TileMap map;
    private final Extent extent;
    private final Topology topology;
    private final long seed;
    private final Sink sink;
    private final ModelPicker picker;
    private final Set<List<Object>> largeTiles = new HashSet<>();
    private final Bodies bodies;
    private final Map<List<Object>, TileMeshes> shared = new HashMap<>();

    /** By the index into the palette; only for the pieces in use. */
    private final @Nullable TileMeshes[] byIndex;

    SceneBuilder(TileMap map, Sink sink) {
        this.sink = sink;
        picker = new ModelPicker(map);
        this.map = map;
        extent = map.extent();
        topology = map.topology();
        seed = map.lookSeed();
        bodies = new Bodies(topology);
        byIndex = new TileMeshes[map.palette().size()];
    }

    void addTiles() {
        for (int cell = 0; cell < extent.size(); cell++) {
            addTile(cell);
        }
    }

    void addPlinth() {
        add(new Component("plinth", Plinth.of(map), Component.Role.PLINTH), Cell.of(0, 0), 0, Placement.UPRIGHT);
    }

    /** Each is a component of its own, on the north-west cell of its bounds. */
    void addRoofs(Predicate<Roof> wanted) {
        for (Roof roof : map.roofs()) {
            if (roof.standsOn(map) && wanted.test(roof)) {
                Cell origin = roof.bounds(extent).first();
                List<Mesh> meshes = RoofMesh.of(roof, extent, origin);
                bodies.count(meshes);
                add(new Component("roof", meshes, Component.Role.ROOF), origin, 0, Placement.UPRIGHT);
            }
        }
    }

    void addObjects() {
        Map<String, List<Component>> figures = new HashMap<>();
        Map<List<Integer>, Double> tops = new HashMap<>();
        CellSet furnished = CellSet.of(map.story().objects().stream()
                .filter(object -> !object.isFigure())
                .mapToInt(object -> object.cell(extent)));
        for (MapObject object : map.story().objects()) {
            int cell = object.cell(extent);
            double lift =
                    tops.computeIfAbsent(List.of(map.paletteIndex(cell), picker.picks(cell)), unseen -> footing(cell));
            boolean standsOnOther = object.isFigure() && object.cells(map).anyMatch(furnished::contains);
            Spot spot = new Spot(object.position(), lift + (standsOnOther ? STACK_LIFT : 0), Optional.of(object));
            for (Component component : figures.computeIfAbsent(Figures.key(object), unseen -> figure(object))) {
                sink.add(component, spot, Figures.placement(map, object));
            }
        }
    }

    private List<Component> figure(MapObject object) {
        String name = Figures.name(object);
        // Its placement scales it about the middle of its own cell.
        Vec3 shift = object.figure().middle(topology).times(1 / object.figure().scale(topology));
        Look look = Figures.of(object, map.story());
        List<Component> components = new ArrayList<>();
        components.add(new Component(name, bodies.ofOwn(look).moved(shift).fixed(), Component.Role.SOLID));
        for (ModelChoice choice : look.models()) {
            choice.usual()
                    .models()
                    .forEach(model -> components.add(counted(name, model, shift.plus(Body.modelLift(look)))));
        }
        return components;
    }

    private Component counted(String name, PlacedModel model, Vec3 shift) {
        bodies.count(model.meshes());
        return new Component(name, model, shift);
    }

    private Component componentOf(PlacedModel model, TileMeshes meshes) {
        return meshes.models.computeIfAbsent(model, unseen -> counted(meshes.fixed.name, model, meshes.modelShift));
    }

    /** How far above a cell's bottom an object stands. Where tiles bring their own floors or levels, that is under a roof or an arch. */
    private double footing(int cell) {
        Piece piece = map.at(cell);
        Part part = TileOutline.uprightPart(piece, topology);
        TileOutline outline = TileOutline.of(piece, topology);
        Vec3 spot = outline.middle(part.column(), part.row())
                .plus(outline.middle(0, 0).times(-1));
        double headroom = piece.passable() && !piece.climbable() ? 0.5 : 1;
        boolean indoors =
                topology.hasLevels() || piece.passable() && !piece.lookOrPlain().hasGround();
        TileMeshes tile = meshesAt(cell);
        List<Mesh> meshes = new ArrayList<>(tile.fixed.meshes);
        meshes.addAll(tile.prop.meshes);
        picker.models(cell).forEach(model -> meshes.addAll(componentOf(model, tile).meshes));
        double top = Body.top(meshes, spot, FOOTING, indoors ? part.level() + headroom : Double.MAX_VALUE);
        return Math.max(0, top - part.level());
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
        Look look = piece.lookOrPlain();
        Body body = bodies.onGround(piece).moved(shift);
        List<Mesh> image = look.image()
                .map(art -> List.of(Ground.sheet(art, outline).placed(1, 0, shift)))
                .orElse(List.of());
        return new TileMeshes(
                new Component(piece.tile(), body.fixed(), Component.Role.SOLID),
                new Component(piece.tile(), body.prop(), Component.Role.SOLID),
                new Component(piece.tile(), image, Component.Role.IMAGE),
                new IdentityHashMap<>(),
                shift.plus(Body.modelLift(look)),
                Ground.height(piece, topology),
                topology.hasLevels() && !piece.isBlank() && Ground.fillsCell(piece));
    }

    /** A large tile is one instance, on the cell that is its first when upright. That may be off a chunk. */
    private void addTile(int number) {
        Piece piece = map.at(number);
        Cell anchor = picker.anchor(number);
        boolean shown = piece.part().isWhole()
                ? !piece.isBlank() && !isBuried(anchor)
                : largeTiles.add(List.of(piece.tile(), piece.turn(), anchor));
        if (shown) {
            addAt(piece, anchor, meshesAt(number), picker.models(number));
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

    private void addAt(Piece piece, Cell cell, TileMeshes meshes, List<PlacedModel> models) {
        Look look = piece.lookOrPlain();
        double lift = cell.z() > 0 && look.hasGround() && meshes.floor == 0 ? FLOOR_LIFT : 0;
        Cell inWorld = new Cell(map.originX() + cell.x(), map.originY() + cell.y(), cell.z());
        Placement turned = Placement.of(piece);
        Placement varied = Placement.varied(piece, look.vary(), topology, seed, inWorld);
        add(meshes.fixed, cell, lift, turned);
        add(meshes.prop, cell, lift, varied);
        for (PlacedModel model : models) {
            add(componentOf(model, meshes), cell, lift, model.fixed() ? turned : varied);
        }
        add(meshes.image, cell, lift + meshes.floor + IMAGE_LIFT, look.isImageTurned() ? Placement.UPRIGHT : turned);
    }

    private void add(Component component, Cell cell, double lift, Placement placement) {
        if (!component.meshes.isEmpty()) {
            sink.add(component, new Spot(cell, lift, Optional.empty()), placement);
        }
    }
}
