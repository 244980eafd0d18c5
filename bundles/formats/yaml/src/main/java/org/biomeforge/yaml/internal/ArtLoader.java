package org.biomeforge.yaml.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.ModelTransform;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** The art of one biome, held to its limits. A file is read once however many tiles use it. */
final class ArtLoader {
    private static final int MOST_TRIANGLES = 1_000_000;
    private static final int MOST_SHAPES = 200_000;

    private final Catalog catalog;
    private final ImageLoader images = new ImageLoader();
    private final Map<List<Object>, PlacedModel> models = new HashMap<>();
    private final Map<String, Model> modelFiles = new HashMap<>();

    private final Allowance triangles = new Allowance("the biome's models have", MOST_TRIANGLES, "triangles");
    private final Allowance shapes = new Allowance("the biome has", MOST_SHAPES, "shapes");

    private final KitDraft kit = new KitDraft();

    private @Nullable TiledSource tiled;

    ArtLoader(Catalog catalog) {
        this.catalog = catalog;
    }

    List<Shape> shapes(Value list) {
        return ShapeDraft.readAll(list, shapes);
    }

    /** Tiles that were read before this, from a biome that is extended, keep the map that they had. */
    void readTiled(Value mapping) {
        tiled = TiledDraft.read(mapping);
    }

    TiledArt tiledArt(Value ids) {
        if (tiled == null) {
            throw ids.wrong("a tile's 'tiled' needs the biome's own 'tiled', which names the Tiled map");
        }
        return TiledArt.of(
                tiled, ids.numbers(0, TiledArt.MOST_LAYERS, "an id for each of the Tiled map's tile layers"));
    }

    ImageLoader images() {
        return images;
    }

    /** Tiles that were read before a change to it, from a biome that is extended, keep their models as they were. */
    KitDraft kit() {
        return kit;
    }

    /** @param onTile where it goes once the kit's own transform has taken it into cells */
    PlacedModel model(Value name, ModelTransform onTile, boolean fixed) {
        Document file = name.file();
        ModelTransform transform = kit.transform().then(onTile);
        return models.computeIfAbsent(List.of(file.name(), transform, fixed), unseen -> {
            Model model = modelFiles.computeIfAbsent(file.name(), unread -> {
                String path = name.text().replace('\\', '/').replaceFirst("^(\\./)+", "");
                return new Model(path, Model.checksumOf(file.bytes()), read(name, file));
            });
            model.meshes().forEach(mesh -> triangles.spend(mesh.triangles()));
            return PlacedModel.of(model, transform, fixed);
        });
    }

    private List<Mesh> read(Value name, Document file) {
        String id = catalog.idForFile(Kind.MODEL_READER, name.text());
        try {
            return PluginException.guard(Kind.MODEL_READER.describe(id), () -> catalog.get(Kind.MODEL_READER, id)
                    .read(file));

        } catch (InputException bad) {
            throw name.wrong("the model " + Suggestions.quote(name.text()) + " cannot be used: " + bad.getMessage());
        }
    }
}
