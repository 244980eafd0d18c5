package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** One reader, and what is done next with what it reads. */
abstract class Target {
    private final String name;

    Target(String name) {
        this.name = name;
    }

    static List<Target> all(Sandbox sandbox) throws IOException {
        return List.of(
                new BiomeTarget("biome", "biome.yaml", sandbox),
                new MapTarget(sandbox),
                new CampaignFileTarget(sandbox),
                new ModelTarget(sandbox),
                new PictureTarget(),
                new ZipTarget(sandbox),
                new BiomeTarget("tileset", "Set.xml", sandbox),
                new SampleTarget(sandbox),
                new TiledTarget(sandbox),
                new ImportTarget(sandbox),
                new KitTarget(sandbox),
                new SketchTarget(sandbox),
                new PolicyTarget(sandbox),
                new WeightsTarget(sandbox),
                new CourseTarget(sandbox),
                new PhysicsTarget(sandbox),
                new CertificateTarget(sandbox));
    }

    /** The target of that name; or for "all", every one. */
    static List<Target> named(String name, Sandbox sandbox) throws IOException {
        List<Target> all = all(sandbox);
        List<Target> found = all.stream()
                .filter(target -> name.equals("all") || target.name.equals(name))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(Suggestions.unknown(
                    "target", name, all.stream().map(Target::toString).toList()));
        }
        return found;
    }

    /**
     * Reads a file and uses the result.
     *
     * @throws InputException if the reader refuses it; anything else that is thrown is a finding
     */
    abstract void use(byte[] file) throws IOException;

    final void useOrRefuse(byte[] file) throws IOException {
        try {
            use(file);
        } catch (InputException refused) {
            if (String.valueOf(refused.getMessage()).isBlank()) {
                throw new AssertionError("the file was refused with no reason", refused);
            }
        }
    }

    /** The sound files that are made or taken from elsewhere, by name. */
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of();
    }

    /** Sound files, by name. */
    final Map<String, byte[]> seeds() throws IOException {
        Map<String, byte[]> seeds = filesIn(Path.of("seeds", name));
        seeds.putAll(moreSeeds());
        return seeds;
    }

    /** Files that once showed a fault, by name. */
    final Map<String, byte[]> cases() throws IOException {
        return filesIn(Path.of("cases", name));
    }

    static Map<String, byte[]> filesIn(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> paths = Files.list(folder)) {
                for (Path path : paths.toList()) {
                    files.put(String.valueOf(path.getFileName()), Files.readAllBytes(path));
                }
            }
        }
        return files;
    }

    @Override
    public final String toString() {
        return name;
    }
}
