package org.biomeforge.yaml.internal;

import org.biomeforge.api.look.RoofStyle;
import org.biomeforge.input.Colors;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** A prefab's roof while it is being read. */
final class RoofDraft {
    static final Keys<RoofDraft> KEYS = new Keys<RoofDraft>("roof key")
            .with("color", (roof, value) -> roof.color = Colors.parse(value.text()))
            .with("wallColor", (roof, value) -> roof.wallColor = Colors.parse(value.text()))
            .with("base", (roof, value) -> roof.base = value.number())
            .with("storey", (roof, value) -> roof.storey = value.number())
            .with("pitch", (roof, value) -> roof.pitch = value.number())
            .with("hipped", (roof, value) -> roof.hipped = value.flag());

    private int color = RoofStyle.USUAL.color();
    private int wallColor = RoofStyle.USUAL.wallColor();
    private double base = RoofStyle.USUAL.base();
    private double storey = RoofStyle.USUAL.storey();
    private double pitch = RoofStyle.USUAL.pitch();
    private boolean hipped = RoofStyle.USUAL.hipped();

    static RoofStyle read(Value value) {
        RoofDraft roof = KEYS.read(value, new RoofDraft());
        return new RoofStyle(roof.color, roof.wallColor, roof.base, roof.storey, roof.pitch, roof.hipped);
    }
}
