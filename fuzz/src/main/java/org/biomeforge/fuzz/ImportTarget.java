package org.biomeforge.fuzz;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.importer.ImportRequest;
import org.biomeforge.importer.Importer;
import org.biomeforge.input.Collage;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Pictures;
import org.biomeforge.input.SheetCut;

/** A Tiled tileset, or a sheet. What is imported from it must be a sound biome, and a PNG must be cut as Java decodes it. */
final class ImportTarget extends Target {
    private final Sandbox sandbox;

    ImportTarget(Sandbox sandbox) {
        super("import");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        boolean isPicture = FileType.of(file).isReadablePicture();
        if (isPicture) {
            // This is the one use of our own PNG decoder.
            new Collage().stack("stack.png", List.of(Pictures.read("sheet.png", file)));
        }
        Path art = Files.write(sandbox.sealed.resolve(isPicture ? "art.png" : "art.tsx"), file);
        Optional<SheetCut> cut = Optional.of(new SheetCut(2, 2, 0, 0)).filter(given -> isPicture);
        ImportRequest request = new ImportRequest(List.of(art), cut, Optional.empty(), Optional.empty());
        BiomeTarget.check(
                new Importer(sandbox.engine)
                        .run(request, "imported", sandbox::readWritten)
                        .biome(),
                sandbox);
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of(
                "palette.png", Sandbox.picture("png", BufferedImage.TYPE_BYTE_BINARY),
                "colours.png", Sandbox.picture("png", BufferedImage.TYPE_INT_ARGB));
    }
}
