package org.biomeforge.web.internal.table;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.Document;
import org.biomeforge.input.Text;

/**
 * A problem to show a modder.
 *
 * @param source the text of its line, or empty
 */
public record SourceProblem(Problem problem, String source) {
    private static final int MOST_PROBLEMS = 100;
    private static final int MOST_FILE_BYTES = 4 << 20;
    private static final int LONGEST_LINE = 400;

    static SourceProblem error(String file, String message) {
        return new SourceProblem(Problem.error(Place.of(file), message), "");
    }

    static List<SourceProblem> of(RuntimeException failure) {
        return failure instanceof InputException bad && !bad.problems().isEmpty()
                ? of(bad.problems(), Optional.empty())
                : List.of(error("", String.valueOf(failure.getMessage())));
    }

    /** @param packed the biome's file, if it is in a bundle and so has no path */
    static List<SourceProblem> of(List<Problem> problems, Optional<Document> packed) {
        return problems.stream()
                .sorted(Problem.IN_FILE_ORDER)
                .limit(MOST_PROBLEMS)
                .map(problem -> new SourceProblem(problem, lineAt(problem.place(), packed)))
                .toList();
    }

    private static String lineAt(Place place, Optional<Document> packed) {
        File file = new File(place.file());
        try {
            byte[] bytes = new byte[0];
            if (packed.isPresent()) {
                bytes = packed.get().name().equals(place.file()) ? packed.get().bytes() : bytes;
            } else if (file.isFile() && file.length() <= MOST_FILE_BYTES) {
                bytes = Files.readAllBytes(file.toPath());
            }
            String line = place.line() == 0
                    ? ""
                    : Text.decode(bytes)
                            .lines()
                            .skip(place.line() - 1L)
                            .findFirst()
                            .orElse("");
            return line.substring(0, Math.min(line.length(), LONGEST_LINE));
        } catch (IOException | InputException unreadable) {
            return "";
        }
    }

    boolean isError() {
        return problem.isError();
    }
}
