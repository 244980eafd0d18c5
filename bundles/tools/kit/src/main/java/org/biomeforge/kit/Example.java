package org.biomeforge.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Policy;

/** A small working plugin, to be written into a new folder and changed from there. */
public final class Example {
    private static final Map<String, Class<?>> CODE_KINDS =
            Map.of("policy", Policy.class, "renderer", Renderer.class, "paths", PathStrategy.class);
    private static final List<String> KINDS = List.of("biome", "policy", "renderer", "paths");

    private final String kind;
    private final Topology topology;
    private final String id;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /**
     * @param name what the user called the folder, from which the id is made
     * @param topology that of the example's biome
     * @param apiJar copied into a code project, so that it builds with nothing installed
     */
    public Example(String kind, String name, Topology topology, Path apiJar, String apiVersion) throws IOException {
        if (!KINDS.contains(kind)) {
            throw new InputException(Suggestions.unknown("kind of plugin", kind, KINDS));
        }
        this.kind = kind;
        this.topology = topology;
        checkTopology();
        // Maven and OSGi take only ASCII in the names of a project.
        id = Ids.from(hasCode() ? Ids.from(name, "").replaceAll("[^!-~]", " ") : name, "my-" + kind);
        Class<?> service = CODE_KINDS.get(kind);
        if (service == null) {
            addBiome("", "sparse");
        } else {
            addProject(service, apiVersion);
            addApi(apiJar, apiVersion);
        }
    }

    private void checkTopology() {
        if (kind.equals("paths") && topology.hasLevels()) {
            throw new InputException(
                    "the example path strategy goes round a map of one level, so it has no stacked form");
        }
        if (hasCode() && !kind.equals("paths") && topology != Topology.SQUARE) {
            throw new InputException(
                    "a " + kind + " has no grid of its own; its supports() method says which it works on");
        }
    }

    public String id() {
        return id;
    }

    public boolean hasCode() {
        return CODE_KINDS.containsKey(kind);
    }

    private void addBiome(String folder, String paths) throws IOException {
        Map<String, String> words = new HashMap<>(Map.of(
                "paths: sparse",
                "paths: " + paths,
                "@GRID@",
                topology.id(),
                "@BEARING@",
                Integer.toString(topology.bearing(0)),
                "@STROKE@",
                topology.bearing(0) == 0 ? "│" : "╱"));
        for (int side = 0; side < topology.sides(); side++) {
            words.put("@SIDE" + side + "@", topology.name(side));
        }
        add(folder + "biome.yaml", (topology.isHex() ? "hex" : topology.id()) + ".yaml", words);
        add(folder + "biome.schema.json", "biome.schema.json", Map.of());
    }

    private void addProject(Class<?> service, String apiVersion) throws IOException {
        String javaPackage = "example." + kind + "_" + id.replace('-', '_');
        String javaClass = "My" + service.getSimpleName();
        boolean withBiome = service == PathStrategy.class;
        Map<String, String> names = Map.of(
                "@PACKAGE@", javaPackage,
                "@CLASS@", javaClass,
                "@SERVICE@", service.getName(),
                "@VERSION@", apiVersion,
                "@HEADERS@", withBiome ? "\n                " + BiomeSource.ID_HEADER + ": " + id : "");
        add("pom.xml", "project.xml", names);
        add(
                "src/main/java/" + javaPackage.replace('.', '/') + "/" + javaClass + ".java",
                service.getSimpleName() + ".java.txt",
                names);
        add("src/main/resources/OSGI-INF/component.xml", "component.xml", names);
        addText("src/main/resources/META-INF/services/" + service.getName(), javaPackage + "." + javaClass + "\n");
        addText(".gitignore", "target/\n");
        if (withBiome) {
            addBiome("src/main/resources/", id);
        }
    }

    private void addApi(Path jar, String version) throws IOException {
        String stem = "api/org/biomeforge/biomeforge-api/" + version + "/biomeforge-api-" + version;
        files.put(stem + ".jar", Files.readAllBytes(jar));
        addText(
                stem + ".pom",
                "<project><modelVersion>4.0.0</modelVersion><groupId>org.biomeforge</groupId>"
                        + "<artifactId>biomeforge-api</artifactId><version>" + version + "</version></project>\n");
    }

    private void add(String path, String template, Map<String, String> replacements) throws IOException {
        try (InputStream in = Objects.requireNonNull(Example.class.getResourceAsStream("examples/" + template))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("@ID@", id);
            for (Map.Entry<String, String> replacement : replacements.entrySet()) {
                text = text.replace(replacement.getKey(), replacement.getValue());
            }
            addText(path, text);
        }
    }

    private void addText(String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Its files, by their paths in its folder. */
    public Map<String, byte[]> files() {
        return Collections.unmodifiableMap(files);
    }
}
