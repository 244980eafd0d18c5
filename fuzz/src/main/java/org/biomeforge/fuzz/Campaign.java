package org.biomeforge.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Runs Jazzer on each target in turn, in a JVM of its own, and sums up. */
public final class Campaign {
    private static final int SECONDS_AN_INPUT = 10;
    private static final Pattern WORD = Pattern.compile("[A-Za-z_][\\w.-]{2,24}");
    private static final Pattern RUNS = Pattern.compile("number_of_executed_units: (\\d+)|(?m)^#(\\d+)");

    /** The checks themselves, and inner loops that counting would slow many times over. */
    private static final String UNCOUNTED = String.join(
            File.pathSeparator,
            "org.biomeforge.wfc.internal.solver.**",
            "org.biomeforge.fuzz.**",
            "org.biomeforge.png.internal.**",
            "org.biomeforge.scene.internal.**",
            "org.biomeforge.api.look.Mesh",
            "org.biomeforge.api.error.Suggestions");

    /** These would steer inputs toward other hosts and files. The hook that stops any connection stays on. */
    private static final String UNHOOKED = String.join(
            File.pathSeparator,
            "com.code_intelligence.jazzer.sanitizers.XmlParserSsrfGuidance",
            "com.code_intelligence.jazzer.sanitizers.FilePathTraversal");

    private Campaign() {}

    /** @param arguments the targets with commas between, the seconds for each, the JVM's option for its heap, a seed */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Sandbox sandbox = new Sandbox(Path.of("target/fuzz/work"));
        boolean clean = true;
        for (String name : arguments[0].split(",")) {
            Path folder = Path.of("target/fuzz", name);
            prepare(Target.named(name, sandbox), folder);
            Path log = folder.resolve("log.txt");
            Process jazzer = new ProcessBuilder(command(name, folder, arguments[1], arguments[2], arguments[3]))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(jazzer::destroy));
            int status = jazzer.waitFor();
            String said = Files.readString(log, StandardCharsets.ISO_8859_1);
            // Jazzer exits with 0 if it has gone on past its findings.
            boolean sound = status == 0 && !said.contains("== Java Exception");
            System.out.println(name + ": " + runs(said) + " inputs, "
                    + (sound ? "no finding" : "FAILED; see " + log.toAbsolutePath()));
            clean &= sound;
        }
        System.exit(clean ? 0 : 1);
    }

    /** The corpus is kept from run to run, so each goes on from the last. */
    private static void prepare(List<Target> targets, Path folder) throws IOException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        Set<String> dictionary = new LinkedHashSet<>(Files.readAllLines(Path.of("values.dict")));
        for (Target target : targets) {
            Map<String, byte[]> files = target.seeds();
            files.putAll(target.cases());
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(corpus.resolve(target + "-" + file.getKey()), file.getValue());
                WORD.matcher(new String(file.getValue(), StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(word -> dictionary.add('"' + word.group() + '"'));
            }
        }
        Files.write(folder.resolve("words.dict"), dictionary);
    }

    private static List<String> command(String name, Path folder, String seconds, String heap, String seed) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+EnableDynamicAgentLoading",
                "-Djava.awt.headless=true",
                "-classpath",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + JazzerEntry.class.getName(),
                "--target_args=" + name + " "
                        + folder.resolve("work").toString().replace('\\', '/'),
                "--instrumentation_includes=org.biomeforge.**",
                "--instrumentation_excludes=" + UNCOUNTED,
                "--custom_hook_includes=org.biomeforge.**",
                "--disabled_hooks=" + UNHOOKED,
                "--keep_going=10",
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + File.separator,
                "-dict=" + folder.resolve("words.dict"),
                "-max_total_time=" + seconds,
                "-seed=" + seed,
                "-timeout=" + SECONDS_AN_INPUT,
                "-print_final_stats=1",
                folder.resolve("corpus").toString());
    }

    private static String runs(String log) {
        return RUNS.matcher(log)
                .results()
                .map(found -> found.group(found.group(1) != null ? 1 : 2))
                .reduce("0", (earlier, later) -> later);
    }
}
