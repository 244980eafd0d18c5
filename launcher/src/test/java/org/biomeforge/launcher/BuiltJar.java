package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.PluginFolder;

/** One of our built jars, as its manifest describes it. */
record BuiltJar(Path jar, String name, Attributes headers) {
    /** Each jar of ours that is shipped, once. */
    static List<BuiltJar> shipped() throws IOException {
        Map<String, BuiltJar> byName = new TreeMap<>();
        for (String folder : List.of("lib", "bundles", "web")) {
            for (Path jar : new PluginFolder(Home.resolve(folder)).plugins()) {
                String file = jar.getFileName().toString();
                if (file.startsWith("biomeforge-")) {
                    String name = file.substring("biomeforge-".length(), file.length() - ".jar".length());
                    try (JarFile open = new JarFile(jar.toFile())) {
                        byName.put(
                                name, new BuiltJar(jar, name, open.getManifest().getMainAttributes()));
                    }
                }
            }
        }
        return List.copyOf(byName.values());
    }

    /** Each package, with its attributes. */
    Map<String, String> exports() {
        return packages("Export-Package");
    }

    Set<String> imports() {
        return packages("Import-Package").keySet();
    }

    private Map<String, String> packages(String header) {
        Map<String, String> packages = new TreeMap<>();
        Pattern.compile("([\\w.]+)((?:[^,\"]|\"[^\"]*\")*)")
                .matcher(Objects.requireNonNullElse(headers.getValue(header), ""))
                .results()
                .forEach(clause -> packages.put(clause.group(1), clause.group(2)));
        return packages;
    }

    /** The exported packages that later releases keep working. */
    List<String> promised() {
        return exports().entrySet().stream()
                .filter(export -> export.getKey().startsWith("org.biomeforge."))
                .filter(export -> !export.getValue().contains("x-internal:=true"))
                .map(Map.Entry::getKey)
                .toList();
    }

    List<String> classes() throws IOException {
        try (JarFile open = new JarFile(jar.toFile())) {
            return open.stream()
                    .map(JarEntry::getName)
                    .filter(entry -> entry.endsWith(".class") && !entry.contains("-info"))
                    .map(entry -> entry.replace(".class", "").replace('/', '.'))
                    .toList();
        }
    }
}
