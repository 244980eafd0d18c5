package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** The slab that a map stands on, round the middle of its first cell. Its sides follow the map's outline. */
public final class Plinth {
    public static final int COLOR = 0x5A4A3C;

    private static final double DEPTH = 0.3;

    /** Its top lies just under the ground and the models, where it shows only below tiles that have no ground. */
    private static final double TOP = -0.01;

    private final TileMap map;
    private final Topology topology;
    private final MeshBuilder mesh = new MeshBuilder();

    private final boolean hasTop;

    /** How far below 0 the models of tiles with no ground reach. */
    private final double sunk;

    /** How far below 0 its sides start, which is not at all if any tile has ground for them to meet. */
    private final double rim;

    private Plinth(TileMap map) {
        this.map = map;
        topology = map.topology();
        Set<Look> looks = map.piecesInUse().stream()
                .filter(piece -> !piece.isBlank())
                .map(Piece::lookOrPlain)
                .collect(Collectors.toSet());
        hasTop = topology.hasLevels() || !looks.stream().allMatch(Look::hasGround);
        sunk = looks.stream().mapToDouble(Ground::depth).max().orElse(0);
        rim = looks.stream().anyMatch(Look::hasGround) ? 0 : sunk;
    }

    private void addSides(List<Vec3> corners) {
        List<Vec3> lowered = new ArrayList<>(corners);
        lowered.replaceAll(new Vec3(0, 0, -rim)::plus);
        mesh.skirt(lowered, DEPTH + sunk - rim, COLOR);
    }

    public static List<Mesh> of(TileMap map) {
        Plinth plinth = new Plinth(map);
        if (map.hasOutline() || map.topology().isHex()) {
            plinth.addCells();
        } else {
            plinth.addRectangle();
        }
        return plinth.mesh.build();
    }

    private void addRectangle() {
        double east = map.width() - 0.5;
        double south = map.height() - 0.5;
        List<Vec3> corners = List.of(
                new Vec3(-0.5, -0.5, 0), new Vec3(east, -0.5, 0), new Vec3(east, south, 0), new Vec3(-0.5, south, 0));
        addSides(corners);
        addTop(corners);
    }

    private void addCells() {
        Grid grid = map.grid();
        for (int cell = 0; cell < grid.size() && grid.z(cell) == 0; cell++) {
            if (grid.isBlank(cell)) {
                continue;
            }
            int x = grid.x(cell);
            int y = grid.y(cell);
            List<Vec3> corners = TileOutline.corners(topology);
            corners.replaceAll(
                    new Vec3(
                            topology.centerX(x, y) - topology.centerX(0, 0),
                            topology.centerY(x, y) - topology.centerY(0, 0),
                            0)::plus);
            for (int side = 0; side < topology.sides(); side++) {
                if (isOnOutline(cell, side)) {
                    addSides(List.of(corners.get(side), corners.get(topology.clockwise(side, 1))));
                }
            }
            addTop(corners);
        }
    }

    /** A map that wraps has a rim all the same. */
    private boolean isOnOutline(int cell, int side) {
        return map.grid().neighbor(cell, side) == Grid.OUTSIDE
                || !map.extent().contains(topology.neighbor(map.extent().cell(cell), side));
    }

    private void addTop(List<Vec3> corners) {
        if (hasTop) {
            Vec3 down = new Vec3(0, 0, TOP - sunk);
            for (Vec3[] triangle : Outlines.triangles(corners)) {
                mesh.triangle(triangle[0].plus(down), triangle[1].plus(down), triangle[2].plus(down), COLOR);
            }
        }
    }
}
