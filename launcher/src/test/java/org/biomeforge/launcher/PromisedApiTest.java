package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromisedApiTest {
    /** Public only because the launcher, the trainer and the table are in other packages. */
    private static final Pattern OURS =
            Pattern.compile("org\\.biomeforge\\.(runtime\\.(AtomicFile|Fingerprint|Packer)|wfc\\.Inventory)(\\$.*)?");

    private static final String SAMPLE =
            """
            package p;
            public class Api {
                public static final int MOST = 3;
                public Api(int size) {}
                public java.util.List<String> names(int most) { return null; }
                public interface Plugin { void run(); }
                @org.osgi.annotation.versioning.ProviderType public interface Service { void serve(); }
                public enum Side { NORTH, SOUTH }
            }""";

    @TempDir
    static Path folder;

    private static List<String> sample;

    @Test
    void noRecordedSignatureIsBroken() throws Exception {
        List<String> facts = new ArrayList<>();
        for (BuiltJar jar : BuiltJar.shipped()) {
            List<String> promised = jar.promised();
            for (String name : jar.classes()) {
                if (promised.contains(name.substring(0, name.lastIndexOf('.')))
                        && !OURS.matcher(name).matches()) {
                    facts.addAll(Signatures.of(Class.forName(name)));
                }
            }
        }
        Promises.keep("api.txt", facts);
    }

    @BeforeAll
    static void describeSample() throws Exception {
        sample = factsOf(SAMPLE);
    }

    private static List<String> factsOf(String source) throws Exception {
        Path jar = Files.write(
                Files.createTempFile(folder, "api", ".jar"),
                new Jars("api", "1").compile("p.Api", source).bytes());
        List<String> facts = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            for (String name : new BuiltJar(jar, "", new Attributes()).classes()) {
                facts.addAll(Signatures.of(loader.loadClass(name)));
            }
        }
        return facts;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    public java.util.List | java.util.List             | lost: p.Api names(int)
                    int most              | long most                  | lost: p.Api names(int)
                    List<String>          | List<Object>               | lost: p.Api names(int)
                    most) {               | most) throws Exception {   | lost: p.Api names(int)
                    public class          | public final class         | lost: p.Api subtype
                    public class          | public abstract class      | lost: p.Api new(int)
                    MOST = 3              | MOST = 4                   | lost: p.Api static MOST
                    NORTH,                | UP,                        | lost: p.Api$Side static NORTH
                    void run();           | void run(); void stop();   | new: p.Api$Plugin subtype requires stop()
                    Plugin {              | Plugin extends Service {   | new: p.Api$Plugin subtype requires serve()
                    """)
    void theCheckSeesABreak(String before, String after, String report) throws Exception {
        assertThat(Promises.breaks(sample, factsOf(SAMPLE.replace(before, after))))
                .anyMatch(found -> found.startsWith(report));
    }

    @Test
    void theCheckAllowsAdditions() throws Exception {
        String grown = SAMPLE.replace("void run();", "default void run() {} default void stop() {}")
                .replace("void serve();", "void serve(); void rest();")
                .replace("SOUTH }", "SOUTH, UP } public Api() {} public interface Other { void go(); }");
        assertThat(Promises.breaks(sample, factsOf(grown))).isEmpty();
    }
}
