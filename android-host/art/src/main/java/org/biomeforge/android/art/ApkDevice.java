package org.biomeforge.android.art;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.android.work.BuiltInBundles;
import org.biomeforge.android.work.Device;
import org.biomeforge.runtime.CodeLoader;

/** What the app's activity would give it, except that every image decodes to one white pixel. */
final class ApkDevice {
    private static final String BUNDLES = "assets/bundles/";

    private ApkDevice() {}

    static Device of(Path apk, Path home, CodeLoader code) {
        return new Device(
                home.resolve("files"),
                home.resolve("scratch"),
                () -> unpack(apk, home.resolve("built-in")),
                code,
                true,
                image -> new DecodedImage(1, 1, new int[] {0xFFFFFFFF}));
    }

    private static List<Path> unpack(Path apk, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(apk.toFile())) {
            List<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith(BUNDLES))
                    .map(name -> name.substring(BUNDLES.length()))
                    .collect(Collectors.toList());
            return BuiltInBundles.unpack(folder, "1", names, name -> zip.getInputStream(zip.getEntry(BUNDLES + name)));
        }
    }

    /** Loads a bundle's dex with the app's own loader, which is private to its package. */
    static ClassLoader loadDex(Path jar, ClassLoader imports) {
        try {
            Constructor<?> loader = Class.forName("org.biomeforge.android.app.DexLoader")
                    .getDeclaredConstructor(Path.class, ClassLoader.class);
            loader.setAccessible(true);
            return (ClassLoader) loader.newInstance(jar, imports);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot load the dex of " + jar, failure);
        }
    }
}
