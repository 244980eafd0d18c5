package org.biomeforge.importer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;

/** Makes a glTF model with coloured vertices. Measures are in cells until it is saved. */
final class ModelMaker {
    static final int GREEN = 0x40B040;
    static final int GREY = 0x505050;
    static final int BLUE = 0x2060E0;
    static final int SAND = 0xF0D090;

    /** The kinds of side, as six stretches each: grass, road, water or sand. */
    static final Map<String, String> SIDES = new TreeMap<>(Map.of(
            "grass",
            "gggggg",
            "road",
            "ggrrgg",
            "avenue",
            "grrrrg",
            "river",
            "ggwwgg",
            "water",
            "wwwwww",
            "grass>sand",
            "gggsss",
            "sand>grass",
            "sssggg",
            "lane>verge",
            "grgggg",
            "verge>lane",
            "ggggrg"));

    private static final Map<Character, Integer> COLORS = Map.of('g', GREEN, 'r', GREY, 'w', BLUE, 's', SAND);
    private static final Map<Character, Double> HEIGHTS = Map.of('g', 0.1, 'r', 0.1, 'w', 0.04, 's', 0.07);

    private final List<Vec3> corners = new ArrayList<>();
    private final List<Integer> colors = new ArrayList<>();

    /** A slab whose sides are of some of {@link #SIDES}, clockwise. */
    static ModelMaker tile(Topology grid, List<String> sides) {
        ModelMaker model = new ModelMaker();
        for (int side = 0; side < grid.sides(); side++) {
            int next = grid.clockwise(side, 1);
            Vec3 start = new Vec3(grid.cornerX(side), grid.cornerY(side), 0);
            Vec3 step = new Vec3(grid.cornerX(next), grid.cornerY(next), 0)
                    .plus(start.times(-1))
                    .times(1 / 6.0);
            model.triangle(GREY, Vec3.ZERO, start, start.plus(step.times(6)));
            for (int stretch = 0; stretch < 6; stretch++) {
                char kind = SIDES.get(sides.get(side)).charAt(stretch);
                Vec3 up = new Vec3(0, 0, HEIGHTS.get(kind));
                Vec3 from = start.plus(step.times(stretch)).plus(up);
                model.triangle(COLORS.get(kind), up, from.plus(step), from);
            }
        }
        return model;
    }

    /** Its top and bottom, which is all that an upright line meets. */
    ModelMaker box(int color, double west, double north, double east, double south, double bottom, double top) {
        List<Vec3> ring = List.of(
                new Vec3(west, north, 0), new Vec3(west, south, 0), new Vec3(east, south, 0), new Vec3(east, north, 0));
        Vec3 low = new Vec3(0, 0, bottom);
        Vec3 high = new Vec3(0, 0, top);
        for (int corner = 1; corner <= 2; corner++) {
            triangle(
                    color,
                    ring.get(0).plus(high),
                    ring.get(corner).plus(high),
                    ring.get(corner + 1).plus(high));
            triangle(
                    color,
                    ring.get(0).plus(low),
                    ring.get(corner + 1).plus(low),
                    ring.get(corner).plus(low));
        }
        return this;
    }

    static ModelMaker slab(int color, double top) {
        return new ModelMaker().box(color, -0.5, -0.5, 0.5, 0.5, 0, top);
    }

    private void triangle(int color, Vec3... three) {
        corners.addAll(List.of(three));
        colors.addAll(List.of(color, color, color));
    }

    /** Moves each corner by up to some distance, and each channel of its colour by up to 7 of 255. */
    ModelMaker roughened(double distance, Random random) {
        Map<List<Long>, Vec3> moves = new HashMap<>();
        corners.replaceAll(corner -> corner.plus(moves.computeIfAbsent(
                Stream.of(corner.x(), corner.y(), corner.z())
                        .map(part -> Math.round(part * 1e4))
                        .toList(),
                unseen -> new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                        .times(distance))));
        colors.replaceAll(color ->
                color - 0x070707 + random.nextInt(15) * 0x10000 + random.nextInt(15) * 0x100 + random.nextInt(15));
        return this;
    }

    Path save(Path file) {
        return save(file, 1, Vec3.ZERO);
    }

    /** @param middle where the cell's middle is, in cells */
    Path save(Path file, double width, Vec3 middle) {
        ByteBuffer data = ByteBuffer.allocate(corners.size() * 24).order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; vertex < corners.size(); vertex++) {
            Vec3 at = corners.get(vertex).plus(middle).times(width);
            data.putFloat((float) at.x()).putFloat((float) at.z()).putFloat((float) at.y());
            for (int shift = 16; shift >= 0; shift -= 8) {
                data.putFloat((float) Math.pow((colors.get(vertex) >> shift & 0xFF) / 255.0, 2.2));
            }
        }
        String json =
                """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "COLOR_0": 1}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %1$s},
                   {"bufferView": 0, "byteOffset": 12, "componentType": 5126, "type": "VEC3", "count": %1$s}],
                 "bufferViews": [{"buffer": 0, "byteStride": 24, "byteLength": %2$s}],
                 "buffers": [{"byteLength": %2$s, "uri": "data:application/octet-stream;base64,%3$s"}]}
                """
                        .formatted(
                                corners.size(),
                                data.capacity(),
                                Base64.getEncoder().encodeToString(data.array()));
        return ImportTestBase.save(file, json.getBytes(StandardCharsets.UTF_8));
    }
}
