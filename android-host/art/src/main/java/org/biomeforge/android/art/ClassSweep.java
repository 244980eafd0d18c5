package org.biomeforge.android.art;

import dalvik.system.DexFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.biomeforge.android.work.Device;
import org.biomeforge.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads and initialises every class in the dex of the APK and of its bundles, which makes ART verify each. It prints a
 * line for each class: its name, and "ok" or what went wrong.
 */
public final class ClassSweep {
    private ClassSweep() {}

    /** Takes the APK and a folder to work in. */
    public static void main(String[] arguments) throws Exception {
        Path apk = Paths.get(arguments[0]);
        Map<Path, ClassLoader> loaders = new ConcurrentHashMap<>(Map.of(apk, ClassLoader.getSystemClassLoader()));
        Device device = ApkDevice.of(apk, Paths.get(arguments[1]), (jar, imports) -> {
            ClassLoader loader = ApkDevice.loadDex(jar, imports);
            loaders.put(jar, loader);
            return loader;
        });
        Path scratch = Files.createDirectories(device.scratch());
        try (Platform platform = Platform.connect(device.builtIn().call(), scratch, device.code(), failure -> {})) {
            for (Bundle bundle : platform.framework().getBundles()) {
                // A bundle's code is opened only when it is asked for.
                bundle.adapt(BundleWiring.class).getClassLoader();
            }
            for (Map.Entry<Path, ClassLoader> code : loaders.entrySet()) {
                for (String name : classesIn(code.getKey())) {
                    System.out.println(name + " " + initialise(name, code.getValue()));
                }
            }
        }
    }

    @SuppressWarnings("deprecation") // Nothing else lists the classes of a dex file.
    private static List<String> classesIn(Path archive) throws IOException {
        return Collections.list(new DexFile(archive.toFile()).entries());
    }

    private static String initialise(String name, ClassLoader loader) {
        try {
            Class.forName(name, true, loader);
            return "ok";
        } catch (ClassNotFoundException | LinkageError failure) {
            StringBuilder causes = new StringBuilder();
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                causes.append(cause).append("; ");
            }
            return causes.toString().replace('\n', ' ');
        }
    }
}
