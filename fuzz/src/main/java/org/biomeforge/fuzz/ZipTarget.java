package org.biomeforge.fuzz;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zipped biome, which must give a sound map, or say why not. */
final class ZipTarget extends Target {
    private final Sandbox sandbox;

    ZipTarget(Sandbox sandbox) {
        super("zip");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        Path zip = sandbox.put("biome.zip", file);
        BiomeTarget.check(sandbox.engine.biome(zip.toString()), sandbox);
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of("flat.zip", zipOf(""), "nested.zip", zipOf("forêt/"), "windows.zip", zipOf("a\\b\\"));
    }

    private static byte[] zipOf(String folder) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry(folder + "biome.yaml"));
            zip.write("id: a\ntiles: {a: {image: art/a.gif}}".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(folder + "art/a.gif"));
            zip.write(Sandbox.picture("gif", BufferedImage.TYPE_INT_RGB));
        }
        return file.toByteArray();
    }
}
