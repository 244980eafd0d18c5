package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The direction of dependencies, from the manifests that bnd derives from the bundles' bytecode. */
class ArchitectureTest {
    /** A bundle may import from the layers before its own. */
    private enum Layer {
        API,
        /** Code that other bundles share. It may use other libraries too. */
        LIBRARY,
        /** Found by id, and imported by nothing. */
        EXTENSION,
        RUNTIME,
        /** Drives a platform for a user. */
        HOST,
        /** Gives the trainer something other than maps to learn. */
        TRAINING_TASK
    }

    private static final String SOLVER = "wfc";
    private static final Set<String> HOSTS = Set.of("web", "train");

    private static List<BuiltJar> bundles;
    private static final Map<String, BuiltJar> EXPORTERS = new TreeMap<>();

    @BeforeAll
    static void read() throws IOException {
        bundles = BuiltJar.shipped();
        for (BuiltJar bundle : bundles) {
            for (String name : bundle.exports().keySet()) {
                if (name.startsWith("org.biomeforge.")) {
                    assertThat(EXPORTERS.put(name, bundle))
                            .as("another exporter of " + name)
                            .isNull();
                }
            }
        }
    }

    private static Layer layerOf(BuiltJar bundle) {
        return switch (bundle.name()) {
            case "api" -> Layer.API;
            case "runtime" -> Layer.RUNTIME;
            case "course-train" -> Layer.TRAINING_TASK;
            case SOLVER -> Layer.EXTENSION;
            default ->
                HOSTS.contains(bundle.name())
                        ? Layer.HOST
                        : bundle.exports().isEmpty() ? Layer.EXTENSION : Layer.LIBRARY;
        };
    }

    private static List<BuiltJar> needsOf(BuiltJar bundle) {
        return bundle.imports().stream()
                .map(EXPORTERS::get)
                .filter(other -> other != null && other != bundle)
                .distinct()
                .toList();
    }

    @Test
    void importsPointDownTheLayers() {
        assertThat(bundles.stream().map(ArchitectureTest::layerOf)).contains(Layer.values());
        for (BuiltJar bundle : bundles) {
            Layer own = layerOf(bundle);
            assertThat(needsOf(bundle).stream()
                            .filter(other -> layerOf(other) == Layer.EXTENSION
                                    || layerOf(other).compareTo(own) > 0
                                    || layerOf(other) == own && own != Layer.LIBRARY)
                            .map(BuiltJar::name))
                    .as("what %s, a bundle of layer %s, must not import", bundle.name(), own)
                    .isEmpty();
        }
    }

    @Test
    void theApiStandsAloneAndTheSolverAndTheRuntimeKnowOnlyIt() {
        for (BuiltJar bundle : bundles) {
            if (layerOf(bundle) == Layer.API) {
                assertThat(bundle.imports()).allMatch(name -> EXPORTERS.get(name) == bundle);
            } else if (bundle.name().equals(SOLVER) || layerOf(bundle) == Layer.RUNTIME) {
                assertThat(needsOf(bundle))
                        .as(bundle.name())
                        .extracting(BuiltJar::name)
                        .containsExactly("api");
            }
        }
    }

    @Test
    void algorithmsKnowNothingOfOsgi() throws IOException {
        for (BuiltJar bundle : bundles) {
            if (bundle.name().equals(SOLVER)) {
                assertThat(classesThatName("org/osgi/framework/", bundle.jar()))
                        .isNotEmpty()
                        .allMatch(name -> name.contains("/osgi/"));
            } else if (layerOf(bundle).compareTo(Layer.RUNTIME) < 0) {
                assertThat(bundle.imports()).as(bundle.name()).noneMatch(name -> name.startsWith("org.osgi."));
            }
        }
    }

    @Test
    void everyImportOfOursIsExportedAndBiomesAndTrainedPoliciesHoldNoCode() {
        for (BuiltJar bundle : bundles) {
            assertThat(bundle.imports().stream().filter(name -> name.startsWith("org.biomeforge.")))
                    .as(bundle.name())
                    .allMatch(EXPORTERS::containsKey);
            if (bundle.headers().getValue(BiomeSource.ID_HEADER) != null
                    || bundle.headers().getValue(PolicyReader.ID_HEADER) != null) {
                assertThat(JarFacts.of(bundle.jar()).holdsCode())
                        .as(bundle.name())
                        .isFalse();
            }
        }
    }

    @Test
    void anExportIsVersionedNotInternalAndNeededByAnother() throws IOException {
        for (Map.Entry<String, BuiltJar> export : EXPORTERS.entrySet()) {
            String name = export.getKey();
            BuiltJar owner = export.getValue();
            assertThat(name).doesNotContain(".internal");
            assertThat(owner.exports().get(name)).as(name).containsPattern(";version=\"[1-9]");
            boolean needed = bundles.stream()
                            .anyMatch(other -> other != owner && other.imports().contains(name))
                    || !classesThatName(name.replace('.', '/') + "/[A-Z]", launcher())
                            .isEmpty();
            assertThat(needed).as("whether anything else uses " + name).isTrue();
        }
    }

    @Test
    void everyExportButThoseThatTheManualPromisesIsMarkedAsOurs() {
        assertThat(bundles.stream().flatMap(bundle -> bundle.promised().stream()))
                .as("exports without @Export(attribute = \"x-internal:=true\")")
                .allMatch(name -> name.matches("org\\.biomeforge\\.(api(\\.\\w+)?|wfc|runtime|edit|scene)"));
    }

    /** The built-in bundles are on its class path, where nothing else would stop it. */
    @Test
    void theLauncherUsesOnlyExportedPackages() throws IOException {
        String allowed = Stream.concat(EXPORTERS.keySet().stream(), Stream.of("org.biomeforge.launcher(/[a-z]+)?"))
                .map(name -> name.replace('.', '/'))
                .collect(Collectors.joining("|"));
        assertThat(classesThatName("(?!(" + allowed + ")/([A-Z]|package-info))org/biomeforge/", launcher()))
                .isEmpty();
    }

    /** The runtime lists these by hand, as it hands them to the bundles from the host's class path. */
    @Test
    void theFrameworkSharesExactlyWhatTheApiAndTheRuntimeExport() {
        List<String> exported = new ArrayList<>();
        EXPORTERS.forEach((name, owner) -> {
            if (layerOf(owner) == Layer.API || layerOf(owner) == Layer.RUNTIME) {
                exported.add(name + " " + owner.exports().get(name).replaceFirst(".*;version=\"([^\"]*).*", "$1"));
            }
        });
        try (Platform platform = Home.platform(failure -> {})) {
            assertThat(platform
                            .framework()
                            .getBundle()
                            .adapt(BundleWiring.class)
                            .getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)
                            .stream()
                            .map(BundleCapability::getAttributes)
                            .map(export -> export.get(PackageNamespace.PACKAGE_NAMESPACE) + " " + export.get("version"))
                            .filter(export -> export.startsWith("org.biomeforge.")))
                    .containsExactlyInAnyOrderElementsOf(exported);
        }
    }

    private static Path launcher() {
        return Home.resolve("biomeforge-launcher.jar");
    }

    private static List<String> classesThatName(String regex, Path jar) throws IOException {
        Pattern name = Pattern.compile(regex);
        List<String> found = new ArrayList<>();
        try (JarFile open = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(open.entries())) {
                String bytes = new String(open.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                if (entry.getName().endsWith(".class") && name.matcher(bytes).find()) {
                    found.add(entry.getName());
                }
            }
        }
        return found;
    }
}
