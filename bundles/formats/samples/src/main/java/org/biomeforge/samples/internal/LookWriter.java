package org.biomeforge.samples.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Colors;

/** Writes a tile's art, and the keys of biome.yaml that name it. */
final class LookWriter {
    private final Engine engine;
    private final Map<String, byte[]> files;

    LookWriter(Engine engine, Map<String, byte[]> files) {
        this.engine = engine;
        this.files = files;
    }

    /** Adds a file under a name that is safe and free on any system, and returns its path. */
    String add(String folder, String wishedStem, String ending, byte[] bytes) {
        String stem = folder
                + wishedStem
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9_]+", "-")
                        .replaceFirst("(?<=.{40}).*", "");
        String path = stem + ending;
        for (int number = 2; files.putIfAbsent(path, bytes) != null; number++) {
            path = stem + "-" + number + ending;
        }
        return path;
    }

    void describe(SampleTile tile, Map<String, Object> keys) {
        Look look = tile.look();
        look.image()
                .ifPresent(image -> keys.put(
                        "image", add("art/", tile.name(), image.mediaType().replace("image/", "."), image.bytes())));
        if (!look.model().isEmpty()) {
            // A scene has its first cell's corner at 0,0.
            keys.put("model", "{file: " + add("art/", tile.name(), ".glb", model(look)) + ", at: [-0.5, -0.5]}");
        }
        if (look.vary().movesAnything()) {
            Vary vary = look.vary();
            keys.put(
                    "vary",
                    "{rotate: " + vary.rotate() + ", mirror: " + vary.mirror() + ", scale: "
                            + numbers(vary.minScale(), vary.maxScale()) + "}");
        }
        if (!look.shapes().isEmpty()) {
            keys.put(
                    "shapes",
                    look.shapes().stream()
                            .map(shape -> "\n      - " + describe(shape))
                            .collect(Collectors.joining()));
        }
    }

    private byte[] model(Look look) {
        Piece piece = new Piece(
                "model",
                Orientation.UPRIGHT,
                true,
                false,
                Optional.of(Look.plain("model", true).withGround(false).withModel(look.model())));
        ByteArrayOutputStream glb = new ByteArrayOutputStream();
        try {
            engine.render(
                    TileMap.builder(1, 1, List.of(piece), new int[1]).build(),
                    "glb",
                    Output.to(glb).withPlinth(false));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return glb.toByteArray();
    }

    private static String describe(Shape shape) {
        Form form = shape.form();
        Vec3 size = shape.size();
        StringJoiner keys = new StringJoiner(", ", "{", "}");
        if (form.solid() == Solid.SLAB) {
            keys.add("slab: "
                    + form.outline().stream()
                            .map(corner -> numbers(corner.x() * size.x(), corner.y() * size.y()))
                            .toList());
            keys.add("height: " + number(size.z()));
        } else {
            keys.add(form.solid().id() + ": " + numbers(size.x(), size.y(), size.z()));
        }
        keys.add("at: " + numbers(shape.at().x(), shape.at().y(), shape.at().z()));
        addUnless(0, "turn", shape.turn(), keys);
        addUnless(Form.usualSides(form.solid()), "sides", form.sides(), keys);
        addUnless(1, "taper", form.taper(), keys);
        addUnless(0, "hole", form.hole(), keys);
        addUnless(360, "sweep", form.sweep(), keys);
        keys.add("color: " + BiomeWriter.quote(Colors.format(shape.color())));
        return (shape.fixed() ? keys.add("fixed: true") : keys).toString();
    }

    private static void addUnless(double usual, String key, double value, StringJoiner keys) {
        if (value != usual) {
            keys.add(key + ": " + number(value));
        }
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(LookWriter::number).toList().toString();
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
