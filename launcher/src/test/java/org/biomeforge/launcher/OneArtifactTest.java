package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.testing.Tools;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A game that depends on biomeforge-library alone, with what Maven resolves for it. */
class OneArtifactTest extends CliTestBase {
    private static final Path BUILD = Path.of("../library/target");
    private static final String GAME =
            """
            import org.biomeforge.api.*;
            import org.biomeforge.api.io.Output;

            public class Game {
                public static void main(String[] biomes) throws Exception {
                    var engine = org.biomeforge.wfc.Biomeforge.load();
                    engine.catalog().entries().stream()
                            .map(entry -> entry.kind().describe(entry.id())).sorted().forEach(System.out::println);
                    for (String biome : biomes) {
                        var request = Request.of(engine.biome(biome)).seed("dragon").build();
                        engine.render(engine.generate(request), "json", Output.to(System.out));
                    }
                }
            }
            """;

    @Test
    @Tag("slow")
    void itHasAllThatIsBuiltIntoTheCommandLineAndDrawsTheSameMaps() throws Exception {
        Catalog builtIn = Biomeforge.load(Home.builtInBundles()).catalog();
        StringBuilder expected = new StringBuilder();
        builtIn.entries().stream()
                .map(entry -> entry.kind().describe(entry.id()) + "\n")
                .sorted()
                .forEach(expected::append);
        for (String biome : builtIn.ids(Kind.BIOME)) {
            cli.ok("generate --seed dragon -o @map.json --biome " + biome);
            expected.append(cli.read("map.json"));
        }
        String path = BUILD.resolve("biomeforge-library-" + Home.version() + ".jar")
                + File.pathSeparator
                + Files.readString(BUILD.resolve("dependencies.txt"));
        List<String> command = new ArrayList<>(
                List.of(Tools.java(), "-cp", path, cli.write("Game.java", GAME).toString()));
        command.addAll(builtIn.ids(Kind.BIOME));
        assertThat(Tools.run(command.toArray(String[]::new))).isEqualTo(expected.toString());
    }

    @Test
    void theBillOfMaterialsHasThisVersionOfEveryJarOfOurs() throws IOException {
        String bill = Files.readString(Path.of("../bom/pom.xml"));
        List<String> listed = Pattern.compile("<artifactId>(.*?)<")
                .matcher(bill)
                .results()
                .map(match -> match.group(1) + ".jar")
                .toList();
        assertThat(bill).contains("<version>" + Home.version() + "</version>");
        assertThat(Stream.of("lib", "bundles", "web")
                        .flatMap(jars -> Stream.of(Home.resolve(jars).toFile().list()))
                        .filter(jar -> jar.startsWith("biomeforge-")))
                .isNotEmpty()
                .isSubsetOf(listed);
    }
}
