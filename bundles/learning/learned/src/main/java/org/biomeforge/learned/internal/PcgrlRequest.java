package org.biomeforge.learned.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.pcgrl.EditState;
import org.biomeforge.learned.pcgrl.PcgrlProblem;

/** Turns a request into a level to edit, and the finished cells into a map. */
final class PcgrlRequest {
    private final Request request;
    private final PcgrlProblem problem;
    private final List<String> tiles;

    PcgrlRequest(Request request, PcgrlProblem problem) {
        this.request = request;
        this.problem = problem;
        tiles = request.biome().variants().stream()
                .map(variant -> variant.tile().name())
                .collect(Collectors.toList());
    }

    /** Pins are put in first and cost nothing. They are held, as is any cell that an object stands on. */
    EditState begin(int budget) {
        int[] cells = request.from().map(this::variantsOf).orElseGet(() -> problem.start(Seeds.of(request.seed())));
        BitSet held = new BitSet();
        for (CellPin pin : request.cellPins()) {
            int cell = request.extent().number(pin.cell());
            if (held.get(cell) && cells[cell] != tiles.indexOf(pin.tile())) {
                throw new NoMapException(
                        true,
                        "pins",
                        "no map fits: two pins share the cell "
                                + request.extent().name(cell));
            }
            cells[cell] = tiles.indexOf(pin.tile());
            held.set(cell);
        }
        request.from().ifPresent(map -> map.story().objects().forEach(object -> held.set(object.cell(map.extent()))));
        return new EditState(problem, problem.newReferee(), cells, held, budget);
    }

    private int[] variantsOf(TileMap map) {
        if (map.wraps() || map.piecesInUse().stream().anyMatch(Piece::isBlank)) {
            throw new InputException("a map that wraps or has an outline cannot be improved");
        }
        for (Piece piece : map.piecesInUse()) {
            if (!tiles.contains(piece.tile())) {
                throw new InputException("the map has the tile " + Suggestions.quote(piece.tile())
                        + ", which the biome " + request.biome().id() + " lacks");
            }
        }
        return IntStream.range(0, problem.cells())
                .map(cell -> tiles.indexOf(map.at(cell).tile()))
                .toArray();
    }

    TileMap deliver(int[] cells, String policy) {
        return request.from()
                .map(given -> amended(given, cells))
                .orElseGet(() ->
                        problem.toMap(cells).seed(request.seed()).policy(policy).build());
    }

    /** The given map keeps all that it has, and gains one edit that can be undone. */
    private TileMap amended(TileMap given, int[] cells) {
        List<Piece> palette = new ArrayList<>(given.palette());
        List<Step.CellChange> changes = new ArrayList<>();
        for (int cell = 0; cell < cells.length; cell++) {
            String tile = tiles.get(cells[cell]);
            if (!given.at(cell).tile().equals(tile)) {
                int entry = IntStream.range(0, palette.size())
                        .filter(index -> palette.get(index).tile().equals(tile))
                        .findFirst()
                        .orElse(palette.size());
                if (entry == palette.size()) {
                    palette.add(request.biome().variants().get(cells[cell]).toPiece());
                }
                changes.add(new Step.CellChange(cell, given.paletteIndex(cell), entry));
            }
        }
        if (changes.isEmpty()) {
            return given;
        }
        Map<Integer, Integer> after =
                changes.stream().collect(Collectors.toMap(Step.CellChange::cell, Step.CellChange::after));
        Map<Boolean, List<Integer>> forced =
                given.fallbacks().stream().collect(Collectors.partitioningBy(after::containsKey));
        Story story = given.story();
        List<Step> done = new ArrayList<>(story.done());
        Area all = new Area(0, 0, given.width() - 1, given.height() - 1);
        done.add(new Step("improve", all, changes, List.of(), CellSet.EMPTY, forced.getOrDefault(true, List.of()), ""));
        return given.toBuilder()
                .palette(palette)
                .change(after)
                .fallbacks(forced.getOrDefault(false, List.of()))
                .story(story.withHistory(done, List.of()))
                .build();
    }
}
