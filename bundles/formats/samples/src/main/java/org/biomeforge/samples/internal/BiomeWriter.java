package org.biomeforge.samples.internal;

import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.input.Colors;

/** Writes biome.yaml, the samples as text, and any art. */
public final class BiomeWriter {
    /** Marks for cells whose own glyph is taken. After these come letters of other scripts. */
    private static final String MARKS = ".#ox+*%=~:abcdefghijklmnpqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    private static final int FIRST_IDEOGRAPH = 0x4E00;

    private final List<Sample> samples;
    private final List<Swatch> tiles;
    private final LookWriter looks;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** By the cell's label. */
    private final Map<String, String> marks = new LinkedHashMap<>();

    public BiomeWriter(List<Sample> samples, List<Swatch> tiles, Engine engine) {
        this.samples = samples;
        this.tiles = tiles;
        looks = new LookWriter(engine, files);
    }

    static String quote(String text) {
        return new JsonPrimitive(text).toString();
    }

    public Map<String, byte[]> write(String id, String game, Map<String, Object> settings) {
        assignMarks();
        StringJoiner yaml = new StringJoiner("\n", "", "\n").add("format: 1").add("id: " + quote(id));
        if (!game.isEmpty()) {
            yaml.add("game: " + quote(game));
        }
        yaml.add("")
                .add("# The patterns are found afresh whenever the biome is read, so the samples can be edited too.")
                .add("patterns:");
        settings.forEach((key, value) -> yaml.add("  " + key + ": " + value));
        yaml.add("  samples: "
                + samples.stream()
                        .map(this::writeSample)
                        .map(BiomeWriter::quote)
                        .toList());
        Map<String, String> legend = legend();
        if (!legend.isEmpty()) {
            yaml.add("  legend:");
            legend.forEach((label, mark) -> yaml.add("    " + quote(mark) + ": " + quote(label)));
        }
        yaml.add("").add("tiles:");
        int symmetry = (Integer) settings.getOrDefault("symmetry", 1);
        Map<String, Set<Orientation>> stands = new HashMap<>();
        samples.forEach(sample -> sample.cells()
                .forEach(cell -> stands.computeIfAbsent(cell.tile().name(), unseen -> new HashSet<>())
                        .add(cell.orientation())));
        tiles.forEach(tile -> describe(tile, stands.getOrDefault(tile.name(), Set.of()), symmetry, yaml));
        files.put("biome.yaml", yaml.toString().getBytes(StandardCharsets.UTF_8));
        return files;
    }

    /** A space is never a mark, since editors trim it. */
    private void assignMarks() {
        Set<String> taken = new HashSet<>(Set.of(" ", "\u00A0", Swatch.NO_GLYPH));
        Map<String, Sample.Cell> cells = new LinkedHashMap<>();
        samples.forEach(sample -> sample.cells().forEach(cell -> cells.putIfAbsent(cell.label(), cell)));
        cells.forEach((label, cell) -> {
            if (cell.orientation().equals(Orientation.UPRIGHT)
                    && taken.add(cell.tile().look().glyph())) {
                marks.put(label, cell.tile().look().glyph());
            }
        });
        Iterator<String> spare = IntStream.concat(
                        MARKS.codePoints(), IntStream.iterate(FIRST_IDEOGRAPH, letter -> letter + 1))
                .mapToObj(Character::toString)
                .filter(mark -> !taken.contains(mark))
                .iterator();
        cells.keySet().forEach(label -> marks.computeIfAbsent(label, unmarked -> spare.next()));
    }

    /** The marks that are not plainly the glyph of one tile. */
    private Map<String, String> legend() {
        Map<String, List<String>> byGlyph = tiles.stream()
                .collect(Collectors.groupingBy(this::glyphOf, Collectors.mapping(Swatch::name, Collectors.toList())));
        Map<String, String> legend = new LinkedHashMap<>(marks);
        legend.entrySet().removeIf(entry -> List.of(entry.getKey()).equals(byGlyph.get(entry.getValue())));
        return legend;
    }

    /** A colour has no glyph of its own, and is printed as its mark. */
    private String glyphOf(Swatch tile) {
        return tile.isColor()
                ? marks.getOrDefault(tile.name(), "?")
                : tile.look().glyph();
    }

    private String writeSample(Sample sample) {
        String stem = String.valueOf(sample.file().getFileName()).replaceFirst("\\.[^.]*$", "");
        StringBuilder text = new StringBuilder();
        for (int cell = 0; cell < sample.cells().size(); cell++) {
            text.append(marks.get(sample.cells().get(cell).label()))
                    .append((cell + 1) % sample.width() == 0 ? "\n" : "");
        }
        return looks.add("samples/", stem, ".txt", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void describe(Swatch tile, Set<Orientation> stands, int symmetry, StringJoiner yaml) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("glyph", quote(glyphOf(tile)));
        keys.put("color", quote(Colors.format(tile.look().color())));
        keys.put("passable", tile.passable());
        if (tile.opaque() != Piece.isUsuallyOpaque(tile.name(), tile.passable())) {
            keys.put("opaque", tile.opaque());
        }
        if (!tile.size().isWhole()) {
            keys.put("size", List.of(tile.size().columns(), tile.size().rows()));
        }
        if (tile.directed() && symmetry > 2 || stands.stream().anyMatch(way -> way.rotation() != 0)) {
            keys.put("rotate", true);
        }
        if (tile.directed() && symmetry > 1 || stands.stream().anyMatch(Orientation::mirrored)) {
            keys.put("mirror", true);
        }
        looks.describe(tile, keys);
        yaml.add("  " + quote(tile.name()) + ":");
        keys.forEach(
                (key, value) -> yaml.add("    " + key + ":" + (value.toString().startsWith("\n") ? "" : " ") + value));
    }
}
