package org.biomeforge.android.draw;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model on the graphics card. Of the next model, only what it does not share with this one is sent. */
final class ModelBuffers {
    private static final int TEXELS_A_TRIANGLE = LodMesh.INTS_A_TRIANGLE / 4;

    private final GpuTexture vertices;
    private final GpuTexture materials;
    private final GpuTexture atlas;
    private final GpuTexture ground;
    private @Nullable RenderModel loaded;

    ModelBuffers(Gl gl) {
        vertices = GpuTexture.ofInts(gl, TextureUnit.VERTICES);
        materials = GpuTexture.ofInts(gl, TextureUnit.MATERIALS);
        atlas = GpuTexture.ofColors(gl, TextureUnit.ATLAS);
        ground = GpuTexture.ofColors(gl, TextureUnit.GROUND);
    }

    void load(RenderModel model) {
        boolean isEmpty = vertices.reserveTexels(model.library.end() * TEXELS_A_TRIANGLE);
        Set<LodMesh> present = isEmpty || loaded == null ? Set.of() : loaded.meshes;
        for (LodMesh mesh : model.meshes) {
            if (!present.contains(mesh)) {
                vertices.writeTexels(
                        mesh.start * TEXELS_A_TRIANGLE, mesh.vertices, mesh.storedTriangles() * TEXELS_A_TRIANGLE);
            }
        }
        if (loaded == null || loaded.library.materials != model.library.materials) {
            load(model.library.materials);
        }
        if (!model.ground.patches.isEmpty()) {
            load(model.ground, loaded == null ? null : loaded.ground);
        }
        loaded = model;
    }

    private void load(Materials all) {
        Atlas packed = new Atlas(all.images());
        atlas.resize(packed.side, packed.side);
        for (Atlas.Slot slot : packed.slots.values()) {
            atlas.write(slot.column(), slot.row(), slot.side(), slot.side(), slot.pixels(), 0);
        }
        atlas.updateMipmaps();
        int texels = all.count() * MaterialTable.TEXELS_A_MATERIAL;
        materials.reserveTexels(texels);
        materials.writeTexels(0, MaterialTable.of(all, packed), texels);
    }

    private void load(GroundImage image, @Nullable GroundImage before) {
        boolean isEmpty = ground.resize(image.width, image.height) || before == null || before.patches.isEmpty();
        int side = image.pixelsAPatch;
        int[] blank = new int[side * side];
        for (int row = 0; row < image.height / side; row++) {
            for (int column = 0; column < image.width / side; column++) {
                Chunk.Key place = new Chunk.Key(column, row, 0);
                GroundImage.Patch patch = image.patches.get(place);
                if (isEmpty || before == null || patch != before.patches.get(place)) {
                    ground.write(column * side, row * side, side, side, patch == null ? blank : patch.pixels, 0);
                }
            }
        }
        ground.updateMipmaps();
    }

    void bind() {
        vertices.bind();
        materials.bind();
        atlas.bind();
        ground.bind();
    }
}
