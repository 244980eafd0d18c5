package org.biomeforge.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.ModelTransform;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Placement;

/** Makes a node of each component wherever it stands, in the kit's units and under a name of its own. */
final class LevelNodes implements SceneBuilder.Sink {
    private static final int MOST_NODES = 1 << 20;

    /** Godot allows none of these in a node's name. */
    private static final Pattern UNSAFE = Pattern.compile("[.:@/\"%]");

    private final Topology topology;
    private final double cellSize;
    private final List<SceneGraph.Node> nodes = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** By a model's file, or else by the component. */
    private final Map<Object, SceneGraph.Geometry> geometries = new HashMap<>();

    LevelNodes(TileMap map) {
        topology = map.topology();
        cellSize = SceneGraph.unitsPerCell(map);
    }

    boolean isInCells() {
        return cellSize == 1;
    }

    @Override
    public void add(Component component, SceneBuilder.Spot spot, Placement placement) {
        if (nodes.size() == MOST_NODES) {
            throw new InputException("a 3D export holds up to 1,048,576 placed models and shapes");
        }
        Optional<PlacedModel> model =
                component.model.filter(placed -> !placed.source().file().isEmpty());
        SceneGraph.Geometry geometry = model.isPresent() ? ofFile(model.get().source()) : ofMeshes(component);
        ModelTransform onTile = model.map(PlacedModel::transform).orElse(ModelTransform.NONE);
        Vec3 offset = model.isPresent() ? onTile.at().plus(component.shift) : Vec3.ZERO;
        Vec3 moved = placement
                .east()
                .times(offset.x())
                .plus(placement.south().times(offset.y()))
                .plus(new Vec3(0, 0, offset.z()))
                .times(placement.scale());
        Cell cell = spot.cell();
        Vec3 middle = new Vec3(
                topology.centerX(cell.x(), cell.y()), topology.centerY(cell.x(), cell.y()), cell.z() + spot.lift());
        // The tile is flipped after the model has been turned, which reverses the model's turn.
        double turn = placement.degrees() + (placement.mirrored() ? -onTile.turn() : onTile.turn());
        nodes.add(new SceneGraph.Node(
                name(component.name, cell, geometry),
                geometry,
                cell,
                middle.plus(moved).times(cellSize),
                (turn % 360 + 360) % 360,
                placement.mirrored(),
                placement.scale() * (model.isPresent() ? onTile.scale() * cellSize : 1),
                spot.object()));
    }

    private SceneGraph.Geometry ofFile(Model model) {
        return geometries.computeIfAbsent(List.of(model.file(), model.checksum()), unseen -> {
            String stem = model.file().replaceFirst(".*/", "").replaceFirst("(\\.[A-Za-z]+)+$", "");
            return new SceneGraph.Geometry(stem, model.meshes(), Optional.of(model), false);
        });
    }

    private SceneGraph.Geometry ofMeshes(Component component) {
        return geometries.computeIfAbsent(component, unseen -> {
            ModelTransform toKit = new ModelTransform(cellSize, 0, Vec3.ZERO);
            List<Mesh> meshes = component.meshes.stream().map(toKit::apply).collect(Collectors.toList());
            return new SceneGraph.Geometry(
                    component.name, List.copyOf(meshes), Optional.empty(), component.role == Component.Role.ROOF);
        });
    }

    /** The first on a cell is "TILE X,Y". Later ones add their model's name, and then a number. */
    private String name(String owner, Cell cell, SceneGraph.Geometry geometry) {
        String place = cell.x() + "," + cell.y() + (topology.hasLevels() ? "," + cell.z() : "");
        String name = UNSAFE.matcher(owner).replaceAll("_") + " " + place;
        if (names.contains(name) && geometry.source().isPresent()) {
            name += " " + UNSAFE.matcher(geometry.name()).replaceAll("_");
        }
        String unique = name;
        while (!names.add(unique)) {
            unique = name + " " + (1 + repeats.merge(name, 1, Integer::sum));
        }
        return unique;
    }

    List<SceneGraph.Node> toList() {
        return List.copyOf(nodes);
    }
}
