package org.biomeforge.yaml.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.input.Colors;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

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

    /** The parts of {@code model} when it is more than a file's name. */
    static final class ModelDraft {
        @Nullable
        Value file;

        double scale = 1;
        double turn;
        Vec3 at = Vec3.ZERO;
    }

    static final Keys<ModelDraft> MODEL = new Keys<ModelDraft>("model key")
            .with("file", (model, value) -> model.file = value)
            .with("scale", (model, value) -> model.scale = value.number())
            .with("turn", (model, value) -> model.turn = value.number())
            .with("at", (model, value) -> model.at = ShapeDraft.point(value));

    static final Keys<LookDraft> KEYS = new Keys<LookDraft>("key")
            .with("color", LookDraft::color)
            .with("glyph", LookDraft::glyph)
            .with("image", LookDraft::image)
            .with("tiled", LookDraft::tiled)
            .with("shapes", LookDraft::shapes)
            .with("model", LookDraft::model)
            .with("vary", LookDraft::vary);

    /** How far, in cells, a picture shows a tile beyond its own. */
    private static final int OVERHANG = 2;

    private final String tile;
    private final ArtLoader artLoader;
    private Look look;
    private boolean hasColor;
    private ModelDraft placing = new ModelDraft();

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
        look = look.withImage(value.isNothing() ? null : artLoader.image(value), false)
                .withTiled(null);
    }

    private void tiled(Value value) {
        look = look.withTiled(value.isNothing() ? null : artLoader.tiledArt(value));
    }

    private void shapes(Value value) {
        look = look.withShapes(artLoader.shapes(value));
    }

    private void model(Value value) {
        ModelDraft model = value.isMapping() ? MODEL.read(value, new ModelDraft()) : new ModelDraft();
        Value file = value.isMapping() ? model.file : value;
        if (file == null || model.scale <= 0) {
            throw value.wrong("a model needs a 'file', and a scale above 0");
        }
        model.file = file;
        placing = model;
        look = look.withModel(file.isNothing() ? List.of() : artLoader.model(file, model.scale, model.turn, model.at));
    }

    private void vary(Value value) {
        VaryDraft vary = VARY.read(value, new VaryDraft());
        look = look.withVary(new Vary(vary.rotate, vary.mirror, vary.scale[0], vary.scale[vary.scale.length - 1]));
    }

    /** Models are mostly made in metres, so one that is far too wide for its tile has had no scale. */
    void checkModel(int cells) {
        double reach = 0;
        for (Mesh mesh : look.model()) {
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                reach = Math.max(reach, Math.max(Math.abs(mesh.get(vertex, 0)), Math.abs(mesh.get(vertex, 2))));
            }
        }
        if (reach > cells / 2.0 + OVERHANG && placing.file != null) {
            BigDecimal scale = new BigDecimal(placing.scale * cells / 2 / reach, new MathContext(2, RoundingMode.DOWN));
            placing.file.warn("this model reaches " + Math.round(reach)
                    + " cells from its middle, as a unit is one cell;" + " to fit its tile, write {file: "
                    + placing.file.text() + ", scale: " + scale.toPlainString() + "}");
        }
    }

    Look finish(boolean passable) {
        return hasColor ? look : look.withColor(Look.plain(tile, passable).color());
    }
}
