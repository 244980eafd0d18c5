package org.biomeforge.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SceneTest {
    private static final Piece BLOCK = piece("block", Turn.NONE, Part.WHOLE, false, Look.plain("block", false));

    private static Piece piece(String name, Turn turn, Part part, boolean passable, Look look) {
        return new Piece(name, turn, part, passable, !passable, false, Optional.of(look));
    }

    private static Shape spike(Vec3 at, double height) {
        return new Shape(new Form(Solid.CONE, 4, 1, 0, 360, List.of()), at, new Vec3(0.1, 0.1, height), 0, 0, true);
    }

    private static Stream<Scene.Instance> instances(TileMap map, String name) {
        return Scene.of(map).batches().stream()
                .filter(batch -> batch.name().equals(name))
                .flatMap(batch -> batch.instances().stream());
    }

    /** Where a program that draws the scene would put its highest vertex. */
    private static Vec3 peak(TileMap map) {
        Vec3 peak = Vec3.ZERO;
        for (Scene.Batch batch : Scene.of(map).batches()) {
            Mesh mesh = batch.mesh();
            for (Scene.Instance instance : batch.instances()) {
                for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                    float x = mesh.get(vertex, 0);
                    float z = mesh.get(vertex, 2);
                    Vec3 at = new Vec3(
                            instance.east() + instance.pose().east(x, z),
                            instance.south() + instance.pose().south(x, z),
                            instance.height() + mesh.get(vertex, 1));
                    peak = at.z() > peak.z() ? at : peak;
                }
            }
        }
        return peak;
    }

    @ParameterizedTest
    @EnumSource
    void aLargeTilesShapeStaysOnItsCellAtEveryTurn(Topology topology) {
        Extent size = new Extent(topology, 3, 2, 1);
        Vec3 onLastCell =
                new Vec3(topology.centerX(2, 1) - size.spanX() / 2, topology.centerY(2, 1) - size.spanY() / 2, 0);
        Look look = Look.plain("keep", true).withShapes(List.of(spike(onLastCell, 3)));
        Extent extent = new Extent(topology, 9, 9, 1);
        for (Turn turn : topology.turns(true, true)) {
            Footprint footprint = new Footprint(topology, turn);
            List<Piece> palette = new ArrayList<>(List.of(BLOCK));
            int[] cells = new int[extent.size()];
            footprint.cells(footprint.parts(3, 2, 1).get(5), Cell.of(4, 5)).forEach((part, cell) -> {
                cells[extent.number(cell)] = palette.size();
                palette.add(piece("keep", turn, part, true, look));
            });
            TileMap map = TileMap.builder(extent, palette, cell -> cells[cell]).build();
            assertThat(instances(map, "keep")).hasSize(1);
            assertThat(peak(map).x()).as("turned " + turn).isCloseTo(topology.centerX(4, 5), within(1e-4));
            assertThat(peak(map).y()).as("turned " + turn).isCloseTo(topology.centerY(4, 5), within(1e-4));
        }
    }

    @Test
    void buriedBlocksAreLeftOutUntilACutShowsThem() {
        TileMap map = TileMap.builder(new Extent(Topology.STACKED, 4, 4, 4), List.of(BLOCK), cell -> 0)
                .build();
        assertThat(instances(map, "block")).hasSize(64 - 8);
        assertThat(peak(map).z()).isEqualTo(4);
        assertThat(instances(map.cutAbove(1), "block")).hasSize(32);
    }

    @Test
    void anObjectStandsOnItsLevelsFloorAndUnderItsRoof() {
        Look porch = Look.plain("porch", true).withShapes(List.of(spike(new Vec3(0, 0, 0.8), 0.2)));
        Piece air = piece(
                "air", Turn.NONE, Part.WHOLE, true, Look.plain("air", true).withGround(false));
        List<Piece> palette = List.of(BLOCK, piece("porch", Turn.NONE, Part.WHOLE, true, porch), air);
        List<MapObject> chest = List.of(new MapObject("chest", new Cell(0, 0, 1)));
        TileMap map = TileMap.builder(new Extent(Topology.STACKED, 1, 1, 3), palette, cell -> cell)
                .story(new Story(chest, Map.of(), CellSet.EMPTY, List.of(), List.of()))
                .build();
        assertThat(instances(map, "chest").map(Scene.Instance::height)).containsExactly(1.0);
        assertThat(instances(map, "air")).isEmpty();
    }
}
