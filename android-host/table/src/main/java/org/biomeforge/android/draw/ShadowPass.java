package org.biomeforge.android.draw;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Casts the shadows of a map on itself, with the triangles that the view leaves of the budget. Those of a large map take
 * several frames. They are then kept: an edit casts only those near it again, and a sun that has moved casts all of them
 * into a second texture, which is shown when it is whole.
 */
final class ShadowPass {
    /** So that a map's shadows are whole within about thirty frames. */
    private static final int MOST_TRIANGLES = 30 * Budget.SHADOW_TRIANGLES;

    /** As a share of a thing's height: how far its shadow may be from where it should be. */
    private static final double MOST_DRIFT = 0.25;

    private final Gl gl;
    private final ShaderProgram solid;
    private final ShaderProgram holed;
    private final DrawList list;
    private ShadowMap shown;
    private ShadowMap spare;
    /** One of those two. */
    private ShadowMap target;

    private @Nullable RenderModel model;
    private int level;
    /** By chunk: the level at which it is still to be cast, or {@link ViewPlan#UNSEEN}. */
    private int[] owed = {};
    /** The same, for this frame. */
    private int[] due = {};

    private int[] facings = {};
    private boolean whole = true;

    ShadowPass(Gl gl) {
        this.gl = gl;
        solid = new ShaderProgram(gl, "map.vert", "depth.frag", "");
        holed = new ShaderProgram(gl, "map.vert", "depth.frag", Pass.HOLES.definitions);
        list = new DrawList(gl);
        shown = new ShadowMap(gl);
        spare = new ShadowMap(gl);
        target = shown;
    }

    ShadowMap shown() {
        return shown;
    }

    boolean isWhole() {
        return whole;
    }

    void load(RenderModel next, RoomLight light) {
        RenderModel before = model;
        model = next;
        list.reserve(next);
        owed = new int[next.chunks.length];
        due = new int[owed.length];
        facings = new int[owed.length];
        boolean isEdit = before != null
                && whole
                && before.extent.equals(next.extent)
                && ShadowMap.topOf(before) == ShadowMap.topOf(next)
                && level == levelFor(next, shown);
        if (before != null && isEdit) {
            mend(before, next);
        } else {
            begin(next, shown, light);
        }
    }

    private void begin(RenderModel current, ShadowMap into, RoomLight light) {
        target = into;
        into.aim(current, light.sunEast, light.sunSouth);
        level = levelFor(current, into);
        Arrays.fill(facings, Facing.toward(into.sunEast, into.sunSouth));
        for (int index = 0; index < owed.length; index++) {
            owe(current, index);
        }
    }

    private static int levelFor(RenderModel current, ShadowMap map) {
        int facing = Facing.toward(map.sunEast, map.sunSouth);
        for (int level = Detail.within(map.cellsAPixel); level < Detail.NOTHING; level++) {
            long triangles = 0;
            for (Chunk chunk : current.chunks) {
                triangles += chunk.triangles(level, facing);
            }
            if (triangles <= MOST_TRIANGLES) {
                return level;
            }
        }
        return Detail.NOTHING;
    }

    /** A chunk is cast in one go, so it must fit in what any frame leaves. */
    private void owe(RenderModel current, int index) {
        boolean hasRoom = current.triangles() <= Budget.MOST_EXACT_TRIANGLES;
        int own = level;
        while (!hasRoom
                && own < Detail.NOTHING
                && current.chunks[index].triangles(own, facings[index]) > Budget.SHADOW_TRIANGLES) {
            own++;
        }
        owed[index] = own;
        whole = false;
    }

    private void mend(RenderModel before, RenderModel next) {
        Set<Chunk> gone = new HashSet<>(List.of(before.chunks));
        Bounds changed = Bounds.EMPTY;
        for (Chunk chunk : next.chunks) {
            changed = gone.remove(chunk) ? changed : changed.including(shown.shadowOf(chunk.bounds, 1));
        }
        for (Chunk chunk : gone) {
            changed = changed.including(shown.shadowOf(chunk.bounds, 1));
        }
        Arrays.fill(facings, Facing.toward(shown.sunEast, shown.sunSouth));
        Arrays.fill(owed, ViewPlan.UNSEEN);
        if (!changed.isEmpty()) {
            shown.erase(changed);
        }
        for (int index = 0; index < owed.length; index++) {
            if (shown.shadowOf(next.chunks[index].bounds, 1).overlapsInPlan(changed)) {
                owe(next, index);
            }
        }
    }

    /** It may leave another framebuffer bound, and change the viewport. */
    void cast(RenderModel current, RoomLight light, long allowance, FrameCost cost) {
        if (whole && Math.hypot(light.sunEast - shown.sunEast, light.sunSouth - shown.sunSouth) > MOST_DRIFT) {
            begin(current, spare, light);
        }
        if (whole) {
            return;
        }
        long left = allowance;
        whole = true;
        for (int index = 0; index < owed.length; index++) {
            int triangles =
                    owed[index] == ViewPlan.UNSEEN ? 0 : current.chunks[index].triangles(owed[index], facings[index]);
            boolean fits = triangles <= left;
            due[index] = fits ? owed[index] : ViewPlan.UNSEEN;
            owed[index] = fits ? ViewPlan.UNSEEN : owed[index];
            left -= fits ? triangles : 0;
            whole &= fits;
        }
        list.fill(current.chunks, due, facings);
        target.drawInto();
        gl.enable(Gl.DEPTH_TEST);
        draw(solid, Pass.SHAPES, cost);
        draw(solid, Pass.MODELS, cost);
        draw(solid, Pass.TWO_SIDED, cost);
        draw(holed, Pass.HOLES, cost);
        if (whole && target == spare) {
            spare = shown;
            shown = target;
        }
    }

    private void draw(ShaderProgram program, Pass pass, FrameCost cost) {
        program.use();
        gl.uniformMatrix4fv(program.uniform("mapToClip"), target.mapToShadow.values);
        list.draw(pass, program.uniform("call"), cost);
    }
}
