package org.biomeforge.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/**
 * A map as instanced meshes, for every 3D consumer. A unit is a cell; x runs east, y up and z south from the map's
 * north-west corner. A level is one unit high. A mirrored pose turns triangles inside out, so draw both faces.
 */
public final class Scene {
    /** One mesh, and everywhere that it stands: one draw call. */
    public static final class Batch {
        private final String name;
        private final Mesh mesh;
        private final Component.Role role;
        private final boolean isModel;
        private final List<Instance> instances = new ArrayList<>();

        Batch(Component component, Mesh mesh) {
            name = component.name;
            this.mesh = mesh;
            role = component.role;
            isModel = component.model.isPresent();
        }

        void add(Instance instance) {
            instances.add(instance);
        }

        /** That of its tile or kind of object. Several batches may have one name. */
        public String name() {
            return name;
        }

        public Mesh mesh() {
            return mesh;
        }

        /** Whether it is a tile's image, whose transparent pixels are left out and whose texture does not repeat. */
        public boolean cutOut() {
            return role == Component.Role.IMAGE;
        }

        /** Whether it is a whole roof, which a view may leave out to show the rooms below. */
        public boolean isRoof() {
            return role == Component.Role.ROOF;
        }

        /** Whether it is the slab that the map stands on. */
        public boolean isPlinth() {
            return role == Component.Role.PLINTH;
        }

        /** Whether it comes from a model's file. Any other mesh is built to be seen from its front, whatever its material says. */
        public boolean isModel() {
            return isModel;
        }

        public List<Instance> instances() {
            return Collections.unmodifiableList(instances);
        }
    }

    /**
     * A mesh on a cell. On every grid its origin is at {@link #east}, {@link #height}, {@link #south}, and its pose says
     * all that is left to do: a hex's mesh comes already turned by what a pose cannot say. A large tile's cell may lie
     * outside a chunk.
     */
    public static final class Instance {
        private final Topology topology;
        private final Cell cell;
        private final double lift;
        private final Pose pose;
        private final Optional<MapObject> object;

        Instance(Topology topology, Cell cell, double lift, Pose pose, Optional<MapObject> object) {
            this.topology = topology;
            this.cell = cell;
            this.lift = lift;
            this.pose = pose;
            this.object = object;
        }

        /** The cell on which it stands, with its level. */
        public Cell cell() {
            return cell;
        }

        public int x() {
            return cell.x();
        }

        /** The cell's row, which lies along the scene's z. */
        public int y() {
            return cell.y();
        }

        /** Where its origin is along the scene's x: at the middle of its cell. */
        public double east() {
            return topology.centerX(cell.x(), cell.y());
        }

        /** Where its origin is along the scene's z. */
        public double south() {
            return topology.centerY(cell.x(), cell.y());
        }

        /** How far its origin is raised above the bottom of the map, in cells. */
        public double height() {
            return cell.z() + lift;
        }

        public Pose pose() {
            return pose;
        }

        /** The object that it shows, or empty if it is part of the tile. */
        public Optional<MapObject> object() {
            return object;
        }
    }

    private final List<Batch> batches;

    private Scene(List<Batch> batches) {
        this.batches = batches;
    }

    /**
     * Shows all of the map, hidden objects too, less the blocks that are buried among others and the roofs over heroes.
     * For players, pass {@link TileMap#forPlayers}.
     *
     * @throws InputException if its looks have more than 2,000,000 triangles
     */
    public static Scene of(TileMap map) {
        Batches batches = new Batches(map.topology());
        SceneBuilder builder = new SceneBuilder(map, batches);
        builder.addTiles();
        Set<Integer> heroes = map.story().objects().stream()
                .filter(object -> object.kind().equals(MapObject.HERO))
                .map(hero -> hero.cell(map.extent()))
                .collect(Collectors.toSet());
        builder.addRoofs(roof -> Collections.disjoint(heroes, roof.cells()));
        builder.addPlinth();
        builder.addObjects();
        return new Scene(batches.toList());
    }

    public List<Batch> batches() {
        return batches;
    }

    /** Those that are drawn, over all instances. */
    public long triangles() {
        return batches.stream()
                .mapToLong(batch ->
                        (long) batch.mesh().triangles() * batch.instances().size())
                .sum();
    }
}
