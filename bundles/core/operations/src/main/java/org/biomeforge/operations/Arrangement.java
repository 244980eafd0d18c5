package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** One tile or two in a grid with no rim: where they touch, and the small map that shows them. */
public final class Arrangement {
    /**
     * A side that a cell of the first tile shares with one of the second.
     *
     * @param cell the first tile's, on the {@link #map}
     * @param objections every rule against it; none if it fits
     */
    public record Contact(Cell cell, int direction, Variant first, Variant second, List<String> objections) {}

    private final Biome biome;
    private final Topology topology;
    private final Map<Cell, Integer> first;
    private final Map<Cell, Integer> second;

    /** Where the map's first cell lies in the grid. */
    private final Cell origin;

    /** Each tile is given as the variant on each of its cells. */
    Arrangement(Biome biome, Map<Cell, Integer> first, Map<Cell, Integer> second) {
        this.biome = biome;
        this.first = first;
        this.second = second;
        topology = biome.topology();
        // Hexes keep their neighbours only when they move by an even number of rows and columns.
        int step = topology.isHex() ? 2 : 1;
        origin = new Cell(
                Math.floorDiv(range(Cell::x).getMin(), step) * step,
                Math.floorDiv(range(Cell::y).getMin(), step) * step,
                range(Cell::z).getMin());
    }

    private IntSummaryStatistics range(ToIntFunction<Cell> axis) {
        IntSummaryStatistics range = first.keySet().stream().mapToInt(axis).summaryStatistics();
        second.keySet().stream().mapToInt(axis).forEach(range);
        return range;
    }

    private Cell onMap(Cell cell) {
        return new Cell(cell.x() - origin.x(), cell.y() - origin.y(), cell.z() - origin.z());
    }

    /** Large hex tiles have ragged sides, which may not let them come together at all. */
    public boolean overlaps() {
        return !Collections.disjoint(first.keySet(), second.keySet());
    }

    public boolean fits() {
        return !overlaps()
                && contacts().stream().allMatch(contact -> contact.objections().isEmpty());
    }

    /** None if they overlap. */
    public List<Contact> contacts() {
        if (overlaps()) {
            return List.of();
        }
        List<Contact> contacts = new ArrayList<>();
        first.forEach((cell, variant) -> {
            for (int direction = 0; direction < topology.directions(); direction++) {
                Integer other = second.get(topology.neighbor(cell, direction));
                if (other != null) {
                    contacts.add(new Contact(
                            onMap(cell),
                            direction,
                            biome.variants().get(variant),
                            biome.variants().get(other),
                            biome.objections(variant, direction, other)));
                }
            }
        });
        return contacts;
    }

    /** In whole sentences, why they fit or do not. */
    public List<String> reasons() {
        if (overlaps()) {
            return List.of("The two tiles would overlap.");
        }
        boolean fits = fits();
        return contacts().stream()
                .flatMap(contact -> (fits ? List.of(approval(contact)) : contact.objections()).stream())
                .map(this::sentence)
                .distinct()
                .collect(Collectors.toList());
    }

    private String approval(Contact contact) {
        boolean firstIsBare = contact.first().edge(contact.direction()).isEmpty();
        boolean secondIsBare =
                contact.second().edge(topology.opposite(contact.direction())).isEmpty();
        if (firstIsBare && secondIsBare) {
            return "neither has an edge here, and the biome allows them as neighbours";
        }
        if (firstIsBare || secondIsBare) {
            return (firstIsBare ? contact.first() : contact.second()).tile().name()
                    + " has no edge here, so any edge fits it, and no other rule keeps them apart";
        }
        return "the edges match, and no other rule keeps them apart";
    }

    /** A tile's name keeps its letter case. */
    private String sentence(String clause) {
        boolean startsWithName = biome.tiles().stream().anyMatch(tile -> clause.startsWith(tile.name() + " "));
        return startsWithName || clause.isEmpty()
                ? clause + "."
                : Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    /** The cells of the {@link #map} that each tile covers. */
    public List<List<Cell>> tileCells() {
        return List.of(cellsOf(first), cellsOf(second));
    }

    private List<Cell> cellsOf(Map<Cell, Integer> tile) {
        return tile.keySet().stream().map(this::onMap).collect(Collectors.toList());
    }

    /** The tiles among blank cells. If they overlap, it has the first alone. */
    public TileMap map() {
        Extent extent = new Extent(
                topology,
                range(Cell::x).getMax() - origin.x() + 1,
                range(Cell::y).getMax() - origin.y() + 1,
                range(Cell::z).getMax() - origin.z() + 1);
        Map<Cell, Integer> variants = new HashMap<>(first);
        if (!overlaps()) {
            variants.putAll(second);
        }
        List<Piece> palette = new ArrayList<>(List.of(Piece.BLANK));
        int[] cells = new int[extent.size()];
        variants.forEach((cell, number) -> {
            Variant variant = biome.variants().get(number);
            cells[extent.number(onMap(cell))] = palette.size();
            // With no variation, a prop's turn shows the variant's.
            palette.add(variant.toPiece().withLook(variant.look().withVary(Vary.NONE)));
        });
        return TileMap.builder(extent, palette, cell -> cells[cell]).build();
    }
}
