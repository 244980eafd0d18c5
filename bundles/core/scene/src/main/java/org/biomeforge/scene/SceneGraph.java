package org.biomeforge.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/**
 * A map as named nodes, for a game engine. Unlike a {@link Scene} it is in the units of the biome's kit, and a model keeps
 * its own meshes and origin. The map's north-west corner is at 0.
 */
public final class SceneGraph {
    private static final int MOST_CELLS = 512 * 512;

    /** Meshes that nodes share. It is compared by identity. */
    public static final class Geometry {
        private final String name;
        private final List<Mesh> meshes;
        private final Optional<Model> source;
        private final boolean roof;

        Geometry(String name, List<Mesh> meshes, Optional<Model> source, boolean roof) {
            this.roof = roof;
            this.name = name;
            this.meshes = meshes;
            this.source = source;
        }

        /** That of its model's file, less the folders and endings, or else that of its tile or kind of object. */
        public String name() {
            return name;
        }

        /** About its own origin. */
        public List<Mesh> meshes() {
            return meshes;
        }

        /** Whether it is a whole roof, which a game may hide to show the rooms below. */
        public boolean isRoof() {
            return roof;
        }

        /** The model file that it is, if it is one. */
        public Optional<Model> source() {
            return source;
        }
    }

    /**
     * A geometry that is flipped east to west if mirrored, then scaled, turned clockwise by some degrees, and moved.
     *
     * @param name no other node of the level has it
     * @param object the one that it shows, or empty if it is part of a tile
     */
    public record Node(
            String name,
            Geometry geometry,
            Cell cell,
            Vec3 at,
            double turn,
            boolean mirrored,
            double scale,
            Optional<MapObject> object) {}

    private final List<Node> nodes;
    private final Optional<Double> metresAUnit;

    private SceneGraph(List<Node> nodes, Optional<Double> metresAUnit) {
        this.metresAUnit = metresAUnit;
        this.nodes = nodes;
    }

    /**
     * Shows what {@link Scene#of} does, and every roof. An object's first node is its figure's base, in the middle of its cell.
     *
     * @throws InputException if the map has more than 262,144 cells, or its looks more than 2,000,000 triangles
     */
    public static SceneGraph of(TileMap map, boolean withPlinth) {
        if (map.extent().size() > MOST_CELLS) {
            throw new InputException("a 3D export holds up to " + MOST_CELLS + " cells, as in 512x512 or 128x128x16");
        }
        LevelNodes nodes = new LevelNodes(map);
        SceneBuilder builder = new SceneBuilder(map, nodes);
        builder.addTiles();
        builder.addRoofs(roof -> true);
        if (withPlinth) {
            builder.addPlinth();
        }
        builder.addObjects();
        Optional<Double> metres = map.cellSize().map(CellSize::meters).filter(size -> nodes.isInCells());
        return new SceneGraph(nodes.toList(), metres);
    }

    /** What an output wants it scaled by. That is 1 unless it asks for metres, or if the map's kit has units of its own. */
    public double scaleFor(Output output) {
        if (output.isInMeters() && !metresAUnit.isPresent()) {
            output.warn(
                    "the map is not scaled to metres, since its biome states no cellSize or its kit has units of its own");
        }
        return output.isInMeters() ? metresAUnit.orElse(1.0) : 1;
    }

    /** Its nodes, each moved and scaled by a factor. */
    public List<Node> nodesScaledBy(double factor) {
        return nodes.stream()
                .map(node -> new Node(
                        node.name,
                        node.geometry,
                        node.cell,
                        node.at.times(factor),
                        node.turn,
                        node.mirrored,
                        node.scale * factor,
                        node.object))
                .collect(Collectors.toList());
    }

    /** How many of its kit's units a cell of a map measures. */
    public static double unitsPerCell(TileMap map) {
        return map.palette().stream()
                .mapToDouble(piece -> piece.lookOrPlain().unitsPerCell())
                .filter(size -> size != 1)
                .findFirst()
                .orElse(1);
    }

    /** Those of the tiles come first, and those of the objects last. */
    public List<Node> nodes() {
        return nodes;
    }
}
