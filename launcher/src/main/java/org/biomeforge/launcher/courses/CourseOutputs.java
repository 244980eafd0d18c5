package org.biomeforge.launcher.courses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.file.CourseWriter;
import org.biomeforge.course.view.CourseFormat;
import org.biomeforge.launcher.cli.InputFiles;
import org.biomeforge.launcher.cli.SeedSeries;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.runtime.AtomicFile;
import picocli.CommandLine.Option;

/** Where a course is written. */
final class CourseOutputs {
    private static final String STANDARD_OUTPUT = "-";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 20,
            description =
                    "A .json, .png or .glb to write; {seed} is replaced. May repeat. With none, the JSON is printed.")
    private List<String> targets = new ArrayList<>();

    boolean isEmpty() {
        return targets.isEmpty();
    }

    boolean namesOnlyFiles() {
        return !targets.isEmpty() && !targets.contains(STANDARD_OUTPUT);
    }

    private List<String> files() {
        return targets.stream()
                .filter(target -> !target.equals(STANDARD_OUTPUT))
                .toList();
    }

    /** Refuses what could not be written, before any work is done for it. */
    void check(String firstSeed, boolean many, InputFiles inputs) {
        for (String target : files()) {
            CourseFormat.forFile(target);
            if (many) {
                SeedSeries.checkNamesEach("course", target);
            }
            AtomicFile.checkWritable(SeedSeries.path(target, firstSeed));
            inputs.checkNotReplacedBy(SeedSeries.path(target, firstSeed));
        }
    }

    /** Writes all of the files or none of them. */
    void write(PlayedCourse played, String seed, Session session) {
        List<AtomicFile> prepared = new ArrayList<>();
        try {
            for (String target : files()) {
                Path file = SeedSeries.path(target, seed);
                session.inputs().checkNotReplacedBy(file);
                prepared.add(AtomicFile.prepare(
                        file, out -> CourseFormat.forFile(target).write(played, out), Files.exists(file)));
            }
            prepared.forEach(AtomicFile::commit);
        } finally {
            prepared.forEach(AtomicFile::close);
        }
        if (targets.contains(STANDARD_OUTPUT)) {
            print(played, session.terminal());
        }
    }

    static void print(PlayedCourse played, Terminal terminal) {
        terminal.print(CourseWriter.toJson(played).stripTrailing());
    }
}
