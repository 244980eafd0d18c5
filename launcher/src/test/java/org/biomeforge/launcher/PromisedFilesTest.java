package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.learned.pcgrl.PcgrlAgent;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs with a class loader for each built-in bundle, as an embedding host has, so it proves their imports too. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PromisedFilesTest extends CliTestBase {
    private Platform platform;
    private Lease lease;
    private Engine engine;

    @BeforeAll
    void start() {
        platform = Platform.start(Home.builtInBundles(), failure -> {});
        platform.follow(Promises.FROZEN.resolve("packed"));
        assertThat(platform.failures()).isEmpty();
        lease = platform.lease();
        engine = lease.engine();
    }

    @AfterAll
    void stop() {
        lease.close();
        platform.close();
    }

    static List<Path> maps() throws IOException {
        return Promises.frozen("maps");
    }

    static List<Path> biomes() throws IOException {
        return Promises.frozen("biomes");
    }

    static List<Path> policies() throws IOException {
        return Promises.frozen("policies");
    }

    @ParameterizedTest
    @MethodSource("maps")
    void aMapOpensWholeAndIsWholeAfterARewrite(Path file) throws IOException {
        TileMap map = engine.open(file);
        Promises.keepFrozen(file, Facts.of(map));
        Path copy = folder.resolve("copy.json");
        AtomicFile.write(copy, out -> engine.render(map, "json", Output.to(out)));
        Promises.keepFrozen(file, Facts.of(engine.open(copy)));
        for (String format : engine.catalog().ids(Kind.RENDERER)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            engine.render(map, format, Output.to(out).withCellPixels(8).withCompanions((ending, bytes) -> ending));
            assertThat(out.size()).as(format).isPositive();
        }
    }

    @Test
    void aSavedHistoryUndoesToTheMapThatItBeganWithAndRedoes() throws IOException {
        TileMap edited = engine.open(Promises.FROZEN.resolve("maps/edited.json"));
        Path copy = Files.copy(Promises.FROZEN.resolve("maps/edited.json"), folder.resolve("m.json"));
        edited.story().done().forEach(step -> cli.ok("edit @m.json undo"));
        TileMap undone = engine.open(copy);
        assertThat(pieces(undone))
                .isEqualTo(pieces(engine.open(Promises.FROZEN.resolve("maps/fresh.json"))))
                .isNotEqualTo(pieces(edited));
        assertThat(undone.story().objects()).isEmpty();
        edited.story().done().forEach(step -> cli.ok("edit @m.json redo"));
        assertThat(Facts.of(engine.open(copy))).isEqualTo(Facts.of(edited));
    }

    @ParameterizedTest
    @MethodSource("biomes")
    void aBiomeOpensWholeAndMakesAMap(Path source) throws IOException {
        Path xml = source.resolve(source.getFileName() + ".xml");
        Biome biome = engine.biome(Files.exists(xml) ? xml + "#Few" : source.toString());
        Promises.keepFrozen(source, Facts.of(biome));
        assertThat(engine.generate(Request.of(biome).seed("1").build()).biome()).isEqualTo(biome.id());
    }

    @Test
    void packedJarsInstallWhole() throws IOException {
        Promises.keepFrozen(Promises.FROZEN.resolve("biomes/fen"), Facts.of(engine.biome("fen")));
        Policy packed = engine.catalog().get(Kind.POLICY, "rl-lea");
        Promises.keepFrozen(Promises.FROZEN.resolve("policies/rl-lea"), Weighings.of(packed, engine));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aPolicyOpensAndWeighsAsItDid(Path source) throws IOException {
        Policy policy = engine.policy(source);
        Engine shared = Biomeforge.load();
        Optional<PcgrlAgent> agent = shared.policy(source).adapt(PcgrlAgent.class);
        Promises.keepFrozen(
                source, agent.isPresent() ? FirstActions.of(agent.get(), shared) : Weighings.of(policy, engine));
    }
}
