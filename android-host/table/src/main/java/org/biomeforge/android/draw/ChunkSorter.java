package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.android.draw.MeshLevels.Kind;
import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.Scene;

/** Sorts a scene's instances into chunks, in an order that an edit elsewhere does not change. */
final class ChunkSorter {
    /** For the sides of a rectangular plinth, which are longer than any chunk. */
    private static final Chunk.Key WHOLE_MAP = new Chunk.Key(-1, -1, 0);

    private static final int LEVELS_A_CHUNK = 4;
    private static final int MOST_CELLS_IN_SMALL_CHUNKS = 64 * 64;

    /** Pieces of the plinth are rounded to this many steps, so that those which are alike become one mesh. */
    private static final float PLINTH_STEPS_A_CELL = 1024;

    /** Batches with the same first instance are one thing in several materials. Glass is drawn apart from the rest. */
    private record Group(Scene.Instance first, boolean blended) {}

    private record PlinthPiece(Chunk.Key chunk, Kind kind) {}

    private final TileMap map;
    private final Extent extent;
    private final MeshLibrary library;
    private final boolean exact;
    private final int side;
    private final Map<Chunk.Key, List<Placed>> chunks = new LinkedHashMap<>();

    /** @param exact whether to make no simpler levels */
    ChunkSorter(TileMap map, MeshLibrary library, boolean exact) {
        this.map = map;
        this.library = library;
        this.exact = exact;
        extent = map.extent();
        side = cellsASide(extent);
    }

    static int cellsASide(Extent extent) {
        return extent.width() * extent.height() <= MOST_CELLS_IN_SMALL_CHUNKS ? 4 : 8;
    }

    Map<Chunk.Key, List<Placed>> sort(Scene scene) {
        Map<Group, List<Scene.Batch>> groups = new LinkedHashMap<>();
        for (Scene.Batch batch : scene.batches()) {
            if (batch.isPlinth()) {
                addPlinth(batch.mesh(), batch.instances().get(0));
            } else if (batch.mesh().triangles() > 0) {
                Group group = new Group(
                        batch.instances().get(0), batch.mesh().material().alpha() == Material.Alpha.BLEND);
                groups.computeIfAbsent(group, unseen -> new ArrayList<>()).add(batch);
            }
        }
        groups.forEach((group, batches) -> add(batches, group.blended));
        Comparator<Placed> order = Comparator.<Placed>comparingInt(placed -> placed.mesh().start)
                .thenComparingDouble(Placed::south)
                .thenComparingDouble(Placed::east)
                .thenComparingDouble(Placed::height);
        chunks.values().forEach(placed -> placed.sort(order));
        return chunks;
    }

    private void add(List<Scene.Batch> batches, boolean blended) {
        Scene.Batch first = batches.get(0);
        List<Mesh> parts = batches.stream().map(Scene.Batch::mesh).collect(Collectors.toList());
        Map<Kind, LodMesh> meshes = new EnumMap<>(Kind.class);
        for (Scene.Instance instance : first.instances()) {
            // A large tile that the rim cuts through may stand off the map.
            Cell cell = extent.nearest(instance.cell());
            Kind kind = exact ? Kind.EXACT : blended || first.isRoof() ? Kind.UNBAKED : kindOf(instance, cell);
            LodMesh mesh = meshes.computeIfAbsent(kind, unseen -> library.get(parts, kind, !first.isModel()));
            boolean fogged = map.story().fog().contains(extent.number(cell));
            add(
                    keyAt(instance.east(), cell.z(), instance.south()),
                    new Placed(
                            mesh,
                            (float) instance.east(),
                            (float) instance.height(),
                            (float) instance.south(),
                            instance.pose(),
                            fogged));
        }
    }

    private Kind kindOf(Scene.Instance instance, Cell cell) {
        if (instance.object().isPresent()) {
            return Kind.FINE;
        }
        if (map.topology().hasLevels()) {
            return Kind.STACKED;
        }
        return instance.height() > GroundImage.MOST_LIFT || isOnRim(cell) ? Kind.RAISED : Kind.ON_GROUND;
    }

    private boolean isOnRim(Cell cell) {
        Topology topology = map.topology();
        for (int direction = 0; direction < topology.sides(); direction++) {
            Cell beside = topology.neighbor(cell, direction);
            if (!extent.contains(beside) || map.at(beside).isBlank()) {
                return true;
            }
        }
        return false;
    }

    private Chunk.Key keyAt(double east, int level, double south) {
        return new Chunk.Key((int) Math.max(0, east) / side, (int) Math.max(0, south) / side, level / LEVELS_A_CHUNK);
    }

    private void add(Chunk.Key key, Placed placed) {
        chunks.computeIfAbsent(key, unseen -> new ArrayList<>()).add(placed);
    }

    /** The plinth is one mesh under the whole map, so it is cut up. */
    private void addPlinth(Mesh plinth, Scene.Instance instance) {
        Point origin = new Point(instance.east(), 0, instance.south());
        Map<PlinthPiece, List<Integer>> pieces = new LinkedHashMap<>();
        for (int first = 0; first < 3 * plinth.triangles(); first += 3) {
            Triangle triangle = new Triangle(
                    Vertex.of(plinth, first),
                    Vertex.of(plinth, first + 1),
                    Vertex.of(plinth, first + 2),
                    Materials.PLAIN,
                    false);
            Bounds bounds = Bounds.of(List.of(triangle));
            Point diagonal = bounds.most().minus(bounds.least());
            Point middle = origin.plus(bounds.least(), 1).plus(diagonal, 0.5);
            boolean isLong = Math.max(diagonal.x(), diagonal.z()) > 2;
            boolean isFloor = diagonal.y() == 0 && !map.topology().hasLevels();
            PlinthPiece piece = new PlinthPiece(
                    isLong ? WHOLE_MAP : keyAt(middle.x(), 0, middle.z()),
                    exact || isLong ? Kind.EXACT : isFloor ? Kind.ON_GROUND : Kind.FINE);
            pieces.computeIfAbsent(piece, unseen -> new ArrayList<>()).add(first);
        }
        pieces.forEach((piece, firsts) -> {
            float east = plinth.get(firsts.get(0), 0);
            float south = plinth.get(firsts.get(0), 2);
            LodMesh mesh = library.get(List.of(cut(plinth, firsts, east, south)), piece.kind, true);
            add(
                    piece.chunk,
                    new Placed(mesh, (float) origin.x() + east, 0, (float) origin.z() + south, Placed.UPRIGHT, false));
        });
    }

    /** The triangles that begin with some vertices, measured from a new origin. */
    private static Mesh cut(Mesh mesh, List<Integer> firsts, float east, float south) {
        float[] vertices = new float[firsts.size() * 3 * Mesh.STRIDE];
        for (int vertex = 0; vertex < 3 * firsts.size(); vertex++) {
            int start = vertex * Mesh.STRIDE;
            for (int field = 0; field < Mesh.STRIDE; field++) {
                vertices[start + field] = mesh.get(firsts.get(vertex / 3) + vertex % 3, field);
            }
            vertices[start] = Math.round((vertices[start] - east) * PLINTH_STEPS_A_CELL) / PLINTH_STEPS_A_CELL;
            vertices[start + 2] = Math.round((vertices[start + 2] - south) * PLINTH_STEPS_A_CELL) / PLINTH_STEPS_A_CELL;
        }
        return Mesh.of(vertices, mesh.material());
    }
}
