package org.biomeforge.bench;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Turn;
import org.biomeforge.importer.ImportRequest;
import org.biomeforge.importer.Importer;
import org.biomeforge.tiledfile.Sprite;
import org.biomeforge.wfc.Biomeforge;

/**
 * The precision and recall of the pairs that {@code import} infers from pictures alone, against those that a tileset's
 * author allowed. A pair is two pictures, each in some facing, side by side or one above the other.
 */
final class ImportSuite {
    private static final int EAST = 1;
    private static final int SOUTH = 2;
    private static final int NOISE = 12;

    private record Pair(IntBuffer first, int direction, IntBuffer second) {
        /** The two lines of pixels that touch. */
        List<List<Integer>> seam() {
            int side = (int) Math.sqrt(first.capacity());
            int step = direction == EAST ? side : 1;
            int last = direction == EAST ? side - 1 : side * (side - 1);
            return List.of(
                    IntStream.range(0, side)
                            .mapToObj(at -> first.get(last + at * step))
                            .toList(),
                    IntStream.range(0, side)
                            .mapToObj(at -> second.get(at * step))
                            .toList());
        }

        boolean isSeamless() {
            return seam().get(0).equals(seam().get(1));
        }
    }

    private final Engine engine = Biomeforge.load();
    private final Path scratch;

    private ImportSuite(Path scratch) {
        this.scratch = scratch;
    }

    /** @param tilesets mxgmn's XML files, or Tiled files with terrain sets */
    static void run(List<String> tilesets) throws IOException {
        ImportSuite suite = new ImportSuite(Files.createTempDirectory("import"));
        Bench.row(
                "| Tileset | Author's pairs | Precision | Recall | Wrongly allowed | Of those, unseeable | Wrongly refused | With noise | Equal pixels | With noise |");
        Bench.row("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        try {
            for (String tileset : tilesets) {
                suite.measure(Path.of(tileset));
            }
        } finally {
            try (Stream<Path> files = Files.walk(suite.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void measure(Path tileset) throws IOException {
        Biome author = tileset.toString().endsWith(".xml") ? engine.biome(tileset.toString()) : importFrom(tileset);
        Function<Variant, Sprite> drawn = variant -> turned(
                Sprite.of(variant.look().image().orElseThrow()),
                variant.look().isImageTurned() ? Turn.NONE : variant.turn());
        Set<Pair> truth = pairs(author, drawn, author::allows);
        List<Sprite> pictures = author.variants().stream()
                .map(variant -> variant.look().image().orElseThrow())
                .distinct()
                .map(Sprite::of)
                .toList();
        Set<IntBuffer> known =
                author.variants().stream().map(drawn).map(ImportSuite::key).collect(Collectors.toSet());
        Set<Pair> inferred = infer(pictures, 0, known);
        Set<List<List<Integer>>> allowedSeams = truth.stream().map(Pair::seam).collect(Collectors.toSet());
        List<Pair> wrong =
                inferred.stream().filter(pair -> !truth.contains(pair)).toList();
        Bench.row(
                "| %s | %d | %s | %d | %d | %d | %s | %s | %s |",
                tileset.getFileName(),
                truth.size(),
                score(inferred, truth).replace("/", "|"),
                wrong.size(),
                wrong.stream()
                        .filter(pair -> pair.isSeamless() || allowedSeams.contains(pair.seam()))
                        .count(),
                truth.stream().filter(pair -> !inferred.contains(pair)).count(),
                score(infer(pictures, NOISE, known), truth),
                score(byEqualPixels(author, drawn, 0), truth),
                score(byEqualPixels(author, drawn, NOISE), truth));
    }

    /** The baseline, which is told the author's facings: two pictures fit if the pixels that touch are the same. */
    private static Set<Pair> byEqualPixels(Biome author, Function<Variant, Sprite> drawn, int noise) {
        Random random = new Random(1);
        List<IntBuffer> shown = author.variants().stream()
                .map(variant -> key(noisy(drawn.apply(variant), noise, random)))
                .toList();
        return pairs(author, drawn, (one, direction, other) -> new Pair(shown.get(one), direction, shown.get(other))
                .isSeamless());
    }

    /** The pictures are named by numbers. Facings that the author does not have are not counted. */
    private Set<Pair> infer(List<Sprite> pictures, int noise, Set<IntBuffer> known) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "pictures");
        Random random = new Random(1);
        for (int number = 0; number < pictures.size(); number++) {
            Files.write(
                    folder.resolve(number + ".png"),
                    noisy(pictures.get(number), noise, random).toPng());
        }
        Biome biome = importFrom(folder);
        Set<Pair> pairs = pairs(
                biome,
                variant -> turned(pictures.get(Integer.parseInt(variant.tile().name())), variant.turn()),
                biome::allows);
        pairs.removeIf(pair -> !known.contains(pair.first) || !known.contains(pair.second));
        return pairs;
    }

    private Biome importFrom(Path art) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "biome");
        return new Importer(engine)
                .run(ImportRequest.of(art), "bench", files -> store(files, folder))
                .biome();
    }

    private Biome store(Map<String, byte[]> files, Path folder) {
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).resolveSibling(""));
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return engine.biome(folder.toString());
    }

    private static Set<Pair> pairs(Biome biome, Function<Variant, Sprite> drawn, GridAdjacency rule) {
        List<IntBuffer> keys =
                biome.variants().stream().map(drawn).map(ImportSuite::key).toList();
        Set<Pair> pairs = new HashSet<>();
        for (int one = 0; one < keys.size(); one++) {
            for (int other = 0; other < keys.size(); other++) {
                for (int direction : new int[] {EAST, SOUTH}) {
                    if (rule.allows(one, direction, other)) {
                        pairs.add(new Pair(keys.get(one), direction, keys.get(other)));
                    }
                }
            }
        }
        return pairs;
    }

    private static String score(Set<Pair> found, Set<Pair> truth) {
        double right = found.stream().filter(truth::contains).count();
        return found.isEmpty()
                ? "none / 0.00"
                : String.format(Locale.ROOT, "%.2f / %.2f", right / found.size(), right / truth.size());
    }

    private static IntBuffer key(Sprite picture) {
        return IntBuffer.wrap(picture.pixels());
    }

    private static Sprite turned(Sprite picture, Turn turn) {
        double middle = picture.width() / 2.0;
        AffineTransform placement = AffineTransform.getQuadrantRotateInstance(turn.degrees() / 90, middle, middle);
        if (turn.mirrored()) {
            placement.concatenate(new AffineTransform(-1, 0, 0, 1, picture.width(), 0));
        }
        Sprite result = new Sprite(picture.width(), picture.height());
        result.draw(picture, placement);
        return result;
    }

    /** Moves each colour channel of each pixel by up to so much. */
    private static Sprite noisy(Sprite picture, int most, Random random) {
        IntUnaryOperator moved = channel -> Math.max(0, Math.min(255, channel + random.nextInt(-most, most + 1)));
        int[] pixels = IntStream.of(picture.pixels())
                .mapToObj(argb -> new Color(argb, true))
                .mapToInt(color -> new Color(
                                moved.applyAsInt(color.getRed()),
                                moved.applyAsInt(color.getGreen()),
                                moved.applyAsInt(color.getBlue()),
                                color.getAlpha())
                        .getRGB())
                .toArray();
        return new Sprite(picture.width(), picture.height(), pixels);
    }
}
