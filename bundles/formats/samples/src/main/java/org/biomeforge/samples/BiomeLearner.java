package org.biomeforge.samples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.Topology;
import org.biomeforge.samples.internal.BiomeWriter;
import org.biomeforge.samples.internal.Sample;
import org.biomeforge.samples.internal.SampleFiles;
import org.biomeforge.samples.internal.Trial;
import org.biomeforge.samples.internal.Warnings;

/**
 * Takes samples and settings, and gives the files of a biome, which finds the patterns whenever it is read. What it assumes
 * or leaves out goes to the {@link ReadLog}.
 */
public final class BiomeLearner {
    private static final String SIZE = "size";
    private static final int USUAL_SIZE = 3;

    private final Engine engine;
    private final SampleFiles sources;
    private final List<Sample> samples = new ArrayList<>();
    private final List<Sample> avoided = new ArrayList<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private String game = "";
    private Optional<Path> folder = Optional.empty();

    public BiomeLearner(Engine engine) {
        this.engine = engine;
        sources = new SampleFiles(engine);
    }

    /** Sets the pixels of a cell in the pictures that are added after this. */
    public BiomeLearner cutInto(int tileWidth, int tileHeight) {
        sources.cutInto(tileWidth, tileHeight);
        return this;
    }

    /** Takes each tile layer of the Tiled maps that are added after this for a level of a stacked grid. */
    public BiomeLearner takeLayersForLevels() {
        sources.takeLayersForLevels();
        return this;
    }

    /** Reads a sample of any kind, which is told by its content. */
    public BiomeLearner add(Path file) {
        samples.addAll(read(file));
        return this;
    }

    /** Reads a small sample that must appear nowhere in a map. */
    public BiomeLearner avoid(Path file) {
        avoided.addAll(read(file));
        return this;
    }

    private List<Sample> read(Path file) {
        List<Sample> found = sources.read(file);
        Topology grid = found.get(0).extent().topology();
        if (!samples.isEmpty() && grid != topology()) {
            throw new InputException(file + " has a " + grid + " grid, but "
                    + samples.get(0).file() + " has a " + topology() + " one; a biome has one kind");
        }
        return found;
    }

    private Topology topology() {
        return samples.get(0).extent().topology();
    }

    /** Sets one of the keys under {@code patterns} in biome.yaml. */
    public BiomeLearner with(String key, Object value) {
        settings.put(key, value);
        return this;
    }

    /** Says where the biome will be, so that it can name its tilesets by paths from there. */
    public BiomeLearner into(Path biomeFolder) {
        folder = Optional.of(biomeFolder);
        return this;
    }

    public BiomeLearner forGame(String id) {
        game = id;
        return this;
    }

    /** The biome's files, by their paths in its folder, with the settings as they are. */
    public Map<String, byte[]> files(String id) {
        return files(id, sizesToTry().get(0), Optional.empty());
    }

    private Map<String, byte[]> files(String id, int size, Optional<String> steeredTile) {
        Map<String, Object> chosen = new LinkedHashMap<>(Map.of(SIZE, size));
        chosen.putAll(settings);
        return new BiomeWriter(
                        samples, avoided, sources.tiles((Integer) chosen.getOrDefault("symmetry", 1)), folder, engine)
                .write(id, game, chosen, steeredTile);
    }

    /**
     * Learns the biome, and draws a few maps of it. If one tile takes them over, it steers that tile to its share of the
     * samples. If they are still degenerate it takes smaller patterns, unless a size was set; and failing that, it warns.
     *
     * @param store saves a biome's files and reads them back. Its last call has those of the biome that is returned.
     */
    public Biome learn(String id, Function<Map<String, byte[]>, Biome> store) {
        List<Integer> sizes = sizesToTry();
        List<Trial> trials = new ArrayList<>();
        for (int size : sizes) {
            Trial trial = Trial.of(engine, store.apply(files(id, size, Optional.empty())), samples);
            trials.add(trial);
            // Where a size was set and works, the biome is just what was asked for.
            Optional<String> steered = trial.floodingTile()
                    .filter(tile -> game.isEmpty() && (trial.isDegenerate() || !settings.containsKey(SIZE)))
                    .filter(tile -> Trial.of(engine, store.apply(files(id, size, Optional.of(tile))), samples)
                            .fault()
                            .isEmpty());
            if (steered.isPresent() || !trial.isDegenerate()) {
                if (size != sizes.get(0)) {
                    Warnings.general("with patterns of " + sizes.get(0) + " cells a side "
                            + trials.get(0).fault() + ", so it was learned with --pattern " + size);
                }
                warnOf(trial, steered.isPresent());
                return store.apply(files(id, size, steered));
            }
        }
        Warnings.general(trials.get(0).fault() + "; " + advice(sizes));
        return store.apply(files(id, sizes.get(0), Optional.empty()));
    }

    private static void warnOf(Trial trial, boolean steered) {
        if (steered) {
            Warnings.general("left alone, " + trial.fault()
                    + ", so biome.yaml gives that tile the 'share' that it has in" + " the samples");
        } else if (trial.floodingTile().isPresent()) {
            Warnings.general(trial.fault() + "; make larger maps, or give that tile a 'share' in biome.yaml");
        } else if (!trial.fault().isEmpty()) {
            Warnings.general(trial.fault() + "; for large maps, learn it with a smaller --pattern");
        }
    }

    /** From the one that is preferred downward. */
    private List<Integer> sizesToTry() {
        if (settings.get(SIZE) instanceof Integer given) {
            return List.of(given);
        }
        if (topology() != Topology.SQUARE) {
            return List.of(1);
        }
        int least = Boolean.TRUE.equals(settings.get("ground")) ? 2 : 1;
        for (Sample sample : avoided) {
            // Pairs of neighbours are what a size of 1 learns, so it can avoid those too.
            int side = Math.max(sample.extent().width(), sample.extent().height());
            least = Math.max(least, sample.extent().size() <= 2 ? 1 : side);
        }
        List<Integer> sizes = new ArrayList<>();
        for (int size = Math.max(USUAL_SIZE, least); size >= least; size--) {
            sizes.add(size);
        }
        return sizes;
    }

    private String advice(List<Integer> tried) {
        List<String> ways = new ArrayList<>();
        if (tried.size() == 1 && tried.get(0) > 1) {
            ways.add("a smaller --pattern");
        }
        if (!Boolean.TRUE.equals(settings.get("wrap"))) {
            ways.add("--wrap-input");
        }
        if (settings.getOrDefault("symmetry", 1).equals(1)) {
            ways.add("--symmetry");
        }
        ways.add("larger samples in which each feature stands whole and away from the rim");
        return "try " + String.join(", or ", ways);
    }
}
