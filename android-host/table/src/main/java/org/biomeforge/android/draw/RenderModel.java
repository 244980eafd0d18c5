package org.biomeforge.android.draw;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.biomeforge.android.space.MapBounds;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A scene in chunks and levels of detail, so that the GL thread has only to choose among them. It never changes, and is
 * kept for when a context is lost. The model of an edited map shares with the one before it all that the edit left alone.
 */
public final class RenderModel {
    /** Stored triangles that are no longer used, beyond which a model starts afresh. */
    private static final int MOST_WASTE = 200_000;

    private static final int MOST_UNUSED_MATERIALS = 32;

    /** Of the whole map, even if some levels are cut away. */
    public final Extent extent;

    public final MapBounds bounds;
    /** Whether it has no outline of its own, and so casts a rectangle of shade on the table. */
    final boolean rectangular;

    final MeshLibrary library;
    final Chunk[] chunks;
    final Set<LodMesh> meshes = new HashSet<>();
    final GroundImage ground;
    /** Of all that is drawn. */
    final Bounds reach;

    private final Map<Chunk.Key, Chunk> byKey = new LinkedHashMap<>();
    private final long triangles;

    /** @throws CancellationException if the thread is interrupted */
    public RenderModel(TileMap map, Extent whole, Scene scene, DecodedImage.Decoder decoder) {
        this(map, whole, scene, decoder, null);
    }

    /**
     * @param previous any earlier model, from which it takes what it can; or null
     * @throws CancellationException if the thread is interrupted
     */
    public RenderModel(
            TileMap map, Extent whole, Scene scene, DecodedImage.Decoder decoder, @Nullable RenderModel previous) {
        extent = whole;
        bounds = MapBounds.of(whole);
        rectangular = !map.hasOutline();
        triangles = scene.triangles();
        Set<Material> used = new LinkedHashSet<>();
        scene.batches().forEach(batch -> used.add(batch.mesh().material()));
        RenderModel base = previous != null && previous.canBeBuiltOn(whole, used) ? previous : null;
        library = base == null
                ? new MeshLibrary(Materials.NONE.including(used, decoder))
                : base.library.next(base.library.materials.including(used, decoder));
        boolean exact = triangles <= Budget.MOST_EXACT_TRIANGLES;
        addChunks(new ChunkSorter(map, library, exact).sort(scene), base == null ? Map.of() : base.byKey);
        library.finish();
        chunks = byKey.values().toArray(new Chunk[0]);
        for (Chunk chunk : chunks) {
            Arrays.stream(chunk.placed).forEach(placed -> meshes.add(placed.mesh()));
            Arrays.stream(chunk.at(Detail.MERGED)).forEach(placed -> meshes.add(placed.mesh()));
        }
        reach = Arrays.stream(chunks)
                .map(chunk -> chunk.bounds)
                .reduce(new Bounds(0, 0, 0, 0, 0, 0), Bounds::including);
        ground = new GroundImage(whole);
        ground.paint(byKey.values(), library.materials, base == null ? Map.of() : base.ground.patches);
    }

    private boolean canBeBuiltOn(Extent next, Set<Material> used) {
        int live = meshes.stream().mapToInt(LodMesh::storedTriangles).sum();
        return extent.equals(next)
                && library.end() - live <= MOST_WASTE
                && library.materials.count() - used.size() <= MOST_UNUSED_MATERIALS;
    }

    private void addChunks(Map<Chunk.Key, List<Placed>> sorted, Map<Chunk.Key, Chunk> earlier) {
        sorted.forEach((key, list) -> {
            Placed[] placed = list.toArray(new Placed[0]);
            Chunk old = earlier.get(key);
            byKey.put(key, old != null && old.holds(placed) ? old : new Chunk(placed));
        });
        long coarsest = byKey.values().stream()
                .mapToLong(chunk -> chunk.triangles(Detail.MERGED - 1, Facing.ANY))
                .sum();
        if (coarsest > Budget.VIEW_TRIANGLES) {
            byKey.replaceAll((key, chunk) -> chunk.merged(library));
        }
    }

    /** Those of the whole scene in full detail. A frame draws fewer. */
    public long triangles() {
        return triangles;
    }
}
