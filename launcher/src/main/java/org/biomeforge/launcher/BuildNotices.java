package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.PluginFolder;

/** A step of the build: gathers the licences and notices of other people's code from the jars that are shipped. */
final class BuildNotices {
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(.*/)?(LICEN[SC]E|NOTICE|COPYING|DEPENDENCIES)(\\.(txt|md))?");
    private static final Pattern APACHE = Pattern.compile(".*(Apache-2\\.0|apache\\.org/licenses/LICENSE-2\\.0).*");
    /** Licences that only the artifact's POM states. */
    private static final Map<String, String> UNSTATED = Map.of("picocli", "Apache-2.0", "aircompressor", "Apache-2.0");

    private static final String RULE = "=".repeat(100);

    private final StringBuilder index = new StringBuilder();
    /** Each text is given once, under all of the places that it comes from. */
    private final Map<String, List<String>> placesOfText = new LinkedHashMap<>();

    /** @param arguments the file to write */
    public static void main(String[] arguments) throws IOException {
        BuildNotices notices = new BuildNotices();
        for (String folder : List.of("lib", "bundles", "web")) {
            for (Path jar : new PluginFolder(Home.resolve(folder)).plugins()) {
                notices.add(folder + "/" + jar.getFileName(), jar);
            }
        }
        Files.writeString(Path.of(arguments[0]), notices.toString());
    }

    /** @throws IllegalStateException for another's jar whose licence text the distribution would lack */
    void add(String name, Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            boolean hasLicence = false;
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    String text = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    placesOfText
                            .computeIfAbsent(text.replace("\r", "").stripTrailing(), first -> new ArrayList<>())
                            .add(name + ": " + entry.getName());
                    hasLicence |= entry.getName().contains("LICEN");
                }
            }
            Attributes headers = jar.getManifest().getMainAttributes();
            if (!file.getFileName().toString().startsWith("biomeforge-")) {
                String title = header(headers, "Name", "Title") + " " + header(headers, "Version", "Version");
                list(name, title, hasLicence ? "see below" : licenceOf(name, headers));
            } else if (hasLicence) {
                list(name, "The libraries inside it", "see below");
            }
        }
    }

    /** A bundle's header, or else that of a plain jar. */
    private static String header(Attributes headers, String ofBundle, String ofJar) {
        return Objects.requireNonNullElse(
                headers.getValue("Bundle-" + ofBundle), "" + headers.getValue("Implementation-" + ofJar));
    }

    private static String licenceOf(String name, Attributes headers) {
        String stated = Objects.requireNonNullElse(
                headers.getValue("Bundle-License"), UNSTATED.getOrDefault(header(headers, "Name", "Title"), ""));
        if (!APACHE.matcher(stated).matches()) {
            throw new IllegalStateException(name + " holds no licence text, and is not under Apache-2.0");
        }
        return "Apache-2.0, as in LICENSE";
    }

    private void list(String name, String title, String licence) {
        index.append(name + "\n    " + title + "; licence: " + licence + "\n");
    }

    @Override
    public String toString() {
        StringBuilder all = new StringBuilder("Biomeforge includes this software by others.\n\n" + index);
        placesOfText.forEach((text, places) ->
                all.append("\n" + RULE + "\n" + String.join("\n", places) + "\n" + RULE + "\n\n" + text + "\n"));
        return all.toString();
    }
}
