package org.biomeforge.android.draw;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import org.biomeforge.android.space.MapBounds;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture.Role;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;

/** A scene laid out in buffers, so that the GL thread has only to hand them over. It is kept for when a context is lost. */
public final class RenderModel {
    /** Floats in an instance: position and scale; the images of its x and z axes; and 1 if it is under fog. */
    static final int INSTANCE_FLOATS = 9;

    /** One draw call. A texture, of colour or of glow, is an index in {@link #textures}, or -1. */
    record DrawCall(
            int firstVertex, int vertices, int firstInstance, int instances, int texture, int glow, Paint paint) {}

    record Texture(int width, int height, ByteBuffer rgba, Sampler sampler) {}

    /** Of the whole map, even if some levels are cut away. */
    public final Extent extent;

    public final MapBounds bounds;
    /** Whether it has no outline of its own, and so casts a rectangle of shade on the table. */
    final boolean rectangular;

    final FloatBuffer vertices;
    final FloatBuffer instances;
    final DrawCall[] calls;
    final List<Texture> textures = new ArrayList<>();
    private final long triangles;
    private float top;

    /** @throws CancellationException if the thread is interrupted */
    public RenderModel(TileMap map, Extent whole, Scene scene, DecodedImage.Decoder decoder) {
        extent = whole;
        bounds = MapBounds.of(whole);
        rectangular = !map.hasOutline();
        triangles = scene.triangles();
        List<Scene.Batch> batches = scene.batches();
        vertices = floats(batches.stream()
                .mapToInt(batch -> batch.mesh().vertices().remaining())
                .sum());
        instances = floats(
                batches.stream().mapToInt(batch -> batch.instances().size()).sum() * INSTANCE_FLOATS);
        calls = new DrawCall[batches.size()];
        Map<List<Object>, Integer> decoded = new HashMap<>();
        for (int index = 0; index < calls.length; index++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Scene.Batch batch = batches.get(index);
            Material material = batch.mesh().material();
            ToIntFunction<Role> texture = role -> material.texture(role)
                    .map(use -> decoded.computeIfAbsent(
                            List.of(use.image(), use.sampler()),
                            unseen -> add(decoder.decode(use.image()), use.sampler())))
                    .orElse(-1);
            calls[index] = add(batch, texture.applyAsInt(Role.COLOR), texture.applyAsInt(Role.EMISSION), map);
        }
        ((Buffer) vertices).flip();
        ((Buffer) instances).flip();
    }

    static FloatBuffer floats(int count) {
        return ByteBuffer.allocateDirect(count * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
    }

    private int add(DecodedImage pixels, Sampler sampler) {
        textures.add(new Texture(pixels.width(), pixels.height(), pixels.toRgba(), sampler));
        return textures.size() - 1;
    }

    private DrawCall add(Scene.Batch batch, int texture, int glow, TileMap map) {
        Mesh mesh = batch.mesh();
        DrawCall call = new DrawCall(
                vertices.position() / Mesh.STRIDE,
                3 * mesh.triangles(),
                instances.position() / INSTANCE_FLOATS,
                batch.instances().size(),
                texture,
                glow,
                new Paint(mesh.material()));
        vertices.put(mesh.vertices());
        float tallest = 0;
        for (int vertex = 0; vertex < call.vertices(); vertex++) {
            tallest = Math.max(tallest, mesh.get(vertex, 1));
        }
        for (Scene.Instance instance : batch.instances()) {
            Pose pose = instance.pose();
            top = Math.max(top, (float) (instance.height() + tallest * pose.scale()));
            instances
                    .put((float) instance.east())
                    .put((float) instance.height())
                    .put((float) instance.south())
                    .put((float) pose.scale());
            instances
                    .put(pose.east(1, 0))
                    .put(pose.south(1, 0))
                    .put(pose.east(0, 1))
                    .put(pose.south(0, 1));
            // A large tile that the rim cuts through may stand off the map.
            Cell cell = map.extent().nearest(instance.cell());
            boolean fogged = !batch.name().equals("plinth")
                    && map.story().fog().contains(map.extent().number(cell));
            instances.put(fogged ? 1 : 0);
        }
        return call;
    }

    /** The height of its highest point, in cells. */
    float top() {
        return top;
    }

    public long triangles() {
        return triangles;
    }

    public int drawCalls() {
        return calls.length;
    }
}
