package org.biomeforge.api.look;

import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** A model as it stands on an upright tile. */
public final class PlacedModel {
    private final Model source;
    private final ModelTransform transform;
    private final boolean fixed;
    private final List<Mesh> meshes;

    private PlacedModel(Model source, ModelTransform transform, boolean fixed, List<Mesh> meshes) {
        this.source = source;
        this.transform = transform;
        this.fixed = fixed;
        this.meshes = meshes;
    }

    /** @throws InputException if the transform takes a number out of range */
    public static PlacedModel of(Model source, ModelTransform transform, boolean fixed) {
        return new PlacedModel(source, transform, fixed, apply(transform, source.meshes()));
    }

    /** One whose meshes have been through the transform already, as a map file of format 1 keeps them. */
    public static PlacedModel ofTransformed(Model transformed, ModelTransform transform, boolean fixed) {
        List<Mesh> original = apply(transform.inverse(), transformed.meshes());
        Model source = new Model(transformed.file(), transformed.checksum(), original);
        return new PlacedModel(source, transform, fixed, transformed.meshes());
    }

    private static List<Mesh> apply(ModelTransform transform, List<Mesh> meshes) {
        return List.copyOf(meshes.stream().map(transform::apply).collect(Collectors.toList()));
    }

    /** The model before its {@link #transform}. */
    public Model source() {
        return source;
    }

    /** What takes its {@link #source} onto the tile. */
    public ModelTransform transform() {
        return transform;
    }

    /** Whether {@link Vary} leaves it alone, as it should a floor or a wall. */
    public boolean fixed() {
        return fixed;
    }

    /** In cells from the middle of the tile. */
    public List<Mesh> meshes() {
        return meshes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlacedModel that
                && source.file().equals(that.source.file())
                && source.checksum().equals(that.source.checksum())
                && transform.equals(that.transform)
                && fixed == that.fixed
                && meshes.equals(that.meshes);
    }

    @Override
    public int hashCode() {
        return meshes.hashCode();
    }
}
