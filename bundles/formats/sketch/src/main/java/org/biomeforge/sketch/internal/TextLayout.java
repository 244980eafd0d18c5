package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;

/**
 * Finds the cell of each character in a sketch's rows. They may be laid out as the text renderer prints a map of the grid,
 * and hexes may also be written close together, a character to a cell.
 */
final class TextLayout {
    /** A character other than a space, with its place in the file and its cell. */
    record Entry(String character, Place place, Cell cell) {}

    private final String name;
    private final List<String> lines;
    private final Topology topology;
    private final List<Entry> entries = new ArrayList<>();
    private int width;
    private int height;
    private int levels;

    /** @param spacesAreCells whether a line of spaces is a row of a stacked map, and not a gap between its levels */
    TextLayout(String name, List<String> lines, int firstRow, Topology topology, boolean spacesAreCells) {
        this.name = name;
        this.lines = lines;
        this.topology = topology;
        Predicate<String> isRow = spacesAreCells ? line -> !line.isEmpty() : line -> !line.isBlank();
        int[] rows = IntStream.range(firstRow, lines.size())
                .filter(line -> isRow.test(lines.get(line)))
                .toArray();
        if (rows.length == 0) {
            throw new InputException(Place.of(name), "the sketch has no rows");
        }
        int first = rows[0];
        for (int index = 1; index <= rows.length; index++) {
            if (index == rows.length || (topology.hasLevels() && rows[index] > rows[index - 1] + 1)) {
                addLevel(first, rows[index - 1], spacesAreCells);
                first = rows[index % rows.length];
            }
        }
        if (topology.isHex() && isSpacedOut()) {
            closeUpHexes();
        }
    }

    List<Entry> entries() {
        return entries;
    }

    Extent extent() {
        return new Extent(topology, width, height, levels);
    }

    private void addLevel(int firstLine, int lastLine, boolean spacesAreCells) {
        int rows = lastLine - firstLine + 1;
        if (levels > 0 && rows != height) {
            throw new InputException(
                    new Place(name, firstLine + 1, 1),
                    "an empty line starts a new level, and this one has " + rows + " rows where the lowest has "
                            + height);
        }
        height = rows;
        for (int line = firstLine; line <= lastLine; line++) {
            String row = spacesAreCells ? lines.get(line) : lines.get(line).stripTrailing();
            int[] characters = row.codePoints().toArray();
            width = Math.max(width, characters.length);
            for (int x = 0; x < characters.length; x++) {
                if (characters[x] != ' ') {
                    Cell cell = new Cell(x, line - firstLine, levels);
                    entries.add(new Entry(Character.toString(characters[x]), new Place(name, line + 1, x + 1), cell));
                }
            }
        }
        levels++;
        if (!topology.isHex()) {
            Grid.checkSize(width, height);
        }
    }

    /** Whether most marks in a row have a gap before them; or, with no two in any row, whether all lie as hexes do. */
    private boolean isSpacedOut() {
        int gaps = 0;
        int touching = 0;
        for (int index = 1; index < entries.size(); index++) {
            Cell before = entries.get(index - 1).cell;
            Cell cell = entries.get(index).cell;
            gaps += cell.y() == before.y() && cell.x() > before.x() + 1 ? 1 : 0;
            touching += cell.y() == before.y() && cell.x() == before.x() + 1 ? 1 : 0;
        }
        return gaps + touching > 0 ? gaps > touching : entries.stream().allMatch(this::isInStep);
    }

    /** Printed hexes stand on a chequerboard of half cells. Half of a flat one is two characters wide. */
    private Cell inHalfCells(Entry entry) {
        return Cell.of(topology == Topology.HEX ? entry.cell.x() : entry.cell.x() / 2, entry.cell.y());
    }

    private int squareColor(Entry entry) {
        return (inHalfCells(entry).x() + inHalfCells(entry).y()) % 2;
    }

    private boolean isInStep(Entry entry) {
        Entry first = entries.get(0);
        boolean inLine = topology == Topology.HEX || (entry.cell.x() - first.cell.x()) % 2 == 0;
        return inLine && squareColor(entry) == squareColor(first);
    }

    /** A drawing that starts on the other colour of the chequerboard is moved on by half a cell. */
    private void closeUpHexes() {
        int shift = squareColor(entries.get(0));
        Function<Cell, Cell> whole = topology == Topology.HEX
                ? half -> Cell.of((half.x() + shift) / 2, half.y())
                : half -> Cell.of(half.x(), (half.y() + shift) / 2);
        List<Entry> closed = new ArrayList<>();
        for (Entry entry : entries) {
            if (!isInStep(entry)) {
                throw new InputException(
                        entry.place,
                        "this mark is out of step with the first; space hexes out as the map's text does, with each line"
                                + " between the marks of the last, or write them with no spaces at all");
            }
            closed.add(new Entry(entry.character, entry.place, whole.apply(inHalfCells(entry))));
        }
        entries.clear();
        entries.addAll(closed);
        width = closed.stream().mapToInt(entry -> entry.cell.x()).max().orElseThrow() + 1;
        height = closed.stream().mapToInt(entry -> entry.cell.y()).max().orElseThrow() + 1;
    }
}
