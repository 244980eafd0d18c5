package org.biomeforge.tiledfile;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** How a layer is drawn, with what its groups add. */
public record LayerStyle(
        TiledElement layer, boolean visible, double offsetX, double offsetY, double opacity, int tint) {
    private static final int OPAQUE = 0xFF000000;
    private static final int RGB_DIGITS = 6;
    private static final int MOST_OFFSET = 1 << 24;

    /** Each layer that is not a group, from the bottom up. */
    static List<LayerStyle> allIn(TiledElement map) {
        List<LayerStyle> found = new ArrayList<>();
        new LayerStyle(map, true, 0, 0, 1, Sprite.WHITE).collect(found);
        return found;
    }

    private void collect(List<LayerStyle> found) {
        for (TiledElement child : TiledDocument.layersIn(layer)) {
            LayerStyle style = new LayerStyle(
                    child,
                    visible && child.flag("visible", true),
                    offsetX + child.number("offsetx", 0),
                    offsetY + child.number("offsety", 0),
                    opacity * Math.max(0, Math.min(1, child.number("opacity", 1))),
                    child.get("tintcolor").isBlank() ? tint : Sprite.tinted(tint, color(child.get("tintcolor"))));
            if (Math.max(Math.abs(style.offsetX), Math.abs(style.offsetY)) > MOST_OFFSET) {
                throw new InputException("the layer " + Suggestions.quote(child.get("name")) + " is offset too far");
            }
            if (child.is("group")) {
                style.collect(found);
            } else {
                found.add(style);
            }
        }
    }

    /** As ARGB, from Tiled's #RRGGBB or #AARRGGBB. */
    static int color(String text) {
        String digits = text.strip().replaceFirst("^#", "");
        if (!digits.matches("([0-9a-fA-F]{2}){3,4}")) {
            throw new InputException(Suggestions.quote(text) + " is not a colour");
        }
        return Integer.parseUnsignedInt(digits, 16) | (digits.length() == RGB_DIGITS ? OPAQUE : 0);
    }

    /** The tint, with the opacity in its alpha. */
    public int shade() {
        return (int) Math.round((tint >>> 24) * opacity) << 24 | tint & ~OPAQUE;
    }
}
