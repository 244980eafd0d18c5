package org.biomeforge.web.internal.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.Scene;
import org.biomeforge.web.internal.table.Digest;

/**
 * All that it takes to draw a map, and no seed or history. Meshes and textures are named by their content, and sent
 * only to a client that lacks them.
 */
public final class SceneJson {
    private final Map<String, byte[]> assets = new LinkedHashMap<>();
    private final Map<Art, String> textures = new IdentityHashMap<>();
    private final JsonObject scene;

    /**
     * @param map the levels to show
     * @param whole the map's size before it was cut away
     * @param order the cells in the order of their collapse, or none
     */
    SceneJson(TileMap map, Extent whole, CellSet fog, List<Integer> order) {
        JsonArray cells = new JsonArray();
        IntStream.range(0, map.extent().size()).forEach(cell -> cells.add(map.paletteIndex(cell)));
        JsonArray batches = new JsonArray();
        Scene.of(map).batches().forEach(batch -> batches.add(batch(batch, map.topology())));
        scene = GeometryJson.size(whole)
                .and("level", map.extent().levels() - 1)
                .and("lattice", GeometryJson.lattice(whole))
                .and("palette", map.palette().stream().map(SceneJson::piece).toList())
                .and("objects", TableJson.objects(map))
                .and("fog", fog.runs())
                .and("order", order)
                .build();
        scene.add("cells", cells);
        scene.add("batches", batches);
    }

    private static JsonObject piece(Piece piece) {
        return JsonBuilder.of("tile", piece.tile())
                .and("rotation", piece.turn().degrees())
                .and("mirrored", piece.turn().mirrored())
                .and("passable", piece.passable())
                .build();
    }

    private JsonObject batch(Scene.Batch batch, Topology topology) {
        JsonArray places = new JsonArray();
        for (Scene.Instance instance : batch.instances()) {
            places.add(instance.x());
            places.add(instance.y());
            places.add((float) instance.height());
            places.add(instance.pose().orientation().rotation());
            places.add(instance.pose().orientation().mirrored() ? 1 : 0);
            places.add((float) instance.pose().scale());
        }
        JsonBuilder json = JsonBuilder.of("mesh", asset(vertices(batch.mesh())))
                .and("role", roleOf(batch))
                .and("cutOut", batch.cutOut());
        batch.mesh().texture().ifPresent(art -> json.and("texture", image(art)));
        if (!batch.mesh().material().equals(Material.PLAIN)) {
            json.and("material", material(batch.mesh().material()));
        }
        if (topology.hasLevels()) {
            json.and(
                    "levels",
                    batch.instances().stream()
                            .map(instance -> instance.cell().z())
                            .toList());
        }
        return json.and("places", places).build();
    }

    private JsonObject material(Material material) {
        JsonObject uses = new JsonObject();
        for (Texture.Role role : List.of(Texture.Role.COLOR, Texture.Role.EMISSION, Texture.Role.NORMAL)) {
            material.texture(role).ifPresent(texture -> uses.add(role.name().toLowerCase(Locale.ROOT), use(texture)));
        }
        LinearColor light = material.emission();
        return JsonBuilder.of("name", material.name())
                .and("alpha", material.alpha().name().toLowerCase(Locale.ROOT))
                .and("opacity", material.opacity())
                .and("cutoff", material.cutoff())
                .and("emission", List.of(light.red(), light.green(), light.blue()))
                .and("metal", material.metal())
                .and("roughness", material.roughness())
                .and("unlit", material.isUnlit())
                .and("textures", uses)
                .build();
    }

    private JsonObject use(Texture texture) {
        Sampler sampler = texture.sampler();
        UvTransform moved = texture.transform();
        return JsonBuilder.of("image", image(texture.image()))
                .and("sampler", List.of(sampler.wrapS(), sampler.wrapT(), sampler.magFilter(), sampler.minFilter()))
                .and(
                        "transform",
                        List.of(moved.offsetU(), moved.offsetV(), moved.rotation(), moved.scaleU(), moved.scaleV()))
                .and("strength", texture.strength())
                .build();
    }

    private String image(Art art) {
        return textures.computeIfAbsent(art, unseen -> asset(art.bytes()));
    }

    private static String roleOf(Scene.Batch batch) {
        if (batch.instances().get(0).object().isPresent()) {
            return "figure";
        }
        return batch.name().equals("plinth") ? "plinth" : "tile";
    }

    private static byte[] vertices(Mesh mesh) {
        FloatBuffer floats = mesh.vertices();
        ByteBuffer bytes = ByteBuffer.allocate(floats.remaining() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(floats);
        return bytes.array();
    }

    private String asset(byte[] content) {
        String name = Digest.of(content);
        assets.putIfAbsent(name, content);
        return name;
    }

    /** The same for scenes that look the same. */
    String digest() {
        return Digest.of(scene.toString());
    }

    /** @param had the names of the assets that the client has already */
    public JsonObject json(Collection<String> had) {
        Set<String> skipped = new HashSet<>(had);
        JsonObject lacking = new JsonObject();
        assets.forEach((name, content) -> {
            if (!skipped.contains(name)) {
                lacking.addProperty(name, Base64.getEncoder().encodeToString(content));
            }
        });
        JsonObject whole = new JsonObject();
        scene.asMap().forEach(whole::add);
        whole.add("assets", lacking);
        return whole;
    }
}
