package org.biomeforge.samples.internal;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Turn;

/** The character that stands for each placement in a biome's text samples. */
final class Legend {
    /** Marks for placements whose own glyph is taken. After these come letters of other scripts. */
    private static final String MARKS = ".#ox+*%=~:abcdefghijklmnpqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    private static final int FIRST_IDEOGRAPH = 0x4E00;

    private final List<SampleTile> tiles;

    /** By the placement's label. */
    private final Map<String, String> marks = new LinkedHashMap<>();

    /** A space is never a mark, since editors trim it. */
    Legend(List<Sample> samples, List<SampleTile> tiles) {
        this.tiles = tiles;
        Set<String> taken = new HashSet<>(Set.of(" ", "\u00A0", SampleTile.NO_GLYPH));
        Map<String, TurnedTile> placements = new LinkedHashMap<>();
        samples.forEach(sample -> sample.cells().forEach(cell -> placements.putIfAbsent(cell.label(), cell)));
        placements.forEach((label, placement) -> {
            String glyph = placement.tile().look().glyph();
            if (placement.turn().equals(Turn.NONE) && taken.add(glyph)) {
                marks.put(label, glyph);
            }
        });
        Iterator<String> spare = IntStream.concat(
                        MARKS.codePoints(), IntStream.iterate(FIRST_IDEOGRAPH, letter -> letter + 1))
                .mapToObj(Character::toString)
                .filter(mark -> !taken.contains(mark))
                .iterator();
        placements.keySet().forEach(label -> marks.computeIfAbsent(label, unmarked -> spare.next()));
    }

    /** By label, the marks that are not plainly the glyph of one tile. */
    Map<String, String> entries() {
        Map<String, List<String>> byGlyph = tiles.stream()
                .collect(Collectors.groupingBy(
                        this::glyphOf, Collectors.mapping(SampleTile::name, Collectors.toList())));
        Map<String, String> entries = new LinkedHashMap<>(marks);
        entries.remove(TurnedTile.UNKNOWN.label());
        entries.entrySet().removeIf(entry -> List.of(entry.getKey()).equals(byGlyph.get(entry.getValue())));
        return entries;
    }

    Optional<String> unknownMark() {
        return Optional.ofNullable(marks.get(TurnedTile.UNKNOWN.label()));
    }

    /** A tile with no glyph of its own, such as a colour, is printed as its mark. */
    String glyphOf(SampleTile tile) {
        return tile.hasGlyph() ? tile.look().glyph() : marks.getOrDefault(tile.name(), "?");
    }

    /** A line for each row, and an empty one between levels. */
    String draw(Sample sample) {
        Extent extent = sample.extent();
        StringBuilder text = new StringBuilder();
        for (int number = 0; number < extent.size(); number++) {
            Cell cell = extent.cell(number);
            if (cell.z() > 0 && cell.x() == 0 && cell.y() == 0) {
                text.append('\n');
            }
            text.append(marks.get(sample.cells().get(number).label()));
            if (cell.x() == extent.width() - 1) {
                text.append('\n');
            }
        }
        return text.toString();
    }
}
