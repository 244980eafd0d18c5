package org.biomeforge.fuzz;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.biomeforge.samples.BiomeLearner;

/** A sample of any kind. What is learned from it must be a sound biome. */
final class SampleTarget extends Target {
    private final Sandbox sandbox;

    SampleTarget(Sandbox sandbox) {
        super("sample");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        String ending = file.length > 0 && file[0] == '"' ? "csv" : "txt";
        boolean isFlatAndSquare = !Pattern.compile("hex|stagger|stacked")
                .matcher(new String(file, StandardCharsets.ISO_8859_1))
                .find();
        Map<String, byte[]> learned = new BiomeLearner(sandbox.engine)
                .with("size", isFlatAndSquare ? 2 : 1)
                .with("symmetry", 2)
                .with("wrap", isFlatAndSquare)
                .add(Files.write(sandbox.sealed.resolve("input." + ending), file))
                .files("learned");
        int content = learned.values().stream().mapToInt(Arrays::hashCode).reduce(0, (sum, hash) -> 31 * sum + hash);
        if (!sandbox.isNew(content)) {
            return;
        }
        BiomeTarget.check(sandbox.readWritten(learned), sandbox);
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        Map<String, byte[]> seeds = filesIn(Path.of("seeds/map"));
        seeds.put("palette.png", Sandbox.picture("png", BufferedImage.TYPE_BYTE_BINARY));
        seeds.put("colours.png", Sandbox.picture("png", BufferedImage.TYPE_INT_ARGB));
        return seeds;
    }
}
