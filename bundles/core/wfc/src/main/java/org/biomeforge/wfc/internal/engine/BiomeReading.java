package org.biomeforge.wfc.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.BiomeReader;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.io.Reading;

/** One run of a biome reader, collecting its problems. */
final class BiomeReading implements Reading {
    private static final int MOST_PROBLEMS = 200;

    private final Document document;
    private final Optional<String> part;
    private final Catalog catalog;
    private final Set<Problem> problems = new LinkedHashSet<>();

    private BiomeReading(Document document, Optional<String> part, Catalog catalog) {
        this.document = document;
        this.part = part;
        this.catalog = catalog;
    }

    /** Where several readers try, the one that made most of the file is heard. */
    static Inspection inspect(Document document, Optional<String> part, Catalog catalog) {
        List<Inspection> attempts = new ArrayList<>();
        for (String readerId : DataFiles.readersFor(Kind.BIOME_READER, document, catalog)) {
            attempts.add(new BiomeReading(document, part, catalog).run(readerId));
        }
        return Collections.max(attempts, Comparator.comparingInt(BiomeReading::progress));
    }

    /** A reader that refuses a file for its type names no line. */
    private static int progress(Inspection attempt) {
        if (attempt.biome().isPresent()) {
            return 2;
        }
        return attempt.problems().stream().anyMatch(problem -> problem.place().line() > 0) ? 1 : 0;
    }

    private Inspection run(String readerId) {
        BiomeReader reader = catalog.get(Kind.BIOME_READER, readerId);
        Biome biome = null;
        ReadLog log = ReadLog.open();
        try (log) {
            biome = PluginException.guard(Kind.BIOME_READER.describe(readerId), () -> reader.read(this));
        } catch (InputException fatal) {
            problems.addAll(fatal.problems());
            if (fatal.problems().isEmpty()) {
                problems.add(Problem.error(Place.of(document.name()), String.valueOf(fatal.getMessage())));
            }
        }
        log.warnings().forEach(this::report);
        List<Problem> sorted = new ArrayList<>(problems);
        sorted.sort(Problem.IN_FILE_ORDER);
        return new Inspection(Optional.ofNullable(biome), sorted);
    }

    @Override
    public Document document() {
        return document;
    }

    @Override
    public Optional<String> part() {
        return part;
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public void report(Problem problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else if (problem.isError()) {
            problems.add(Problem.error(
                    Place.of(document.name()), "only the first " + MOST_PROBLEMS + " problems are shown"));
        }
    }
}
