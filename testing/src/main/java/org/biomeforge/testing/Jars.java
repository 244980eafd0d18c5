package org.biomeforge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds real plugin jars. */
public final class Jars {
    private static final String IMPORTS = "org.biomeforge.api,org.biomeforge.api.solve,org.osgi.framework";

    /** The compiler would take longer to open the tests' whole class path than to compile. */
    private static final String CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar ->
                    jar.matches(".*(biomeforge-api|felix\\.framework|osgi\\.annotation|jspecify|gson)[^/\\\\]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    public Jars(String name, String version) {
        header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", name)
                .header("Bundle-Version", version);
    }

    /** A policy component, whose class has these members besides {@code id()}. */
    public static Jars policy(String id, String version, String members, Jars... libraries) throws IOException {
        return new Jars("test." + id, version)
                .header("Import-Package", IMPORTS)
                .header("Service-Component", "component.xml")
                .entry(
                        "component.xml",
                        """
                        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="policy">
                          <implementation class="p.P"/><service><provide interface="org.biomeforge.api.solve.Policy"/></service>
                        </scr:component>""")
                .compile(
                        "p.P",
                        "package p; import org.biomeforge.api.solve.*; public class P implements Policy {"
                                + "public String id() { return \"" + id + "\"; }" + members + "}",
                        libraries);
    }

    /** Members for a policy that always takes one option, by way of a class that is loaded only when first asked. */
    public static String choosing(String option) {
        return "public Weigher begin(Setting s) { return c -> Late.choose(c); }"
                + "static class Late { static void choose(Choice c) {"
                + "for (int i = 0; i < c.options(); i++) c.setWeight(i, i == " + option + " ? 1 : 0); } }";
    }

    public Jars header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public Jars entry(String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Jars compile(String className, String source, Jars... libraries) throws IOException {
        Path scratch = Files.createTempDirectory(Path.of("target"), "plugin");
        StringBuilder classPath = new StringBuilder(CLASS_PATH);
        for (Jars library : libraries) {
            classPath.append(File.pathSeparator).append(Files.write(scratch.resolve("library.jar"), library.bytes()));
        }
        Path file = Files.writeString(scratch.resolve(className.replaceAll(".*\\.", "") + ".java"), source);
        String[] options = {
            "--release", "17", "-proc:none", "-cp", classPath.toString(), "-d", scratch.toString(), file.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path compiled :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                entries.put(scratch.relativize(compiled).toString().replace('\\', '/'), Files.readAllBytes(compiled));
            }
        }
        return this;
    }

    public byte[] bytes() throws IOException {
        return bytesWith("", "");
    }

    /** With a constant in the compiled classes replaced by another as long: new code without a new compilation. */
    public byte[] bytesWith(String constant, String replacement) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                String content = new String(entry.getValue(), StandardCharsets.ISO_8859_1);
                jar.write(content.replace(constant, replacement).getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
