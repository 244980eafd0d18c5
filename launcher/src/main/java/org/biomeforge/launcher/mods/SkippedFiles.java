package org.biomeforge.launcher.mods;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.runtime.PluginFolder;

/** Finds what lies in the plugins folder but is not loaded, and says what would make it load. */
final class SkippedFiles {
    private SkippedFiles() {}

    /** The reason for each, by its name. Hidden files are the system's or our own, and are left out. */
    static Map<String, String> in(Path folder) {
        List<File> loaded =
                new PluginFolder(folder).plugins().stream().map(Path::toFile).toList();
        Map<String, String> reasons = new TreeMap<>();
        children(Notation.absolute(folder).toFile())
                .filter(child -> !loaded.contains(child))
                .forEach(child -> reasons.put(child.getName(), reason(child)));
        return reasons;
    }

    private static Stream<File> children(File folder) {
        return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                .filter(child -> !child.getName().startsWith("."));
    }

    private static String reason(File skipped) {
        if (!skipped.exists()) {
            return "it is a link to nothing";
        }
        if (skipped.isDirectory()) {
            return folderReason(skipped);
        }
        if (skipped.getName().matches("(?i).*\\.zip")) {
            return "a zip is not loaded from here; unpack it, or give it to 'biomeforge install'";
        }
        if (skipped.getName().matches("(?i).*\\.ya?ml")) {
            return "a biome needs a folder of its own, with this file in it as biome.yaml";
        }
        return "a plugin is a .jar, or a folder with a biome.yaml or a policy.yaml";
    }

    private static String folderReason(File folder) {
        List<Path> deeper = new PluginFolder(folder.toPath()).plugins();
        if (!deeper.isEmpty()) {
            return "its plugin " + deeper.get(0).getFileName() + " is one folder too deep; move that up";
        }
        return "it has no biome.yaml or policy.yaml"
                + children(folder)
                        .map(File::getName)
                        .filter(name -> name.matches("(?i)(biome|policy)\\..*"))
                        .sorted()
                        .findFirst()
                        .map(nearly -> "; rename its " + nearly)
                        .orElse("");
    }
}
