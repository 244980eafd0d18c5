package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls. */
public final class JazzerEntry {
    private static List<Target> targets = List.of();

    private JazzerEntry() {}

    /** @param arguments the target's name, and a folder to work in */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        targets = Target.named(arguments[0], new Sandbox(Path.of(arguments[1])));
        // Classes are instrumented as they load, which must not count as a slow input.
        for (Target target : targets) {
            for (byte[] seed : target.seeds().values()) {
                target.use(seed);
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
        for (Target target : targets) {
            target.useOrRefuse(file);
        }
    }
}
