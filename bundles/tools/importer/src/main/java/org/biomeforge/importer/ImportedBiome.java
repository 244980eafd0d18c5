package org.biomeforge.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Allowance;
import org.biomeforge.tiledfile.TiledSourceWriter;
import org.jspecify.annotations.Nullable;

/** A biome while it is being imported: its files, and a biome.yaml with one line for each tile. */
public final class ImportedBiome {
    private final Topology topology;
    private final Doubts doubts = new Doubts();
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Set<String> fileNames = new HashSet<>();
    private final List<String> lines = new ArrayList<>();
    private final List<ImportedTile> tiles = new ArrayList<>();
    private final Set<String> tileNames = new HashSet<>();
    private final Allowance tileAllowance = newTileAllowance();
    private @Nullable TiledSource tiled;

    public ImportedBiome(Topology topology) {
        this.topology = topology;
    }

    static Allowance newTileAllowance() {
        return new Allowance("the art has", Importer.MOST_TILES, "tiles");
    }

    public Topology topology() {
        return topology;
    }

    public Doubts doubts() {
        return doubts;
    }

    /** By their paths in the biome's folder. Sources may add to it. */
    public Map<String, byte[]> files() {
        return files;
    }

    /** Adds a file to the art folder, under a name that is safe and free on any system, and returns its path. */
    String addArt(String stem, String ending, byte[] bytes) {
        String safe = YamlText.name(stem, "art").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
        String path = "art/" + YamlText.claim(safe, fileNames) + "." + ending;
        files.put(path, bytes);
        return path;
    }

    /** Adds to the top level of biome.yaml, before the tiles. */
    public void addLines(String yaml) {
        lines.add(yaml);
    }

    /** The Tiled map that its tiles' ids are for. */
    void setTiled(TiledSource source) {
        tiled = source;
    }

    /** The tile gets another name if this one is taken or cannot be a tile's. */
    public ImportedTile addTile(String name) {
        tileAllowance.spend(1);
        ImportedTile tile = new ImportedTile(YamlText.claim(YamlText.name(name, "tile"), tileNames), topology);
        tiles.add(tile);
        return tile;
    }

    Map<String, byte[]> toFiles(String id, Optional<Path> folder) {
        StringJoiner yaml = new StringJoiner("\n", "", "\n");
        yaml.add("format: 1").add("id: " + YamlText.of(id));
        if (topology != Topology.SQUARE) {
            yaml.add("grid: " + topology.id());
        }
        lines.forEach(yaml::add);
        if (tiled != null) {
            yaml.add(TiledSourceWriter.write(tiled, folder, files));
        }
        yaml.add("# Labels are read clockwise round a tile, so two edges fit when one is the other reversed.");
        yaml.add("tiles:");
        tiles.forEach(tile -> yaml.add(tile.toYaml()));
        Map<String, byte[]> all = new LinkedHashMap<>(files);
        all.put("biome.yaml", yaml.toString().getBytes(StandardCharsets.UTF_8));
        return all;
    }
}
