package org.biomeforge.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Problem;

/** Asks the solver whether the tiles that a sample never showed inland can stand there, or anywhere. It reports only what is proven. */
final class PlacementCheck {
    private static final long STEPS_A_TRY = 200_000;
    private static final int MOST_TILES_TRIED = 200;
    private static final int MOST_CELLS_TRIED = 32 * 32;

    private PlacementCheck() {}

    static List<Problem> run(Engine engine, Request request, Sample sample) {
        List<Problem> problems = new ArrayList<>();
        if (sample.finished() == 0) {
            return problems;
        }
        request.biome().tiles().stream()
                // A tile that a map may not have is there for edits.
                .filter(tile -> tile.count().max() > 0)
                .filter(tile -> !sample.inland().contains(tile.name()))
                .filter(tile ->
                        sample.share(tile) == 0 || !request.biome().border().contains(tile.name()))
                .limit(MOST_TILES_TRIED)
                .forEach(tile -> judge(engine, request, tile).ifPresent(problems::add));
        return problems;
    }

    private static Optional<Problem> judge(Engine engine, Request request, Tile tile) {
        Optional<String> inMiddle =
                whyNot(engine, request, new Pin(request.width() / 2, request.height() / 2, tile.name()));
        if (inMiddle.isEmpty()) {
            boolean weightless = request.biome().variants().stream().noneMatch(v -> v.tile() == tile && v.weight() > 0);
            return weightless
                    ? Optional.of(Problem.warning(
                            tile.place(),
                            tile.name() + " has weight 0, so only a pin, an edit or a lack of other tiles places it"))
                    : Optional.empty();
        }
        int cells = request.width() * request.height();
        boolean mayStandElsewhere = cells > MOST_CELLS_TRIED
                || IntStream.range(0, cells)
                        .mapToObj(cell -> new Pin(cell % request.width(), cell / request.width(), tile.name()))
                        .anyMatch(pin -> whyNot(engine, request, pin).isEmpty());
        if (mayStandElsewhere) {
            return Optional.of(Problem.warning(
                    tile.place(), tile.name() + " cannot stand in the middle of a map: " + inMiddle.get()));
        }
        return Optional.of(Problem.error(
                tile.place(),
                tile.name() + " can never be placed in a " + request.width() + "x" + request.height() + " map: "
                        + inMiddle.get()));
    }

    private static Optional<String> whyNot(Engine engine, Request request, Pin pin) {
        try {
            engine.generate(
                    request.toBuilder().pins(List.of(pin)).budget(STEPS_A_TRY).build());
            return Optional.empty();
        } catch (NoMapException failure) {
            return failure.isImpossible() ? Optional.of(failure.rule()) : Optional.empty();
        }
    }
}
