package org.biomeforge.web.internal.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapLight;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Colors;
import org.biomeforge.scene.Scene;
import org.biomeforge.web.internal.table.Digest;

/**
 * All that it takes to draw a map, and no seed or history. Meshes and textures are named by their content, and sent
 * only to a client that lacks them. A client that has an earlier scene is sent only the cells that differ from it.
 */
public final class SceneJson {
    private record Batch(JsonObject look, List<ScenePlace> places) {}

    private final TileMap map;
    private final List<MapLight> lights;
    private final List<Integer> order;
    private final SceneAssets assets = new SceneAssets();
    private final List<Batch> batches = new ArrayList<>();
    /** What every answer holds in full, since it is short. */
    private final JsonObject head;

    private final SceneVersions.Version version;
    private final SceneVersions versions;

    /**
     * @param map the levels to show
     * @param whole the map's size before it was cut away
     */
    SceneJson(TileMap map, Extent whole, CellMarks overlay, SceneVersions versions) {
        this.map = map;
        this.versions = versions;
        lights = MapLight.of(map);
        order = overlay.order();
        for (Scene.Batch batch : Scene.of(map).batches()) {
            List<ScenePlace> places = batch.instances().stream()
                    .map(instance -> ScenePlace.of(instance, map.extent()))
                    .toList();
            batches.add(new Batch(assets.lookOf(batch), places));
        }
        map.story().objects().forEach(object -> object.figure().picture().ifPresent(assets::image));
        head = GeometryJson.size(whole)
                .and("level", map.extent().levels() - 1)
                .and("lattice", GeometryJson.lattice(whole))
                .and("objects", ObjectJson.objects(map))
                .and("fog", overlay.fog().runs())
                .and("dim", overlay.dim().runs())
                .build();
        version = version(whole);
    }

    private SceneVersions.Version version(Extent whole) {
        long[] pieces = map.palette().stream()
                .mapToLong(piece -> Seeds.of(piece(piece).toString()))
                .toArray();
        long[] cells = IntStream.range(0, map.extent().size())
                .mapToLong(cell -> pieces[map.paletteIndex(cell)])
                .toArray();
        for (Batch batch : batches) {
            long look = Seeds.of(batch.look().toString());
            batch.places().forEach(place -> cells[place.owner()] += place.signature(look));
        }
        lights.forEach(light -> cells[light.cell()] += Seeds.of(light(light).toString()));
        ByteBuffer bytes = ByteBuffer.allocate(cells.length * Long.BYTES);
        bytes.asLongBuffer().put(cells);
        String frame = GeometryJson.size(whole).build() + " " + cells.length + " " + order.hashCode();
        return new SceneVersions.Version(Digest.of(frame + head + Digest.of(bytes.array())), frame, cells);
    }

    private static JsonObject piece(Piece piece) {
        return JsonBuilder.of("tile", piece.tile())
                .and("rotation", piece.turn().degrees())
                .and("mirrored", piece.turn().mirrored())
                .and("passable", piece.passable())
                .andIf(piece.opaque(), "opaque", true)
                .andIf(piece.climbable(), "climb", true)
                .build();
    }

    private static JsonObject light(MapLight light) {
        return JsonBuilder.of("cell", light.cell())
                .and("east", (float) light.position().x())
                .and("south", (float) light.position().y())
                .and("up", (float) light.position().z())
                .and("range", light.range())
                .and("color", Colors.format(light.color()))
                .build();
    }

    /** The same for scenes that look the same. */
    String digest() {
        return version.digest();
    }

    /**
     * @param had the names of the assets that the client has already
     * @param since the digest of the scene that it has, or "" for none
     */
    public JsonObject json(Collection<String> had, String since) {
        Optional<CellSet> changed = versions.changes(since, version);
        JsonBuilder json = JsonBuilder.of("digest", digest());
        head.asMap().forEach(json::and);
        if (changed.isPresent()) {
            json.and("since", since).and("changed", changed.get().runs());
            addCells(json, changed.get());
        } else {
            JsonArray cells = new JsonArray();
            IntStream.range(0, map.extent().size()).forEach(cell -> cells.add(map.paletteIndex(cell)));
            json.and("order", order)
                    .and("palette", map.palette().stream().map(SceneJson::piece).toList())
                    .and("cells", cells)
                    .and("batches", batchesOn(cell -> true));
        }
        IntPredicate isSent = cell -> changed.map(cells -> cells.contains(cell)).orElse(true);
        json.and(
                "lights",
                lights.stream()
                        .filter(light -> isSent.test(light.cell()))
                        .map(SceneJson::light)
                        .toList());
        return json.and("assets", assets.json(new HashSet<>(had))).build();
    }

    /** A patch has a palette of its own. */
    private void addCells(JsonBuilder json, CellSet changed) {
        List<Integer> used =
                changed.stream().map(map::paletteIndex).distinct().boxed().toList();
        json.and(
                        "palette",
                        used.stream()
                                .map(index -> piece(map.palette().get(index)))
                                .toList())
                .and(
                        "cells",
                        changed.stream()
                                .map(cell -> used.indexOf(map.paletteIndex(cell)))
                                .toArray())
                .and("batches", batchesOn(changed::contains));
    }

    private JsonArray batchesOn(IntPredicate cells) {
        JsonArray all = new JsonArray();
        for (Batch batch : batches) {
            JsonArray places = new JsonArray();
            JsonArray levels = new JsonArray();
            for (ScenePlace place : batch.places()) {
                if (cells.test(place.owner())) {
                    place.addTo(places);
                    levels.add(place.cell().z());
                }
            }
            if (!places.isEmpty()) {
                JsonObject json = batch.look().deepCopy();
                if (map.topology().hasLevels()) {
                    json.add("levels", levels);
                }
                json.add("places", places);
                all.add(json);
            }
        }
        return all;
    }
}
