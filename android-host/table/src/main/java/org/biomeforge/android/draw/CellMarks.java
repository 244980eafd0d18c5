package org.biomeforge.android.draw;

import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** Tells the map's shader the shape of the cells and which one is selected, so that it can outline them on any grid. */
final class CellMarks {
    private static final float GRID_STRENGTH = 0.3f;
    /** Stands for the height of a level on a grid that has none: no tile is as tall. */
    private static final float ENDLESS = 1000;

    private final Gl gl;
    private final int twoSteps;
    private final int thirdStepAndOrigin;
    private final int levelAndGrid;
    private final int selection;
    private Topology topology = Topology.SQUARE;

    CellMarks(Gl gl, ShaderProgram program) {
        this.gl = gl;
        twoSteps = program.uniform("twoSteps");
        thirdStepAndOrigin = program.uniform("thirdStepAndOrigin");
        levelAndGrid = program.uniform("levelAndGrid");
        selection = program.uniform("selection");
    }

    /** The program must be in use. */
    void setTopology(Topology grid) {
        topology = grid;
        gl.uniform4f(twoSteps, stepEast(0), stepSouth(0), stepEast(1), stepSouth(1));
        gl.uniform4f(
                thirdStepAndOrigin, stepEast(2), stepSouth(2), (float) grid.centerX(0, 0), (float) grid.centerY(0, 0));
    }

    private float stepEast(int side) {
        Cell beside = topology.neighbor(Cell.of(0, 0), side);
        return (float) (topology.centerX(beside.x(), beside.y()) - topology.centerX(0, 0));
    }

    private float stepSouth(int side) {
        Cell beside = topology.neighbor(Cell.of(0, 0), side);
        return (float) (topology.centerY(beside.x(), beside.y()) - topology.centerY(0, 0));
    }

    /** The program must be in use. */
    void set(@Nullable Cell selected, boolean gridLines) {
        gl.uniform4f(levelAndGrid, topology.hasLevels() ? 1 : ENDLESS, gridLines ? GRID_STRENGTH : 0, 0, 0);
        if (selected == null) {
            gl.uniform4f(selection, 0, 0, 0, 0);
        } else {
            float east = (float) topology.centerX(selected.x(), selected.y());
            float south = (float) topology.centerY(selected.x(), selected.y());
            gl.uniform4f(selection, east, selected.z(), south, 1);
        }
    }
}
