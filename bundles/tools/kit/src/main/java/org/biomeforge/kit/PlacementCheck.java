package org.biomeforge.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.map.Cell;
import org.biomeforge.shared.settlement.Settlement;

/** Asks the solver whether the tiles that the trials never showed inland can stand there, or anywhere. It reports only what is proven. */
final class PlacementCheck {
    private static final long STEPS_A_TRY = 200_000;
    private static final int MOST_TILES_TRIED = 200;
    private static final int MOST_CELLS_TRIED = 32 * 32;

    private PlacementCheck() {}

    static List<Problem> run(Engine engine, Request request, TrialResults trials) {
        List<Problem> problems = new ArrayList<>();
        if (trials.finished() == 0) {
            return problems;
        }
        request.biome().tiles().stream()
                // A tile that a map may not have is there for edits.
                .filter(tile -> tile.count().max() > 0)
                // The reader has checked that a prefab's tiles fit.
                .filter(tile -> Settlement.of(request.biome())
                        .filter(layout -> layout.places(tile.name()))
                        .isEmpty())
                .filter(tile -> !trials.inland().contains(tile.name()))
                .filter(tile ->
                        trials.share(tile) == 0 || !request.biome().border().contains(tile.name()))
                .limit(MOST_TILES_TRIED)
                .forEach(tile -> judge(engine, request, tile).ifPresent(problems::add));
        return problems;
    }

    private static Optional<Problem> judge(Engine engine, Request request, Tile tile) {
        Optional<String> inMiddle = whyNotInMiddle(engine, request, tile);
        if (inMiddle.isEmpty()) {
            boolean weightless = request.biome().variants().stream().noneMatch(v -> v.tile() == tile && v.weight() > 0);
            return weightless
                    ? Optional.of(Problem.warning(
                            tile.place(),
                            tile.name() + " has weight 0, so only a pin, an edit or a lack of other tiles places it"))
                    : Optional.empty();
        }
        int cells = request.extent().size();
        boolean mayStandElsewhere = cells > MOST_CELLS_TRIED
                || IntStream.range(0, cells)
                        .mapToObj(cell -> new CellPin(request.extent().cell(cell), tile.name()))
                        .anyMatch(pin -> whyNot(engine, request, pin).isEmpty());
        if (mayStandElsewhere) {
            return Optional.of(Problem.warning(
                    tile.place(), tile.name() + " cannot stand in the middle of a map: " + inMiddle.get()));
        }
        return Optional.of(Problem.error(
                tile.place(),
                tile.name() + " can never be placed in a " + request.extent() + " map: " + inMiddle.get()));
    }

    /** On a stacked grid any level will do, and the reason that is given is the middle level's. */
    private static Optional<String> whyNotInMiddle(Engine engine, Request request, Tile tile) {
        List<String> reasons = new ArrayList<>();
        for (int level = 0; level < request.extent().levels(); level++) {
            Cell middle = new Cell(request.width() / 2, request.height() / 2, level);
            Optional<String> reason = whyNot(engine, request, new CellPin(middle, tile.name()));
            if (reason.isEmpty()) {
                return reason;
            }
            reasons.add(reason.get());
        }
        return Optional.of(reasons.get(reasons.size() / 2));
    }

    private static Optional<String> whyNot(Engine engine, Request request, CellPin pin) {
        try {
            engine.generate(request.toBuilder()
                    .cellPins(List.of(pin))
                    .budget(STEPS_A_TRY)
                    .build());
            return Optional.empty();
        } catch (NoMapException failure) {
            return failure.isImpossible() ? Optional.of(failure.rule()) : Optional.empty();
        }
    }
}
