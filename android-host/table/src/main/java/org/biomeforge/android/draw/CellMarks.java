package org.biomeforge.android.draw;

import java.util.Arrays;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** Tells cells.glsl the shape of the cells and which are marked, so that it can outline them on any grid. */
final class CellMarks {
    private static final float GRID_STRENGTH = 0.3f;
    /** Stands for the height of a level on a grid that has none: no tile is as tall. */
    private static final float ENDLESS = 1000;

    private static final int SELECTED = 1;
    private static final int TINTED = 2;
    private static final int ON_ROUTE = 4;

    private final Gl gl;
    private final GpuTexture texture;
    /** East and south, from the first cell to each of three neighbours in turn. */
    private final float[] steps = new float[6];

    private @Nullable Marks loaded;
    private @Nullable Extent loadedFor;
    private int[] cells = {};
    private boolean anyMarked;

    CellMarks(Gl gl) {
        this.gl = gl;
        texture = GpuTexture.ofNumbers(gl, TextureUnit.MARKS);
    }

    /** It does nothing unless it is given other marks or another map. */
    void load(Marks marks, Extent extent) {
        if (extent != loadedFor) {
            cells = new int[extent.size()];
            texture.reserveTexels(cells.length);
            measure(extent.topology());
        } else if (marks == loaded) {
            return;
        }
        loaded = marks;
        loadedFor = extent;
        Arrays.fill(cells, 0);
        marks.selected().ifPresent(box -> Arrays.setAll(cells, cell -> box.contains(extent.cell(cell)) ? SELECTED : 0));
        marks.tinted().stream().filter(cell -> cell < cells.length).forEach(cell -> cells[cell] |= TINTED);
        marks.route().stream().filter(extent::contains).forEach(cell -> cells[extent.number(cell)] |= ON_ROUTE);
        anyMarked = Arrays.stream(cells).anyMatch(bits -> bits != 0);
        texture.writeTexels(0, cells, cells.length);
    }

    private void measure(Topology grid) {
        for (int side = 0; side < 3; side++) {
            Cell beside = grid.neighbor(Cell.of(0, 0), side);
            steps[2 * side] = (float) (grid.centerX(beside.x(), beside.y()) - grid.centerX(0, 0));
            steps[2 * side + 1] = (float) (grid.centerY(beside.x(), beside.y()) - grid.centerY(0, 0));
        }
    }

    /** The program must be in use. */
    void apply(ShaderProgram program, Extent extent, boolean gridLines) {
        Topology grid = extent.topology();
        float east = (float) grid.centerX(0, 0);
        float south = (float) grid.centerY(0, 0);
        texture.bind();
        gl.uniform4f(program.uniform("twoSteps"), steps[0], steps[1], steps[2], steps[3]);
        gl.uniform4f(program.uniform("thirdStepAndOrigin"), steps[4], steps[5], east, south);
        gl.uniform4f(
                program.uniform("spacingAndGrid"),
                ((float) grid.centerX(2, 0) - east) / 2,
                ((float) grid.centerY(0, 2) - south) / 2,
                grid.hasLevels() ? 1 : ENDLESS,
                gridLines ? GRID_STRENGTH : 0);
        gl.uniform4f(program.uniform("extent"), extent.width(), extent.height(), extent.levels(), anyMarked ? 1 : 0);
    }
}
