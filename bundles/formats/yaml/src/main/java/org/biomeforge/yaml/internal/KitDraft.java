package org.biomeforge.yaml.internal;

import org.biomeforge.api.look.ModelTransform;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.yaml.Keys;

/** What a biome says once for all of its models. */
final class KitDraft {
    static final Keys<KitDraft> KEYS = new Keys<KitDraft>("kit key")
            .with("scale", (kit, value) -> kit.scale = ModelDraft.scale(value))
            .with("at", (kit, value) -> kit.at = ShapeDraft.point(value))
            .with("ground", (kit, value) -> kit.ground = value.flag());

    private double scale = 1;
    private Vec3 at = Vec3.ZERO;
    private boolean ground = true;

    /** Takes a model from the kit's units into cells, before it is placed. */
    ModelTransform transform() {
        return new ModelTransform(scale, 0, at);
    }

    /** Whether a tile with a model has ground under it, unless it says otherwise. */
    boolean hasGround() {
        return ground;
    }
}
