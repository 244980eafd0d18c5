package org.biomeforge.yaml.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Vary;
import org.biomeforge.input.Colors;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** A tile's look while it is being read. */
final class LookDraft {
    /** The parts of {@code vary}. */
    static final class VaryDraft {
        boolean rotate;
        boolean mirror;
        double[] scale = {1};
    }

    static final Keys<VaryDraft> VARY = new Keys<VaryDraft>("vary key")
            .with("rotate", (vary, value) -> vary.rotate = value.flag())
            .with("mirror", (vary, value) -> vary.mirror = value.flag())
            .with("scale", (vary, value) -> vary.scale = value.numbers(1, 2, "[least, most]"));

    static final Keys<LookDraft> KEYS = new Keys<LookDraft>("key")
            .with("color", LookDraft::color)
            .with("glyph", LookDraft::glyph)
            .with("image", LookDraft::image)
            .with("tiled", LookDraft::tiled)
            .with("shapes", LookDraft::shapes)
            .with("model", LookDraft::model)
            .with("light", (draft, value) -> draft.look = draft.look.withLight(LightDraft.read(value)))
            .with("vary", LookDraft::vary);

    /** How far, in cells, a picture shows a tile beyond its own. */
    private static final int OVERHANG = 2;

    private final String tile;
    private final ArtLoader artLoader;
    private Look look;
    private boolean hasColor;

    /** Where each of its models is named. */
    private final Map<PlacedModel, Value> modelNames = new LinkedHashMap<>();

    LookDraft(String tile, ArtLoader artLoader) {
        this.artLoader = artLoader;
        this.tile = tile;
        look = Look.plain(tile, true);
    }

    private void color(Value value) {
        look = look.withColor(Colors.parse(value.text()));
        hasColor = true;
    }

    private void glyph(Value value) {
        look = look.withGlyph(value.text());
    }

    private void image(Value value) {
        // An image that replaces an inherited one must not be overruled by the ids that came with that.
        look = look.withImage(value.isNothing() ? null : artLoader.images().read(value), false)
                .withTiled(null);
    }

    private void tiled(Value value) {
        look = look.withTiled(value.isNothing() ? null : artLoader.tiledArt(value));
    }

    private void shapes(Value value) {
        look = look.withShapes(artLoader.shapes(value));
    }

    private void model(Value value) {
        modelNames.clear();
        look = look.withModels(ModelDraft.readAll(value, (file, transform, fixed) -> {
            PlacedModel model = artLoader.model(file, transform, fixed);
            modelNames.put(model, file);
            return model;
        }));
    }

    private void vary(Value value) {
        VaryDraft vary = VARY.read(value, new VaryDraft());
        look = look.withVary(new Vary(vary.rotate, vary.mirror, vary.scale[0], vary.scale[vary.scale.length - 1]));
    }

    /** Models are mostly made in metres, so one that is far too wide for its tile has had no scale. */
    void checkModel(int cells) {
        modelNames.forEach((model, name) -> checkReach(model, name, cells));
    }

    private void checkReach(PlacedModel model, Value name, int cells) {
        double reach = 0;
        for (Mesh mesh : model.meshes()) {
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                reach = Math.max(reach, Math.max(Math.abs(mesh.get(vertex, 0)), Math.abs(mesh.get(vertex, 2))));
            }
        }
        if (reach > cells / 2.0 + OVERHANG) {
            double written =
                    model.transform().scale() / artLoader.kit().transform().scale();
            BigDecimal scale = new BigDecimal(written * cells / 2 / reach, new MathContext(2, RoundingMode.DOWN));
            name.warn("this model reaches " + Math.round(reach)
                    + " cells from its middle, as a unit is one cell;" + " to fit its tile, write {file: "
                    + name.text() + ", scale: " + scale.toPlainString() + "}, or give the biome's 'kit' a scale");
        }
    }

    Look finish(boolean passable) {
        Look colored =
                hasColor ? look : look.withColor(Look.plain(tile, passable).color());
        return colored.withUnitsPerCell(1 / artLoader.kit().transform().scale());
    }

    /** Whether it has ground if the tile does not say. */
    boolean usuallyHasGround() {
        return look.model().isEmpty() || artLoader.kit().hasGround();
    }
}
