package org.biomeforge.android.draw;

import java.util.Arrays;

/**
 * The triangles that some chunks draw, as a texture of records, each of which names a place and a run of triangles.
 * Runs of one length go in one call, whatever their meshes, so there are never more than eleven calls in a pass.
 */
final class DrawList {
    /** A run is cut into pieces of these lengths. */
    private static final int[] LENGTHS = {64, 32, 16, 8, 7, 6, 5, 4, 3, 2, 1};

    private final Gl gl;
    private final GpuTexture texture;
    /** By pass and then length: where its records start, and how many there are so far. */
    private final int[] starts = new int[Pass.COUNT * LENGTHS.length];

    private final int[] counts = new int[starts.length];
    private int[] records = {};

    DrawList(Gl gl) {
        this.gl = gl;
        texture = GpuTexture.ofInts(gl, TextureUnit.RECORDS);
    }

    /** Makes room, so that filling it allocates nothing. No record has less than one triangle. */
    void reserve(RenderModel model) {
        int most = (int) Math.min(Budget.TRIANGLES, model.triangles());
        if (records.length < most * Placed.INTS) {
            records = new int[Math.min(Budget.TRIANGLES, most + most / 4) * Placed.INTS];
            texture.reserveTexels(records.length / Placed.INTS);
        }
    }

    /** Each array has an entry for each chunk. */
    void fill(Chunk[] chunks, int[] levels, int[] facings) {
        Arrays.fill(counts, 0);
        visit(chunks, levels, facings, false);
        int total = 0;
        for (int call = 0; call < starts.length; call++) {
            starts[call] = total;
            total += counts[call];
        }
        Arrays.fill(counts, 0);
        visit(chunks, levels, facings, true);
        texture.writeTexels(0, records, total);
    }

    private void visit(Chunk[] chunks, int[] levels, int[] facings, boolean writes) {
        for (int index = 0; index < chunks.length; index++) {
            if (levels[index] != ViewPlan.UNSEEN) {
                for (Placed placed : chunks[index].at(levels[index])) {
                    add(placed, placed.run(levels[index], facings[index]), writes);
                }
            }
        }
    }

    private void add(Placed placed, LodMesh.Run run, boolean writes) {
        int left = run.count();
        for (int length = 0; left > 0; length++) {
            int call = run.pass().ordinal() * LENGTHS.length + length;
            while (left >= LENGTHS[length]) {
                if (writes) {
                    placed.pack(records, (starts[call] + counts[call]) * Placed.INTS, run.first() + run.count() - left);
                }
                counts[call]++;
                left -= LENGTHS[length];
            }
        }
    }

    boolean has(Pass pass) {
        int records = 0;
        for (int length = 0; length < LENGTHS.length; length++) {
            records += counts[pass.ordinal() * LENGTHS.length + length];
        }
        return records > 0;
    }

    /** @param recordsUniform where the program in use has map.vert's {@code call} */
    void draw(Pass pass, int recordsUniform, FrameCost cost) {
        texture.bind();
        for (int length = 0; length < LENGTHS.length; length++) {
            int call = pass.ordinal() * LENGTHS.length + length;
            if (counts[call] > 0) {
                gl.uniform4f(recordsUniform, starts[call], 3 * LENGTHS[length], 0, 0);
                gl.drawArraysInstanced(Gl.TRIANGLES, 0, 3 * LENGTHS[length] * counts[call], 1);
                cost.addCall(LENGTHS[length] * counts[call]);
            }
        }
    }
}
