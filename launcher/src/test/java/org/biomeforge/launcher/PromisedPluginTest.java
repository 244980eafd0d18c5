package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Submission;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.Test;

class PromisedPluginTest extends CliTestBase {
    private static final Path SOURCES = Promises.FROZEN.resolve("plugin");

    private static byte[] build() throws IOException {
        String imports = Stream.of("", ".biome", ".error", ".io", ".look", ".map", ".review", ".solve")
                .map(name -> "org.biomeforge.api" + name + ";version=\"[1.0,2)\"")
                .collect(Collectors.joining(","));
        Jars jar = new Jars("example.everything", "1.0.0")
                .header("Import-Package", imports)
                .header("Service-Component", "components.xml")
                .header("Biomeforge-Biome", "yard")
                .compile("example.Everything", Files.readString(SOURCES.resolve("Everything.java")));
        for (String file : List.of("components.xml", "biome.yaml", "post.wedge")) {
            jar.entry(file, Files.readString(SOURCES.resolve(file)));
        }
        return jar.bytes();
    }

    @Test
    void itsSourceStillCompilesAndWorks() throws IOException {
        use(build());
    }

    @Test
    void itsJarStillWorks() throws IOException {
        Path jar = SOURCES.resolve("everything.jar");
        if (Promises.RECORDING && !Files.exists(jar)) {
            Files.write(jar, build());
        }
        use(Files.readAllBytes(jar));
    }

    private void use(byte[] jar) throws IOException {
        try (Platform platform = Home.platform(failure -> {})) {
            List<Catalog.Entry> added = platform.addGuest(Files.write(folder.resolve("everything.jar"), jar));
            assertThat(added.stream().map(Catalog.Entry::kind).distinct()).hasSize(12);
            try (Lease lease = platform.lease()) {
                use(lease.engine());
            }
        }
    }

    private void use(Engine engine) throws IOException {
        Biome yard = engine.biome("yard");
        assertThat(yard.variants().get(1).look().model()).hasSize(1);
        TileMap map = engine.generate(Request.of(yard).size(4, 2).build());
        // The path strategy opens the top row, the rule puts lawn in the last cell, and the policy wants posts.
        assertThat(draw(engine, map)).isEqualTo("0000\n1110\n");
        assertThat(map.story().objects()).extracting(MapObject::label).containsExactly("Wishes");
        assertThat(engine.judge(map, yard).orElseThrow().isPlayable()).isTrue();
        assertThat(new Submission(map, engine.catalog()).reviewBy("counter").findings())
                .singleElement()
                .returns("3 cells are blocked", Finding::message);

        Biome listed = engine.biome(cli.write("b.list", "sand rock").toString());
        Request stripes = Request.of(listed)
                .size(4, 1)
                .generator("stripes")
                .options(Map.of("width", "2"))
                .build();
        assertThat(draw(engine, engine.generate(stripes))).isEqualTo("0011\n");
        assertThat(draw(engine, engine.open(cli.write("m.bits", "01\n10\n")))).isEqualTo("01\n10\n");
        assertThat(engine.policy(cli.write("p.wish", "rock")).id()).isEqualTo("wish-rock");
    }

    private static String draw(Engine engine, TileMap map) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        engine.render(map, "bits", Output.to(out));
        return out.toString(StandardCharsets.UTF_8);
    }
}
