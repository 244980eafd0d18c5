package org.biomeforge.scene.shapes;

import java.util.List;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;

/** The sides of the slab that a map stands on. They follow its outline. */
public final class Plinth {
    private static final double DEPTH = 0.3;
    private static final int COLOR = 0x5A4A3C;

    private Plinth() {}

    public static List<Mesh> of(TileMap map) {
        MeshBuilder sides = new MeshBuilder();
        if (!map.hasOutline()) {
            sides.skirt(corners(0, 0, map.width(), map.height()), DEPTH, COLOR);
            return sides.build();
        }
        Grid grid = map.grid();
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int side = 0; side < Side.ALL.size() && !grid.isBlank(cell); side++) {
                if (grid.neighbor(cell, side) == Grid.OUTSIDE) {
                    List<Vec3> corners = corners(grid.x(cell), grid.y(cell), 1, 1);
                    sides.skirt(List.of(corners.get(side), corners.get((side + 1) % corners.size())), DEPTH, COLOR);
                }
            }
        }
        return sides.build();
    }

    private static List<Vec3> corners(int x, int y, int width, int height) {
        return List.of(
                new Vec3(x - 0.5, y - 0.5, 0),
                new Vec3(x + width - 0.5, y - 0.5, 0),
                new Vec3(x + width - 0.5, y + height - 0.5, 0),
                new Vec3(x - 0.5, y + height - 0.5, 0));
    }
}
