package org.biomeforge.android.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.android.apksig.ApkVerifier;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.biomeforge.android.tools.Archive;
import org.biomeforge.android.tools.ClassIndex;
import org.biomeforge.android.tools.LinkChecker;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The APK itself, as a phone would get it. */
class ApkTest {
    private static final Path APK = Path.of("target", "biomeforge.apk");

    private static Archive apk;

    @BeforeAll
    static void read() throws IOException {
        apk = Archive.of(APK);
    }

    private static String dump(String... what) throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("test.aapt2"), "dump"));
        command.addAll(List.of(what));
        command.add(APK.toString());
        return new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
    }

    @Test
    void isSigned() throws Exception {
        ApkVerifier.Result result =
                new ApkVerifier.Builder(APK.toFile()).build().verify();
        assertThat(result.getAllErrors()).isEmpty();
        assertThat(List.of(result.isVerified(), result.isVerifiedUsingV2Scheme(), result.isVerifiedUsingV3Scheme()))
                .containsOnly(true);
    }

    @Test
    void installsFromAndroid8WithOrWithoutACameraAndAsksOnlyForThatAndTheNetwork() throws IOException {
        String badging = dump("badging");
        assertThat(badging)
                .contains(
                        "package: name='org.biomeforge.android'",
                        "minSdkVersion:'26'",
                        "targetSdkVersion:'35'",
                        "uses-gl-es: '0x30000'",
                        "launchable-activity: name='org.biomeforge.android.app.MainActivity'")
                .doesNotContain("uses-feature: name='android.hardware.camera", "application-debuggable");
        assertThat(badging.lines().filter(line -> line.startsWith("uses-permission")))
                .containsExactly(
                        "uses-permission: name='android.permission.CAMERA'",
                        "uses-permission: name='android.permission.INTERNET'");
    }

    @Test
    void itsManifestHasARCoresPartsAndNamesOnlyClassesThatExist() throws IOException {
        String manifest = dump("xmltree", "--file", "AndroidManifest.xml");
        assertThat(manifest).contains("com.google.ar.core.min_apk_version", "\"optional\"", "E: queries");
        assertThat(manifest).containsPattern("usesCleartextTraffic\\S*=false");
        List<String> named = Pattern.compile("=\"([\\w.]+\\.[A-Z][a-z]\\w+)\"")
                .matcher(manifest)
                .results()
                .map(match -> match.group(1).replace('.', '/'))
                .toList();
        assertThat(named)
                .hasSize(7)
                .contains("com/google/ar/core/InstallActivity")
                .allMatch(ClassIndex.of(apk)::has);
    }

    @Test
    void whatAndroidMapsIsStoredAndAligned() throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(APK)).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, Integer> stored = new HashMap<>();
        // The APK has no comment, so the record that ends it points straight to its directory.
        for (int at = zip.getInt(zip.limit() - 6);
                zip.getInt(at) == ZipFile.CENSIG;
                at += ZipFile.CENHDR
                        + zip.getChar(at + ZipFile.CENNAM)
                        + zip.getChar(at + ZipFile.CENEXT)
                        + zip.getChar(at + ZipFile.CENCOM)) {
            int local = zip.getInt(at + ZipFile.CENOFF);
            if (zip.getChar(at + ZipFile.CENHOW) == ZipEntry.STORED) {
                stored.put(
                        new String(zip.array(), at + ZipFile.CENHDR, zip.getChar(at + ZipFile.CENNAM), UTF_8),
                        local
                                + ZipFile.LOCHDR
                                + zip.getChar(local + ZipFile.LOCNAM)
                                + zip.getChar(local + ZipFile.LOCEXT));
            }
        }
        assertThat(stored.get("resources.arsc") % 4).isZero();
        assertThat(apk.entries().keySet().stream().filter(name -> name.endsWith(".so")))
                .contains("lib/arm64-v8a/libarcore_sdk_jni.so", "lib/armeabi-v7a/libarcore_sdk_jni.so")
                .allSatisfy(
                        name -> assertThat(stored.get(name) % 16_384).as(name).isZero());
    }

    @Test
    void each64BitLibraryLoadsOn16KbPages() {
        assertThat(apk.matching("lib/(arm64-v8a|x86_64)/.*")).isNotEmpty().allSatisfy(library -> {
            ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
            // Each program header of type 1 is a segment to load, and ends with its alignment.
            assertThat(IntStream.range(0, elf.getChar(56))
                            .map(index -> (int) elf.getLong(32) + index * elf.getChar(54))
                            .filter(header -> elf.getInt(header) == 1)
                            .mapToObj(header -> elf.getLong(header + 48)))
                    .isNotEmpty()
                    .allMatch(alignment -> alignment >= 16_384);
        });
    }

    @Test
    void theEngineIsInBundlesAndFelixHasItsResources() {
        assertThat(apk.entries())
                .containsKeys(
                        "default.properties",
                        "org/apache/felix/framework/Felix.properties",
                        "org/apache/felix/framework/util/accessor.bytes",
                        "org/biomeforge/android/draw/map.vert",
                        "assets/bundles/biomeforge-wfc.jar",
                        "assets/bundles/biomeforge-city.jar");
        assertThat(ClassIndex.of(apk).has("org/biomeforge/wfc/internal/osgi/Whiteboard"))
                .isFalse();
    }

    @Test
    void allThatItsDexRefersToExistsInAndroid8() throws IOException {
        ClassIndex platform = ClassIndex.ofApi26();
        Set<LinkChecker.Broken> broken = new LinkedHashSet<>(LinkChecker.ofApp(apk, platform));
        List<ClassIndex> others = new ArrayList<>(List.of(platform, ClassIndex.of(apk)));
        List<Archive> bundles = new ArrayList<>();
        for (byte[] jar : apk.matching("assets/bundles/.*")) {
            Archive bundle = Archive.of(jar);
            ClassIndex dexed = ClassIndex.of(bundle);
            assertThat(bundle.entries().keySet().stream().filter(name -> name.matches("(org|com)/.*\\.class")))
                    .allMatch(name -> dexed.has(name.replace(".class", "")));
            bundles.add(bundle);
            others.add(dexed);
        }
        for (Archive bundle : bundles) {
            broken.addAll(LinkChecker.ofBundle(bundle, others));
        }
        List<String> found = broken.stream().map(LinkChecker.Broken::toString).toList();
        List<String> excuses = Files.readAllLines(Path.of("src", "test", "unreached-links.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(found).noneMatch(link -> link.startsWith("org.biomeforge"));
        assertThat(found.stream().filter(link -> excuses.stream().noneMatch(link::matches)))
                .as("broken links")
                .isEmpty();
        assertThat(excuses).as("excuses that are still needed").allMatch(excuse -> found.stream()
                .anyMatch(link -> link.matches(excuse)));
    }
}
