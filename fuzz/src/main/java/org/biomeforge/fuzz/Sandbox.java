package org.biomeforge.fuzz;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.Biomeforge;

/** An engine, a small biome, and folders with the files that inputs may name. */
final class Sandbox {
    private static final String MEADOW =
            """
            id: meadow
            tiles:
              grass: {glyph: ".", weight: 3, edges: land}
              tree: {passable: false, edges: land, avoid: [road]}
              road: {rotate: true, edges: {north: road, east: land, south: road, west: land}}
            """;
    static final long STEPS = 20_000;

    /** On the disk, where the engine keeps a biome or a policy from reaching out of it. */
    final Path folder;

    /** In memory, since samples and sketches may name files anywhere, and no input should reach a real one. */
    final Path sealed = Jimfs.newFileSystem(Configuration.unix()).getPath("/work");

    final Engine engine = Biomeforge.load(new Meadow());
    final Biome meadow = engine.biome("meadow");

    private final Set<Integer> recent = new HashSet<>();

    Sandbox(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        for (Path place : List.of(folder, sealed)) {
            Files.write(place.resolve("tile.png"), picture("png", BufferedImage.TYPE_INT_ARGB));
            Files.write(place.resolve("pipe.png"), picture("png", BufferedImage.TYPE_BYTE_GRAY));
            Files.writeString(place.resolve("sample.txt"), "###.\n#...\n#.#.\n");
            Files.writeString(place.resolve("set.tsx"), "<tileset name='s'><tile id='0' type='far'/></tileset>");
            Files.write(place.resolve("model.gltf"), Files.readAllBytes(Path.of("seeds/model/triangle.gltf")));
        }
    }

    /** Puts a file in {@link #folder}. The old one goes first, as some file systems wait for the disk to replace one. */
    Path put(String name, byte[] content) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        return Files.write(folder.resolve(name), content);
    }

    /** Reads a biome that we wrote ourselves, which only a limit may refuse. */
    Biome readWritten(Map<String, byte[]> files) {
        Path written = folder.resolve("written");
        try {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                Files.createDirectories(written.resolve(entry.getKey()).resolveSibling(""));
                Files.write(written.resolve(entry.getKey()), entry.getValue());
            }
            return engine.biome(written.toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InputException refused) {
            if (String.valueOf(refused.getMessage()).contains("the limit")) {
                throw refused;
            }
            throw new AssertionError("the biome that was written cannot be used", refused);
        } finally {
            files.keySet().forEach(path -> written.resolve(path).toFile().delete());
        }
    }

    /** Four pixels a side, in two colours. */
    static byte[] picture(String format, int type) throws IOException {
        BufferedImage image = new BufferedImage(4, 4, type);
        for (int pixel = 0; pixel < 16; pixel++) {
            image.setRGB(pixel % 4, pixel / 4, pixel % 3 == 0 ? 0xFF3366FF : 0xFFFFFFFF);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }

    /** A small map, or none if the engine says why not. */
    Optional<TileMap> generate(Request.Builder request) {
        try {
            return Optional.of(engine.generate(request.budget(STEPS).build()));
        } catch (NoMapException none) {
            return Optional.empty();
        }
    }

    byte[] render(TileMap map, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        engine.render(map, format, Output.to(file).withCellPixels(2).withCompanions((ending, bytes) -> ending));
        return file.toByteArray();
    }

    /** Whether a result differs from those seen lately. Most changes to a file leave it alone, and checks are slow. */
    boolean isNew(int hash) {
        if (recent.size() > 10_000) {
            recent.clear();
        }
        return recent.add(hash);
    }

    TileMap open(byte[] file) throws IOException {
        return engine.open(Files.write(sealed.resolve("map.json"), file));
    }

    private static final class Meadow implements BiomeSource, Document {
        @Override
        public String id() {
            return "meadow";
        }

        @Override
        public Document document() {
            return this;
        }

        @Override
        public String name() {
            return "meadow.yaml";
        }

        @Override
        public byte[] bytes() {
            return MEADOW.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public Optional<Document> sibling(String path) {
            return Optional.empty();
        }
    }
}
