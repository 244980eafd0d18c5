package org.biomeforge.launcher;

import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** All that the API tells of a map or a biome, in words that depend on no {@code toString}. */
final class Facts {
    private final List<String> lines = new ArrayList<>();

    private Facts() {}

    static List<String> of(TileMap map) {
        Facts facts = new Facts();
        facts.add("map", map.biome(), map.seed(), map.policy(), map.width(), map.height(), map.wraps());
        facts.add("origin", map.originX(), map.originY());
        facts.add("outline", map.hasOutline());
        facts.add("fallbacks", map.fallbacks());
        facts.add(
                "unknown keys",
                map.extras().values().stream()
                        .filter(kept -> !kept.isEmpty())
                        .sorted()
                        .toList());
        facts.add("rules", map.rules());
        for (int index = 0; index < map.palette().size(); index++) {
            Piece piece = map.palette().get(index);
            facts.add(
                    "piece", index, piece.tile(), piece.orientation(), piece.part(), piece.passable(), piece.opaque());
            facts.add("look", index, piece.look());
        }
        for (int y = 0; y < map.height(); y++) {
            int first = y * map.width();
            facts.add(
                    "row",
                    y,
                    IntStream.range(first, first + map.width())
                            .mapToObj(map::paletteIndex)
                            .toList());
        }
        Story story = map.story();
        facts.addEach("object", story.objects());
        facts.add("kinds", new TreeMap<>(story.kinds()));
        facts.add("fog", story.fog().runs());
        facts.addEach("done", story.done());
        facts.addEach("undone", story.undone());
        return facts.lines;
    }

    static List<String> of(Biome biome) {
        Facts facts = new Facts();
        facts.add("biome", biome.id(), biome.name(), biome.version(), biome.width(), biome.height());
        facts.add("made by", biome.generator(), biome.paths(), biome.policy(), biome.game());
        facts.add("fallback", biome.fallback().name());
        facts.add("connected", biome.connected());
        facts.add("border", biome.border());
        facts.add("rules", biome.rules());
        facts.add("goals", new TreeMap<>(biome.goals()));
        facts.add("objects", new TreeMap<>(biome.objects()));
        for (Tile tile : biome.tiles()) {
            facts.add("tile", tile.name(), tile.isPassable(), tile.isOpaque(), tile.needsFrontage(), tile.count());
            facts.add(
                    "wishes",
                    tile.name(),
                    new TreeSet<>(tile.likes()),
                    tile.share().orElse(-1));
        }
        for (int index = 0; index < biome.variants().size(); index++) {
            facts.addVariant(biome, index);
        }
        biome.patterns().ifPresent(patterns -> {
            facts.add("patterns", patterns.size(), patterns.windows().size(), digest(patterns.windows()));
        });
        return facts.lines;
    }

    private void addVariant(Biome biome, int index) {
        Variant variant = biome.variants().get(index);
        add(
                "variant",
                index,
                variant.tile().name(),
                variant.orientation(),
                variant.toPiece().part(),
                variant.weight());
        add("look", index, variant.look());
        List<Object> sides = new ArrayList<>();
        for (Side side : Side.values()) {
            sides.add(variant.edge(side));
            sides.add(digest(IntStream.range(0, biome.variants().size())
                    .mapToObj(other -> biome.allows(index, side, other))
                    .toList()));
        }
        add("fits", index, sides);
    }

    private void addEach(String name, List<?> values) {
        add(name + " count", values.size());
        IntStream.range(0, values.size()).forEach(index -> add(name, index, values.get(index)));
    }

    private void add(String name, Object... values) {
        lines.add(name + ": " + words(values).replace("\n", "\\n"));
    }

    private static String digest(Object value) {
        CRC32 sum = new CRC32();
        sum.update(value instanceof byte[] bytes ? bytes : word(value).getBytes(StandardCharsets.UTF_8));
        return "#" + Long.toHexString(sum.getValue());
    }

    static String words(Object... values) {
        return Stream.of(values).map(Facts::word).collect(Collectors.joining(" "));
    }

    private static String word(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return String.format(Locale.ROOT, "%.3f", ((Number) value).doubleValue())
                    .replace("-0.000", "0.000");
        } else if (value instanceof Optional<?> optional) {
            return optional.map(Facts::word).orElse("none");
        } else if (value instanceof Collection<?> many) {
            return "[" + words(many.toArray()) + "]";
        } else if (value instanceof Map<?, ?> byKey) {
            return word(byKey.entrySet().stream()
                    .map(pair -> pair.getKey() + "=" + word(pair.getValue()))
                    .toList());
        } else if (value instanceof String || value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        return "(" + (value.getClass().getPackageName().endsWith(".look") ? drawn(value) : placed(value)) + ")";
    }

    private static String drawn(Object value) {
        if (value instanceof Look look) {
            Vary vary = look.vary();
            return words(look.color(), look.glyph(), look.image(), look.isImageTurned(), look.model())
                    + " " + words(look.shapes().size(), digest(look.shapes()))
                    + " " + words(vary.rotate(), vary.mirror(), vary.minScale(), vary.maxScale());
        } else if (value instanceof Shape shape) {
            Form form = shape.form();
            return words(
                            shape.at(),
                            shape.size(),
                            shape.turn(),
                            shape.color(),
                            shape.fixed(),
                            form.solid().name()) + " "
                    + words(form.sides(), form.taper(), form.hole(), form.sweep(), form.outline());
        } else if (value instanceof Art art) {
            return words(art.name(), digest(art.bytes()));
        } else if (value instanceof Mesh mesh) {
            FloatBuffer vertices = mesh.vertices();
            List<Float> numbers =
                    IntStream.range(0, vertices.limit()).mapToObj(vertices::get).toList();
            return words(mesh.triangles(), digest(numbers), mesh.texture());
        }
        Vec3 point = (Vec3) value;
        return words(point.x(), point.y(), point.z());
    }

    private static String placed(Object value) {
        if (value instanceof Orientation turn) {
            return words(turn.rotation(), turn.mirrored());
        } else if (value instanceof Part part) {
            return words(part.column(), part.row(), part.columns(), part.rows());
        } else if (value instanceof Clause clause) {
            return words(clause.rule(), new TreeMap<>(clause.settings()));
        } else if (value instanceof Range range) {
            return words(range.min(), range.max());
        } else if (value instanceof Patterns.Window window) {
            return words(window.variants(), window.weight(), window.onGround(), window.aloft());
        } else if (value instanceof MapObject thing) {
            return words(thing.kind(), thing.x(), thing.y(), thing.label(), thing.note(), thing.isHidden()) + " "
                    + words(thing.isLocked(), thing.key(), thing.extras());
        } else if (value instanceof Step.CellChange change) {
            return words(change.cell(), change.before(), change.after());
        } else if (value instanceof Step.ObjectChange change) {
            return words(change.index(), change.before(), change.after());
        }
        Step step = (Step) value;
        Area area = step.area();
        return words(step.action(), area.west(), area.north(), area.east(), area.south(), step.cells()) + " "
                + words(step.objects(), step.fog().runs(), step.fallbacks(), step.extras());
    }
}
