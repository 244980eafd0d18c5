package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Holds facts, one a line, to a record of them. A fact may be added but never lost. A fact of the form "X requires Y" is
 * the other way about: it may be lost, but not added to an X that is on record.
 */
final class Promises {
    static final Path FOLDER = Path.of("src/test/promises");
    /** What release 1.0 wrote or was given. It is never edited. */
    static final Path FROZEN = FOLDER.resolve("1.0");

    static final String REQUIRES = " requires ";
    /** Set by .ci/record. */
    static final boolean RECORDING = Boolean.getBoolean("promises.record");

    private Promises() {}

    /** Checks against a record that each release rewrites. */
    static void keep(String record, Collection<String> facts) throws IOException {
        Path file = FOLDER.resolve(record);
        if (RECORDING) {
            Files.write(file, new TreeSet<>(facts));
        }
        check(file, facts);
    }

    /** Checks what was read from a frozen file against what was read when it was frozen. */
    static void keepFrozen(Path frozen, Collection<String> facts) throws IOException {
        Path file = frozen.resolveSibling(frozen.getFileName() + ".facts");
        if (RECORDING && !Files.exists(file)) {
            Files.write(file, facts);
        }
        check(file, facts);
    }

    private static void check(Path file, Collection<String> facts) throws IOException {
        List<String> recorded = Files.readAllLines(file);
        assertThat(recorded).as("%s", file).isNotEmpty();
        assertThat(breaks(recorded, facts))
                .as("breaks of %s; see docs/reference/compatibility.md", file)
                .isEmpty();
    }

    static List<String> breaks(Collection<String> recorded, Collection<String> facts) {
        Set<String> before = new HashSet<>(recorded);
        Set<String> now = new HashSet<>(facts);
        Stream<String> lost = recorded.stream()
                .filter(fact -> !fact.contains(REQUIRES) && !now.contains(fact))
                .map(fact -> "lost: " + fact);
        Stream<String> demanded = facts.stream()
                .filter(fact -> fact.contains(REQUIRES) && !before.contains(fact))
                .filter(fact -> before.contains(fact.substring(0, fact.indexOf(REQUIRES))))
                .map(fact -> "new: " + fact);
        return Stream.concat(lost, demanded).toList();
    }

    /** The files or folders of one kind that are frozen. */
    static List<Path> frozen(String kind) throws IOException {
        try (Stream<Path> files = Files.list(FROZEN.resolve(kind))) {
            return files.filter(file -> !file.toString().endsWith(".facts"))
                    .sorted()
                    .toList();
        }
    }
}
