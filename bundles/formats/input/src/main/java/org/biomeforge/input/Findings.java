package org.biomeforge.input;

import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;

/** Passes on the problems of one file, so that reading goes on past each. It ends the reading once they are many. */
public final class Findings {
    private static final int MOST_ERRORS = 200;

    private final String file;
    private final Consumer<Problem> problems;
    private int errors;

    public Findings(String file, Consumer<Problem> problems) {
        this.file = file;
        this.problems = problems;
    }

    /** @throws InputException if there have been too many errors; no {@link #attempt} stops that one */
    public void report(Problem problem) {
        if (problem.isError() && ++errors > MOST_ERRORS) {
            throw new InputException(Place.of(file), "there are too many errors to read on; mend these first");
        }
        problems.accept(problem);
    }

    /** Runs a step of reading. If it finds bad input, that is reported: at this place, unless it has its own. */
    public void attempt(Place place, Runnable step) {
        try {
            step.run();
        } catch (InputException bad) {
            bad.at(place).problems().forEach(this::report);
        }
    }
}
