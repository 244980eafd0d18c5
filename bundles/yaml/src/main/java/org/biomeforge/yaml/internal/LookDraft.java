package org.biomeforge.yaml.internal;

import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Colors;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vary;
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

    private final String tile;
    private Look look;
    private boolean hasColor;

    LookDraft(String tile) {
        this.tile = tile;
        look = Look.plain(tile, true);
    }

    void color(Value value) {
        look = look.withColor(Colors.parse(value.text()));
        hasColor = true;
    }

    void glyph(Value value) {
        look = look.withGlyph(value.text());
    }

    void image(Value value) {
        look = look.withImage(
                value.isNothing() ? null : Art.image(value.text(), value.file().bytes()), false);
    }

    void shapes(Value value) {
        look = look.withShapes(ShapeDraft.readAll(value));
    }

    void model(Value value) {
        value.file();
        value.warn("'model' is not drawn by this version");
    }

    void vary(Value value) {
        VaryDraft vary = VARY.read(value, new VaryDraft());
        look = look.withVary(new Vary(vary.rotate, vary.mirror, vary.scale[0], vary.scale[vary.scale.length - 1]));
    }

    Look finish(boolean passable) {
        return hasColor ? look : look.withColor(Look.plain(tile, passable).color());
    }
}
