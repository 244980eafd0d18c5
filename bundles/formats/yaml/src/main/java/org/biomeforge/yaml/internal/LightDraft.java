package org.biomeforge.yaml.internal;

import org.biomeforge.api.look.Light;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.input.Colors;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** The light of a tile or an object while it is being read. */
final class LightDraft {
    static final Keys<LightDraft> KEYS = new Keys<LightDraft>("light key")
            .with("color", (light, value) -> light.color = Colors.parse(value.text()))
            .with("range", (light, value) -> light.range = value.number())
            .with("at", LightDraft::readPlace);

    private int color = Light.USUAL.color();
    private double range = Light.USUAL.range();
    private Vec3 at = Light.USUAL.at();

    /** Null where the value says that there is no light. */
    static @Nullable Light read(Value value) {
        if (!value.isMapping()) {
            return !value.isNothing() && value.flag() ? Light.USUAL : null;
        }
        LightDraft draft = KEYS.read(value, new LightDraft());
        return new Light(draft.color, draft.range, draft.at);
    }

    private void readPlace(Value value) {
        double[] numbers = value.numbers(2, 3, "[east, south] or [east, south, up]");
        at = new Vec3(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : at.z());
    }
}
