package org.biomeforge.samples.internal;

import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.input.Colors;
import org.biomeforge.tiledfile.TiledSourceWriter;

/** Writes biome.yaml, the samples as text, and any art. */
public final class BiomeWriter {
    private final List<Sample> samples;
    private final List<Sample> avoided;
    private final List<SampleTile> tiles;
    private final Topology topology;
    private final Optional<TiledSource> tiled;
    private final Optional<Path> folder;
    private final Legend legend;
    private final Map<String, Set<Turn>> turnsByTile = new HashMap<>();
    private final LookWriter looks;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final StringJoiner yaml = new StringJoiner("\n", "", "\n");

    public BiomeWriter(
            List<Sample> samples, List<Sample> avoided, List<SampleTile> tiles, Optional<Path> folder, Engine engine) {
        this.folder = folder;
        this.samples = samples;
        this.avoided = avoided;
        this.tiles = tiles;
        tiled = tiles.stream()
                .flatMap(tile -> tile.look().tiled().stream())
                .map(TiledArt::source)
                .findFirst();
        topology = samples.get(0).extent().topology();
        looks = new LookWriter(engine, files);
        List<Sample> all = Stream.concat(samples.stream(), avoided.stream()).toList();
        legend = new Legend(all, tiles);
        all.stream().flatMap(Sample::known).forEach(cell -> turnsByTile
                .computeIfAbsent(cell.tile().name(), unseen -> new HashSet<>())
                .add(cell.turn()));
    }

    static String quote(String text) {
        return new JsonPrimitive(text).toString();
    }

    /** @param steeredTile one that is given its share of the samples */
    public Map<String, byte[]> write(
            String id, String game, Map<String, Object> settings, Optional<String> steeredTile) {
        yaml.add("format: 1").add("id: " + quote(id));
        if (!game.isEmpty()) {
            yaml.add("game: " + quote(game));
        }
        describeGrid();
        yaml.add("")
                .add("# The patterns are found afresh whenever the biome is read, so the samples can be edited too.")
                .add("patterns:");
        settings.forEach((key, value) -> yaml.add("  " + key + ": " + value));
        yaml.add("  samples: " + writeSamples(samples));
        if (!avoided.isEmpty()) {
            yaml.add("  avoid: " + writeSamples(avoided));
        }
        legend.unknownMark().ifPresent(mark -> yaml.add("  unknown: " + quote(mark)));
        Map<String, String> entries = legend.entries();
        if (!entries.isEmpty()) {
            yaml.add("  legend:");
            entries.forEach((label, mark) -> yaml.add("    " + quote(mark) + ": " + quote(label)));
        }
        tiled.ifPresent(source -> yaml.add("").add(TiledSourceWriter.write(source, folder, files)));
        yaml.add("").add("tiles:");
        int symmetry = (Integer) settings.getOrDefault("symmetry", 1);
        tiles.forEach(tile -> describe(tile, symmetry, steeredTile.equals(Optional.of(tile.name()))));
        files.put("biome.yaml", yaml.toString().getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private void describeGrid() {
        if (topology != Topology.SQUARE) {
            yaml.add("grid: " + topology.id());
        }
        if (topology.hasLevels()) {
            // Pairs of neighbours do not say that a map begins on the ground and ends in the air.
            Extent first = samples.get(0).extent();
            yaml.add("size: " + List.of(first.width(), first.height(), first.levels()));
            yaml.add("bottom: " + tilesAtEnd(false)).add("top: " + tilesAtEnd(true));
        }
    }

    /** The tiles that the samples have on their highest level, or else on their lowest. */
    private List<String> tilesAtEnd(boolean top) {
        return samples.stream()
                .flatMap(sample -> IntStream.range(0, sample.extent().size())
                        .filter(cell -> sample.extent().z(cell)
                                == (top ? sample.extent().levels() - 1 : 0))
                        .mapToObj(cell -> quote(sample.cells().get(cell).tile().name())))
                .distinct()
                .toList();
    }

    private List<String> writeSamples(List<Sample> some) {
        return some.stream()
                .map(sample -> {
                    String stem = String.valueOf(sample.file().getFileName()).replaceFirst("\\.[^.]*$", "");
                    byte[] text = legend.draw(sample).getBytes(StandardCharsets.UTF_8);
                    return quote(looks.add("samples/", stem, ".txt", text));
                })
                .toList();
    }

    private double shareOf(SampleTile tile) {
        double share = samples.stream()
                .flatMap(Sample::known)
                .mapToInt(cell -> cell.tile().name().equals(tile.name()) ? 1 : 0)
                .average()
                .orElse(0);
        return Math.round(share * 1000) / 1000.0;
    }

    private void describe(SampleTile tile, int symmetry, boolean steered) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("glyph", quote(legend.glyphOf(tile)));
        keys.put("color", quote(Colors.format(tile.look().color())));
        keys.put("passable", tile.passable());
        if (steered) {
            keys.put("share", shareOf(tile));
        }
        if (topology.hasLevels() || tile.opaque() != Piece.isUsuallyOpaque(tile.name(), tile.passable())) {
            keys.put("opaque", tile.opaque());
        }
        boolean mayLackGround = topology.hasLevels() || !tile.look().model().isEmpty();
        if (mayLackGround && tile.look().hasGround() == Piece.isNamedForAir(tile.name())) {
            keys.put("ground", tile.look().hasGround());
        }
        if (tile.climbable() && topology.hasLevels()) {
            keys.put("climb", true);
        }
        Part size = tile.size();
        if (!size.isWhole()) {
            keys.put("size", List.of(size.columns(), size.rows(), size.levels()).subList(0, size.levels() > 1 ? 3 : 2));
        }
        Set<Turn> turns = turnsByTile.getOrDefault(tile.name(), Set.of());
        if (tile.directed() && symmetry > 2 || turns.stream().anyMatch(turn -> turn.degrees() != 0)) {
            keys.put("rotate", true);
        }
        if (tile.directed() && symmetry > 1 || turns.stream().anyMatch(Turn::mirrored)) {
            keys.put("mirror", true);
        }
        looks.describe(tile, keys);
        tile.look().tiled().ifPresent(art -> {
            if (tiled.equals(Optional.of(art.source()))) {
                keys.put("tiled", art.unsignedIds());
            } else {
                Warnings.general(
                        "they came from different Tiled maps, so only the first one's tiles keep their ids; to keep all, export them as .tmx and learn from those");
            }
        });
        yaml.add("  " + quote(tile.name()) + ":");
        keys.forEach(
                (key, value) -> yaml.add("    " + key + ":" + (value.toString().startsWith("\n") ? "" : " ") + value));
    }
}
