package org.biomeforge.scene;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/**
 * A map as named nodes, for a game engine. Unlike a {@link Scene} it is in the units of the biome's kit, and a model keeps
 * its own meshes and origin. The map's north-west corner is at 0.
 */
public final class Level {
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

    private Level(List<Node> nodes) {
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
        return new Level(nodes.toList());
    }

    public List<Node> nodes() {
        return nodes;
    }
}
