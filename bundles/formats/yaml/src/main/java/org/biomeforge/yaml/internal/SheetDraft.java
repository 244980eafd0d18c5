package org.biomeforge.yaml.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.input.SheetCut;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** An entry of {@code sheets} while it is being read. */
final class SheetDraft {
    static final Keys<SheetDraft> KEYS = new Keys<SheetDraft>("sheet key")
            .with("tile", (draft, value) -> draft.tile = value)
            .with("margin", (draft, value) -> draft.margin = value.wholeNumber())
            .with("spacing", (draft, value) -> draft.spacing = value.wholeNumber());

    private static final Pattern PIXELS = Pattern.compile("([0-9]{1,9})(?: *[xX×,] *([0-9]{1,9}))?");

    private @Nullable Value tile;
    private int margin;
    private int spacing;

    /** @param value the size of a cell, or a mapping that has it */
    static SheetCut read(Value value) {
        SheetDraft draft = value.isMapping() ? KEYS.read(value, new SheetDraft()) : new SheetDraft();
        Value tile = value.isMapping() ? draft.tile : value;
        Matcher size = PIXELS.matcher(
                tile == null ? "" : String.join("x", tile.texts()).trim());
        if (!size.matches()) {
            throw value.wrong("a sheet needs the size of its cells in pixels, as in {tile: 16x16}");
        }
        int width = Integer.parseInt(size.group(1));
        int height = size.group(2) == null ? width : Integer.parseInt(size.group(2));
        return new SheetCut(width, height, draft.margin, draft.spacing);
    }
}
