package org.biomeforge.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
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
public final class Level {
    private static final int MOST_CELLS = 512 * 512;

    /** A map of larger cells is a chart, which nobody walks through. */
    private static final double MOST_METRES_A_CELL = 50;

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
    private final double metresAUnit;

    private Level(List<Node> nodes, double metresAUnit) {
        this.metresAUnit = metresAUnit;
        this.nodes = nodes;
    }

    /**
     * Shows what {@link Scene#of} does, and every roof. An object's first node is its figure's base, in the middle of its cell.
     *
     * @throws InputException if the map has more than 262,144 cells, or its looks more than 2,000,000 triangles
     */
    public static Level of(TileMap map, boolean withPlinth) {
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
        double metres = map.cellSize()
                .map(CellSize::metres)
                .filter(size -> size <= MOST_METRES_A_CELL && nodes.isInCells())
                .orElse(1.0);
        return new Level(nodes.toList(), metres);
    }

    /** What scales it to life size. It is 1 if the map states no cell size, or its kit has units of its own. */
    public double metresAUnit() {
        return metresAUnit;
    }

    /** A copy whose nodes are each moved and scaled by {@link #metresAUnit}. */
    public Level atLifeSize() {
        return new Level(
                nodes.stream()
                        .map(node -> new Node(
                                node.name,
                                node.geometry,
                                node.cell,
                                node.at.times(metresAUnit),
                                node.turn,
                                node.mirrored,
                                node.scale * metresAUnit,
                                node.object))
                        .collect(Collectors.toList()),
                1);
    }

    /** How many of its kit's units a cell of a map measures. */
    public static double unitsPerCell(TileMap map) {
        return map.palette().stream()
                .mapToDouble(piece -> piece.lookOrPlain().cellSize())
                .filter(size -> size != 1)
                .findFirst()
                .orElse(1);
    }

    public List<Node> nodes() {
        return nodes;
    }
}
