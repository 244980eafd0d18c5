package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.ModelChoice.Alternative;
import org.biomeforge.api.look.ModelTransform;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.input.Allowance;
import org.biomeforge.json.Fields;

/**
 * The models of one file's looks, to and from JSON. Format 1 has each look's meshes in the look, already placed. Format
 * 2 has those of each model file once, in a list of their own.
 */
final class ModelJson {
    static final String FILES = "modelFiles";

    private static final int MOST_PLACED_TRIANGLES = 2_000_000;

    private final FormatVersion version;
    private final MeshJson meshJson;
    private final List<Model> files = new ArrayList<>();
    private final Map<Model, Integer> indices = new HashMap<>();
    private final Map<List<Object>, PlacedModel> placed = new HashMap<>();
    private final Allowance triangles = new Allowance("its models have", MOST_PLACED_TRIANGLES, "triangles");

    ModelJson(FormatVersion version) {
        this.version = version;
        meshJson = new MeshJson(version);
    }

    void readFiles(Fields root) {
        meshJson.readImages(root);
        for (Fields entry : version == FormatVersion.TWO ? root.objects(FILES) : List.<Fields>of()) {
            Model model = new Model(
                    entry.text("file", ""), entry.text("checksum", ""), meshJson.readAll(entry.objects("meshes")));
            indices.putIfAbsent(model, files.size());
            files.add(model);
        }
    }

    /** How many files the looks that were written so far refer to. */
    int fileCount() {
        return files.size();
    }

    JsonObject writeFile(int index) {
        JsonObject json = name(files.get(index));
        json.addProperty("checksum", files.get(index).checksum());
        json.add("meshes", meshJson.writeAll(files.get(index).meshes()));
        return json;
    }

    /** Those of the looks and files that were written so far. */
    List<JsonObject> writeImages() {
        return meshJson.writeImages();
    }

    private static JsonObject name(Model model) {
        JsonObject json = new JsonObject();
        json.addProperty("file", model.file());
        return json;
    }

    void write(Look look, JsonObject json) {
        boolean onlyMeshes = look.models().equals(look.withModel(look.model()).models());
        if (!look.model().isEmpty() && (version == FormatVersion.ONE || onlyMeshes)) {
            json.add("model", meshJson.writeAll(look.model()));
        }
        if (!onlyMeshes) {
            JsonArray choices = new JsonArray();
            look.models().forEach(choice -> choices.add(write(choice)));
            json.add("models", choices);
        }
    }

    private JsonObject write(ModelChoice choice) {
        JsonArray alternatives = new JsonArray();
        for (Alternative alternative : choice.alternatives()) {
            JsonArray models = new JsonArray();
            alternative.models().forEach(model -> models.add(write(model)));
            JsonObject json = new JsonObject();
            json.add("weight", LookJson.number(alternative.weight()));
            json.add("group", models);
            alternatives.add(json);
        }
        JsonObject json = new JsonObject();
        json.add("oneOf", alternatives);
        return json;
    }

    private JsonObject write(PlacedModel model) {
        JsonObject json = name(model.source());
        Vec3 at = model.transform().at();
        json.add("scale", LookJson.number(model.transform().scale()));
        json.add("turn", LookJson.number(model.transform().turn()));
        json.add("at", LookJson.numbers(at.x(), at.y(), at.z()));
        if (model.fixed()) {
            json.addProperty("fixed", true);
        }
        if (version == FormatVersion.ONE) {
            json.addProperty("checksum", model.source().checksum());
            json.addProperty("meshes", model.meshes().size());
        } else {
            json.addProperty("source", indices.computeIfAbsent(model.source(), unseen -> {
                files.add(unseen);
                return files.size() - 1;
            }));
        }
        return json;
    }

    Look read(Fields json, Look look) {
        List<Mesh> meshes = meshJson.readAll(json.objects("model"));
        if (!json.has("models")) {
            return look.withModel(meshes);
        }
        List<Mesh> unclaimed = new ArrayList<>(meshes);
        List<ModelChoice> choices = new ArrayList<>();
        for (Fields choice : json.objects("models")) {
            List<Alternative> alternatives = new ArrayList<>();
            for (Fields alternative : choice.objects("oneOf")) {
                List<PlacedModel> models = alternative.objects("group").stream()
                        .map(model -> readModel(model, unclaimed))
                        .collect(Collectors.toList());
                alternatives.add(new Alternative(alternative.number("weight", 1), models));
            }
            choices.add(new ModelChoice(alternatives));
        }
        if (!unclaimed.isEmpty()) {
            throw new InputException(json.path() + " has meshes that none of its models claims");
        }
        return look.withModels(choices);
    }

    /** @param unclaimed the look's own meshes, of which the model takes the first few if it has no source */
    private PlacedModel readModel(Fields json, List<Mesh> unclaimed) {
        ModelTransform transform =
                new ModelTransform(json.number("scale", 1), json.number("turn", 0), LookJson.vector(json, "at"));
        boolean fixed = json.flag("fixed", false);
        boolean shared = json.has("source");
        int number = json.whole(shared ? "source" : "meshes");
        if (number < 0 || (shared ? number >= files.size() : number > unclaimed.size())) {
            throw new InputException(json.path() + " refers to meshes that the map does not have");
        }
        if (shared) {
            return placed.computeIfAbsent(List.of(number, transform, fixed), unseen -> {
                files.get(number).meshes().forEach(mesh -> triangles.spend(mesh.triangles()));
                return PlacedModel.of(files.get(number), transform, fixed);
            });
        }
        Model transformed = new Model(json.text("file", ""), json.text("checksum", ""), unclaimed.subList(0, number));
        unclaimed.subList(0, number).clear();
        return PlacedModel.ofTransformed(transformed, transform, fixed);
    }
}
