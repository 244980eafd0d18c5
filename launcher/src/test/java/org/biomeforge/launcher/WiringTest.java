package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.CodeLoader;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However the same bundles are wired together, they give the same catalog, maps, files and errors. */
class WiringTest {
    private static List<String> expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void observeTheClassPath() throws IOException {
        Engine engine = Biomeforge.load(Home.builtInBundles());
        assertThat(Kind.ALL).allMatch(kind -> !engine.catalog().ids(kind).isEmpty());
        expected = observe(engine);
    }

    private static List<String> observe(Engine engine) throws IOException {
        List<String> seen = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            engine.catalog().ids(kind).forEach(id -> seen.add(kind.describe(id)));
        }
        for (String biome : engine.catalog().ids(Kind.BIOME)) {
            TileMap map =
                    engine.generate(Request.of(engine.biome(biome)).seed("1").build());
            for (String format : biome.equals("desert") ? engine.catalog().ids(Kind.RENDERER) : Set.of("json")) {
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                engine.render(map, format, Output.to(file).withCompanions((ending, bytes) -> ending));
                seen.add(biome + " as " + format + ": " + Arrays.hashCode(file.toByteArray()));
            }
        }
        seen.add(catchThrowable(() -> engine.biome("citty")).toString());
        return seen;
    }

    private static List<String> observe(Platform platform) throws IOException {
        try (platform;
                Lease lease = platform.lease()) {
            assertThat(platform.failures()).isEmpty();
            return observe(lease.engine());
        }
    }

    @Test
    void felixWithAClassLoaderForEachBundle() throws IOException {
        assertThat(observe(Platform.start(Home.builtInBundles(), failure -> {})))
                .isEqualTo(expected);
    }

    @Test
    void felixStartedOnDemandOverTheClassPath() throws IOException {
        Platform platform = Home.platform(failure -> {});
        platform.framework();
        assertThat(observe(platform)).isEqualTo(expected);
    }

    @Test
    void felixWithTheHostsClassLoadersAsOnAndroid() throws IOException {
        CodeLoader code =
                (jar, imports) -> new URLClassLoader(new URL[] {jar.toUri().toURL()}, imports);
        List<Path> bundles = withoutDesktopBundles();
        List<String> seen = observe(Platform.connect(bundles, folder, code, failure -> {}));
        assertThat(seen).isEqualTo(observe(Platform.start(bundles, failure -> {})));
        assertThat(seen)
                .containsAll(expected.stream()
                        .filter(line -> line.contains(" as json: "))
                        .toList());
    }

    /** Leaves out those that need packages which a phone does not share, or that need such a bundle. */
    private static List<Path> withoutDesktopBundles() throws IOException {
        List<Path> bundles = new ArrayList<>(Home.builtInBundles());
        List<String> missing = new ArrayList<>(List.of("javax.imageio", "javax.net", "javax.xml.stream", "sun.misc"));
        for (int next = 0; next < missing.size(); next++) {
            for (Path jar : List.copyOf(bundles)) {
                if (packages(jar, "Import-Package").stream()
                        .anyMatch(Pattern.compile("^" + Pattern.quote(missing.get(next)))
                                .asPredicate())) {
                    bundles.remove(jar);
                    missing.addAll(packages(jar, "Export-Package"));
                }
            }
        }
        return bundles;
    }

    private static List<String> packages(Path jar, String header) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            String clauses = file.getManifest().getMainAttributes().getValue(header);
            return clauses == null
                    ? List.of()
                    : Stream.of(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                            .filter(clause -> !clause.contains("resolution:=optional"))
                            .map(clause -> clause.split(";")[0])
                            .toList();
        }
    }

    /** The module system finds a provider only for a kind that the API's descriptor says it uses. */
    @Test
    void theModulePathFindsEveryProvider() throws Exception {
        Path[] jars = Stream.concat(Home.builtInBundles().stream(), Stream.of(Home.resolve("lib/biomeforge-api.jar")))
                .filter(jar -> JarFacts.of(jar).holdsCode())
                .toArray(Path[]::new);
        Configuration modules = ModuleLayer.boot()
                .configuration()
                .resolveAndBind(ModuleFinder.of(jars), ModuleFinder.of(), Set.of("org.biomeforge.wfc"));
        ClassLoader loader = ModuleLayer.boot()
                .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
                .findLoader("org.biomeforge.api");
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            List<?> kinds = (List<?>)
                    loader.loadClass(Kind.class.getName()).getField("ALL").get(null);
            List<String> found = new ArrayList<>();
            for (Object kind : kinds) {
                found.addAll(classNames(
                        (Iterable<?>) kind.getClass().getMethod("providers").invoke(kind)));
            }
            Thread.currentThread().setContextClassLoader(before);
            assertThat(found)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(Kind.ALL.stream()
                            .flatMap(kind -> classNames(kind.providers()).stream())
                            .toList());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static List<String> classNames(Iterable<?> providers) {
        List<String> names = new ArrayList<>();
        providers.forEach(provider -> names.add(provider.getClass().getName()));
        return names;
    }
}
