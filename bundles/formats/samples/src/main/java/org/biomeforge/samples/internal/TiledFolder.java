package org.biomeforge.samples.internal;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.look.Art;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.UserFiles;
import org.biomeforge.pixels.Pixels;

/** The tilesets and images that one Tiled map names. Each is read once, and all are held to limits together. */
final class TiledFolder {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_PIXELS = 64 << 20;

    private final Map<Path, TiledFile> tilesets = new HashMap<>();
    private final Map<Path, BufferedImage> pictures = new HashMap<>();
    private final Set<String> missing = new HashSet<>();
    private final Allowance bytes = new Allowance("its tilesets and images have", MOST_BYTES, "bytes");
    private final Allowance pixels = new Allowance("its images have", MOST_PIXELS, "pixels");

    TiledFile tileset(Path file) {
        return tilesets.computeIfAbsent(file, unseen -> TiledFile.read(file, read(file)));
    }

    /** Empty if it is missing, which the user is told once. */
    Optional<BufferedImage> picture(Path namedIn, String name) {
        Optional<Path> found = UserFiles.beside(namedIn, name);
        if (found.isEmpty() && !name.isEmpty() && missing.add(name)) {
            Warnings.about(namedIn, UserFiles.missing(name) + ", so its tiles get plain colours");
        }
        return found.map(file -> pictures.computeIfAbsent(file, unseen -> decode(Art.image(name, read(file)))));
    }

    private BufferedImage decode(Art art) {
        pixels.spend((long) art.width() * art.height());
        BufferedImage image = new BufferedImage(art.width(), art.height(), BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, art.width(), art.height(), Pixels.of(art), 0, art.width());
        return image;
    }

    private byte[] read(Path file) {
        byte[] content = UserFiles.read(file);
        bytes.spend(content.length);
        return content;
    }
}
