package org.biomeforge.testing.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;

/** Judges a finished map on any grid by the rules as the manual states them. It shares no code with the solver. */
public final class Checker {
    final Request request;
    final ReferenceGrid grid;

    private final Biome biome;
    private final boolean isCutOut;
    private final Map<List<Integer>, Patterns.Window> windows = new HashMap<>();

    public Checker(Request request) {
        this(request, false);
    }

    /** @param isCutOut whether the map is a piece of a world, where a cell on the rim may have what it needs beyond it */
    public Checker(Request request, boolean isCutOut) {
        this.request = request;
        this.isCutOut = isCutOut;
        biome = request.biome();
        grid = new ReferenceGrid(request);
        biome.patterns()
                .ifPresent(patterns -> patterns.windows().forEach(window -> windows.put(window.variants(), window)));
    }

    public List<String> violations(TileMap map) {
        return violations(Fixtures.cells(biome, map));
    }

    /** @param cells each cell's index among the biome's variants, or -1 if it is blank */
    public List<String> violations(int[] cells) {
        for (int cell = 0; cell < cells.length; cell++) {
            if ((cells[cell] < 0) != request.blank().contains(cell)) {
                return List.of("outline " + cell);
            }
        }
        Filling map = new Filling(grid, biome, cells);
        List<String> found = new ArrayList<>();
        grid.cells().forEach(cell -> checkCell(map, cell, found));
        IntStream.range(0, cells.length)
                .filter(cell -> !hasKnownWindow(cells, cell))
                .forEach(cell -> found.add("window " + cell));
        if (biome.paths().equals("continuous") && map.parts(map.passable()) != 1) {
            found.add("regions");
        }
        biome.connected().stream()
                .filter(label -> map.parts(Filling.labelled(label)) > 1)
                .forEach(label -> found.add("network " + label));
        ClauseChecker clauses = new ClauseChecker(this, map);
        Stream.concat(biome.rules().stream(), request.rules().stream())
                .filter(clause -> !clauses.holds(clause))
                .forEach(clause -> found.add(clause.toString()));
        return found;
    }

    private void checkCell(Filling map, int cell, List<String> found) {
        boolean fronted = false;
        for (int direction = 0; direction < grid.directions; direction++) {
            int other = grid.neighbor(cell, direction);
            if (other != ReferenceGrid.NONE) {
                fronted |= direction < grid.sides && map.at(other).tile().isPassable();
                if (!biome.allows(map.cells()[cell], direction, map.cells()[other])) {
                    found.add("misfit " + cell + " " + other);
                }
            }
            boolean goesOn = !map.at(cell).part().isWhole()
                    && map.partBeyond(cell, direction).isPresent();
            if (goesOn && !map.isJoinedToItsTile(cell, direction) && !isExcused(cell)) {
                found.add("broken tile " + cell);
            }
        }
        if (map.at(cell).needsFrontage() && !fronted && !isExcused(cell)) {
            found.add("frontage " + cell);
        }
        if (!mayStand(cell, map.at(cell))) {
            found.add("pin, border, bottom or top " + cell);
        }
    }

    boolean isExcused(int cell) {
        return isCutOut && isOnRim(cell);
    }

    private boolean isOnRim(int cell) {
        return IntStream.range(0, grid.sides).anyMatch(side -> grid.leaves(cell, side));
    }

    /** Whether the window that starts at a cell is a pattern that may stand there. One that is not whole is. */
    private boolean hasKnownWindow(int[] cells, int first) {
        if (biome.patterns().isEmpty()) {
            return true;
        }
        int size = biome.patterns().get().size();
        Cell corner = grid.place(first);
        List<Integer> variants = new ArrayList<>();
        for (int place = 0; place < size * size; place++) {
            int cell = grid.at(Cell.of(corner.x() + place % size, corner.y() + place / size));
            if (cell == ReferenceGrid.NONE) {
                return true;
            }
            variants.add(cells[cell]);
        }
        Patterns.Window window = windows.get(variants);
        return window != null && (corner.y() + size == grid.height ? window.onGround() : window.aloft());
    }

    boolean mayStand(int cell, Variant variant) {
        Cell place = grid.place(cell);
        String tile = variant.tile().name();
        return (admits(biome.border(), tile) || isCutOut || !isOnRim(cell))
                && (admits(biome.bottom(), tile) || place.z() > 0)
                && (admits(biome.top(), tile) || place.z() < grid.levels - 1)
                && request.cellPins().stream()
                        .filter(pin -> pin.cell().equals(place))
                        .allMatch(pin -> pin.tile().equals(tile)
                                && pin.turn().orElse(variant.turn()).equals(variant.turn()));
    }

    private static boolean admits(List<String> tiles, String tile) {
        return tiles.isEmpty() || tiles.contains(tile);
    }
}
