package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;

class InstallTest extends CliTestBase {
    private Path policyJar(String members) throws IOException {
        return Files.write(
                folder.resolve("pick.jar"), Jars.policy("pick", "1.2", members).bytes());
    }

    @Test
    void aBiomeInstallsFreelyAndCanBeRemoved() throws IOException {
        cli.write("my forêt/biome.yaml", "id: forest\nversion: 2.1\ntiles: {stump: {}}");
        assertThat(cli.ok("install", "@my forêt")).contains("@plugins/forest.jar", "biome 'forest' 2.1.0");
        assertThat(cli.ok("generate --biome forest --size 2x1")).isEqualTo("ss\n");
        assertThat(cli.ok("list").replaceAll(" +", " "))
                .contains(
                        "biome forest 2.1.0 forest.jar active",
                        "biome forest 1.0.0 built-in shadowed: outranked by forest.jar");
        cli.ok("uninstall forest");
        assertThat(cli.refused("uninstall forest")).contains("is built in");
    }

    @Test
    void codeIsShownAndDoesNotRunUntilItIsTrusted() throws Exception {
        Path jar = policyJar(Jars.choosing("0") + "static { System.setProperty(\"pick.ran\", \"yes\"); }");
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
        assertThat(cli.refused("install @pick.jar")).contains("holds code", "no sandbox", hash, "unsigned", "--trust");
        assertThat(System.getProperty("pick.ran")).isNull();
        assertThat(folder.resolve("plugins")).doesNotExist();
        assertThat(cli.ok("install @pick.jar --trust")).contains("policy 'pick' 1.2.0");
        assertThat(System.clearProperty("pick.ran")).isEqualTo("yes");
    }

    @Test
    void aSignerIsShownOnlyIfTheWholeJarIsStillAsSigned() throws Exception {
        Path jar = policyJar(Jars.choosing("0"));
        String store = folder.resolve("keys").toString();
        Tools.run(
                Tools.jdk("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "a",
                "-dname",
                "CN=Test Studio",
                "-keystore",
                store,
                "-storepass",
                "secret");
        Tools.run(Tools.jdk("jarsigner"), "-keystore", store, "-storepass", "secret", jar.toString(), "a");
        assertThat(cli.refused("install @pick.jar")).contains("Signer:  CN=Test Studio");
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Files.writeString(inside.getPath("Extra.class"), "smuggled");
        }
        assertThat(cli.refused("install @pick.jar")).contains("unsigned");
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Files.writeString(inside.getPath("component.xml"), "changed");
        }
        assertThat(cli.refused("install @pick.jar --trust")).contains("changed after it was signed");
    }

    @Test
    void aBrokenBundleNeverReplacesAGoodOne() throws IOException {
        byte[] good = Files.readAllBytes(policyJar(Jars.choosing("0")));
        cli.ok("install @pick.jar --trust");
        policyJar(Jars.choosing("0") + "public P() { throw new IllegalStateException(); }");
        assertThat(cli.refused("install @pick.jar --trust")).contains("pick.jar: its start threw");
        assertThat(folder.resolve("plugins/pick.jar")).hasBinaryContent(good);
    }

    @Test
    void aFailedPluginIsListedAndDoesNotStopOtherWork() throws IOException {
        cli.write("plugins/junk.jar", "not a zip");
        Cli.Result result = cli.run("list --json");
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("plugin junk.jar was not loaded");
        assertThat(JsonParser.parseString(result.out()).getAsJsonObject().getAsJsonArray("plugins"))
                .anyMatch(row -> row.toString()
                        .contains("\"source\":\"junk.jar\",\"state\":\"failed\",\"reason\":\"it is damaged"));
        cli.ok("uninstall junk.jar");
        assertThat(folder.resolve("plugins")).isEmptyDirectory();
    }

    @Test
    void aZipInstallsAndDoesNotReplaceAnotherPluginOfItsFileName() throws IOException {
        cli.write("marsh/biome.yaml", "id: marsh\ntiles: {reed: {}}");
        Files.createDirectory(folder.resolve("plugins"));
        cli.ok("pack @marsh -o @plugins/bog.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("download.zip")))) {
            zip.putNextEntry(new ZipEntry("bog/biome.yaml"));
            zip.write("id: bog\ntiles: {mud: {}}".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(cli.ok("install @download.zip")).contains("bog-2.jar").doesNotContain("not in use");
        assertThat(cli.ok("generate --biome bog --size 1x1") + cli.ok("generate --biome marsh --size 1x1"))
                .isEqualTo("m\nr\n");
    }

    @Test
    void anUninstalledFolderIsKept() throws IOException {
        cli.write("plugins/work/biome.yaml", "id: bog\ntiles: {mud: {}}");
        cli.ok("uninstall bog");
        assertThat(cli.ok("list")).doesNotContain("bog");
        assertThat(cli.read("plugins/.uninstalled/work/biome.yaml")).contains("bog");
    }

    @Test
    void aPolicyMayBeGivenByPathAndItsFaultIsNamed() throws IOException {
        policyJar("public Weigher begin(Setting s) { return c -> { throw new ArithmeticException(\"oops\"); }; }");
        assertThat(cli.run("generate --biome city --seed 1 --policy @pick.jar"))
                .isEqualTo(new Cli.Result(
                        1, "", "biomeforge: policy 'pick' failed: java.lang.ArithmeticException: oops\n"));
    }

    @Test
    void aJarThatUnpacksPastTheLimitIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.jar")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write("Bundle-SymbolicName: bomb\n".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("biome.yaml"));
            for (int megabyte = 0; megabyte < 260; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(cli.refused("install @bomb.jar")).contains("limit of 256 MB");
        assertThat(cli.refused("generate --biome @bomb.jar")).contains("limit of 32 MB");
    }
}
