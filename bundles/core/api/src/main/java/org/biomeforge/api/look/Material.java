package org.biomeforge.api.look;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mesh's surface, in the terms of glTF's metal and roughness model. */
public final class Material {
    /** What the opacity, times the colour texture's alpha, does. */
    public enum Alpha {
        /** Nothing. */
        OPAQUE,
        /** It leaves a hole where it is below the cutoff. */
        MASK,
        /** It lets what is behind show through. */
        BLEND
    }

    /** Starts as {@link #PLAIN}. A number outside the range from 0 to 1 counts as the nearer end. */
    public static final class Builder {
        private final Map<Texture.Role, Texture> textures = new EnumMap<>(Texture.Role.class);
        private String name = "";
        private LinearColor color = LinearColor.WHITE;
        private LinearColor emission = LinearColor.BLACK;
        private Alpha alpha = Alpha.OPAQUE;
        private double opacity = 1;
        private double cutoff = 0.5;
        private double metal;
        private double roughness = 0.9;
        private boolean doubleSided = true;
        private boolean unlit;

        private Builder() {}

        private static double unit(double value) {
            return value > 0 ? Math.min(1, value) : 0;
        }

        /** Sets {@link Material#name}. */
        public Builder name(String text) {
            name = text;
            return this;
        }

        /** Sets {@link Material#color}. */
        public Builder color(LinearColor base) {
            color = new LinearColor(unit(base.red()), unit(base.green()), unit(base.blue()));
            return this;
        }

        /** Sets {@link Material#emission}. */
        public Builder emission(LinearColor light) {
            emission = light;
            return this;
        }

        /** Sets {@link Material#alpha}, {@link Material#opacity} and {@link Material#cutoff}. */
        public Builder alpha(Alpha mode, double opaqueness, double threshold) {
            alpha = mode;
            opacity = unit(opaqueness);
            cutoff = unit(threshold);
            return this;
        }

        /** Sets {@link Material#metal} and {@link Material#roughness}. */
        public Builder finish(double metalness, double rough) {
            metal = unit(metalness);
            roughness = unit(rough);
            return this;
        }

        /** Sets {@link Material#isDoubleSided}. */
        public Builder doubleSided(boolean both) {
            doubleSided = both;
            return this;
        }

        /** Sets {@link Material#isUnlit}. */
        public Builder unlit(boolean ignoresLight) {
            unlit = ignoresLight;
            return this;
        }

        /** Gives it a texture, in place of any other in that role. */
        public Builder texture(Texture.Role role, Texture texture) {
            textures.put(role, texture);
            return this;
        }

        /** Later changes to the builder do not reach the material. */
        public Material build() {
            return new Material(this);
        }
    }

    /** That of shapes: nameless, matt and solid, with the colours of its vertices. */
    public static final Material PLAIN = builder().build();

    private final String name;
    private final LinearColor color;
    private final LinearColor emission;
    private final Alpha alpha;
    private final double opacity;
    private final double cutoff;
    private final double metal;
    private final double roughness;
    private final boolean doubleSided;
    private final boolean unlit;
    private final Map<Texture.Role, Texture> textures;

    private Material(Builder builder) {
        name = builder.name;
        color = builder.color;
        emission = builder.emission;
        alpha = builder.alpha;
        opacity = builder.opacity;
        cutoff = builder.cutoff;
        metal = builder.metal;
        roughness = builder.roughness;
        doubleSided = builder.doubleSided;
        unlit = builder.unlit;
        textures = Collections.unmodifiableMap(new EnumMap<>(builder.textures));
    }

    /** Starts a material from {@link #PLAIN}. */
    public static Builder builder() {
        return new Builder();
    }

    /** {@link #PLAIN}, with an image that repeats, or with none for null. */
    public static Material plain(@Nullable Art image) {
        return image == null
                ? PLAIN
                : builder()
                        .texture(Texture.Role.COLOR, Texture.of(image, Sampler.REPEATING))
                        .build();
    }

    /** Its name in its model's file; empty for none. */
    public String name() {
        return name;
    }

    /** Its base colour. A mesh's vertices have been multiplied by it already, so drawing needs only those. */
    public LinearColor color() {
        return color;
    }

    /** The light that it gives, which its emission texture multiplies. */
    public LinearColor emission() {
        return emission;
    }

    /** What its {@link #opacity} does. */
    public Alpha alpha() {
        return alpha;
    }

    /** From 0, which is clear, to 1. */
    public double opacity() {
        return opacity;
    }

    /** The opacity below which {@link Alpha#MASK} leaves a hole. */
    public double cutoff() {
        return cutoff;
    }

    /** How metallic it is, from 0 to 1. */
    public double metal() {
        return metal;
    }

    /** From 0, which is a mirror, to 1, which is matt. */
    public double roughness() {
        return roughness;
    }

    /** Whether the backs of its triangles are drawn too. */
    public boolean isDoubleSided() {
        return doubleSided;
    }

    /** Whether it shows its own colour in any light. */
    public boolean isUnlit() {
        return unlit;
    }

    /** All that it has, by their roles. */
    public Map<Texture.Role, Texture> textures() {
        return textures;
    }

    /** The one that it has in that role, if any. */
    public Optional<Texture> texture(Texture.Role role) {
        return Optional.ofNullable(textures.get(role));
    }

    private List<Object> parts() {
        return List.of(name, color, emission, alpha, opacity, cutoff, metal, roughness, doubleSided, unlit, textures);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || other instanceof Material that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }
}
