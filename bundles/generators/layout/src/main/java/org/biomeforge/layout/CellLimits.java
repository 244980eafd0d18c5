package org.biomeforge.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;

/** What a request's pins, sketch and outline allow in each cell, for a generator that makes no search. */
public final class CellLimits {
    private final Request request;
    private final Biome biome;
    private final Map<Integer, VariantSet> allowed = new TreeMap<>();
    private final Map<VariantSet, List<Variant>> members = new HashMap<>();

    /**
     * @param advice what to do about extra rules that are no mere limits
     * @throws NoMapException if nothing is left for some cell
     */
    public CellLimits(Request request, String advice) {
        this.request = request;
        biome = request.biome();
        if (request.hasExtraRules()) {
            RecordedPlan sketch = RecordedPlan.of(request, request.grid(), request.extraRules());
            Stream.concat(sketch.unchecked.stream(), sketch.regions.keySet().stream())
                    .findFirst()
                    .ifPresent(rule -> {
                        throw Tiler.refusal(request, rule, advice);
                    });
            sketch.limits().forEach(limit -> narrow(limit.cell(), limit.variants()));
        }
        for (CellPin pin : request.cellPins()) {
            narrow(request.extent().number(pin.cell()), biome.select(pin::admits));
        }
    }

    private void narrow(int cell, VariantSet variants) {
        VariantSet left = allowed.merge(
                cell,
                variants,
                (one, other) -> biome.selectIndices(index -> one.contains(index) && other.contains(index)));
        if (left.isEmpty()) {
            List<CellPin> here = request.cellPins().stream()
                    .filter(pin -> request.extent().number(pin.cell()) == cell)
                    .collect(Collectors.toList());
            String cause = here.size() > 1
                    ? "the pins " + here + " share a cell"
                    : "the sketch allows no pinned tile at " + request.extent().name(cell);
            throw new NoMapException(true, "pins", "no map fits: " + cause);
        }
    }

    Map<Integer, VariantSet> byCell() {
        return allowed;
    }

    /** Whether anything is asked of a level. */
    public boolean bearsOn(int level) {
        return !request.blank().isEmpty()
                || allowed.keySet().stream().anyMatch(cell -> request.extent().z(cell) == level);
    }

    /** Whether only one tile may stand in a cell. */
    public boolean fixesTile(int cell) {
        VariantSet variants = allowed.isEmpty() ? null : allowed.get(cell);
        return variants != null
                && membersOf(variants).stream().map(Variant::tile).distinct().count() == 1;
    }

    private List<Variant> membersOf(VariantSet variants) {
        return members.computeIfAbsent(
                variants, unseen -> IntStream.range(0, biome.variants().size())
                        .filter(variants::contains)
                        .mapToObj(biome.variants()::get)
                        .collect(Collectors.toList()));
    }

    /**
     * Opens the cells of a solid layout of one level that must be open, with the ground that a pinned tile needs round it.
     *
     * @param rim the cells of the layout that must stay solid
     * @return the cells that must now stay as they are, with those of the rim
     * @throws NoMapException if a cell of the rim must be open
     */
    public BitSet layOut(Layout layout, int level, CellSet rim) {
        int first = request.extent().number(0, 0, level);
        BitSet fixed = new BitSet();
        rim.stream().forEach(fixed::set);
        List<Integer> pinned = new ArrayList<>();
        allowed.forEach((inMap, variants) -> {
            if (request.extent().z(inMap) == level) {
                int cell = inMap - first;
                fixed.set(cell, layOut(layout, cell, membersOf(variants)) || rim.contains(cell));
                if (rim.contains(cell) && !layout.isSolid(cell)) {
                    throw new NoMapException(
                            true,
                            "border",
                            "no map fits: " + request.extent().name(inMap)
                                    + " must be open, but a dungeon's rim is solid");
                }
                if (fixesTile(inMap)) {
                    pinned.add(cell);
                }
            }
        });
        for (int cell : pinned) {
            membersOf(Objects.requireNonNull(allowed.get(first + cell))).stream()
                    .filter(variant -> canSurround(layout, fixed, cell, variant))
                    .findFirst()
                    .ifPresent(variant -> surround(layout, fixed, cell, variant));
        }
        return fixed;
    }

    /** Returns whether the variants agree on what the cell is. */
    private static boolean layOut(Layout layout, int cell, List<Variant> variants) {
        long passable =
                variants.stream().filter(variant -> variant.tile().isPassable()).count();
        if (passable == variants.size()) {
            layout.set(cell, true);
        } else if (passable == 0
                && variants.stream().noneMatch(variant -> variant.tile().isOpaque())) {
            layout.furnish(cell, 0);
        }
        return passable == 0 || passable == variants.size();
    }

    private int surroundingsOf(Layout layout, int cell, Variant variant) {
        if (layout.featureAt(cell) >= 0) {
            return Layout.OPEN_ALL_ROUND;
        }
        return describesSides(variant) ? MasonryEdges.shapeOf(variant, layout.isOpen(cell)) : 0;
    }

    private boolean describesSides(Variant variant) {
        return MasonryEdges.areUsedBy(biome)
                && MasonryEdges.hasEdges(variant)
                && !Theme.of(variant.tile()).isPresent();
    }

    private boolean canSurround(Layout layout, BitSet fixed, int cell, Variant variant) {
        int open = surroundingsOf(layout, cell, variant);
        return IntStream.range(0, layout.ringSize()).allMatch(place -> {
            int other = layout.around(cell, place);
            boolean isFixed = other == Grid.OUTSIDE || fixed.get(other);
            boolean mustBeOpen = (open >> place & 1) != 0;
            return !isFixed || (mustBeOpen ? !layout.isSolid(other) : layout.isSolid(other) || !isWall(variant, place));
        });
    }

    /** Whether a place that need not be open must be solid. A corner may be either. */
    private boolean isWall(Variant variant, int place) {
        return describesSides(variant) && !Layout.isCorner(place);
    }

    /** A tile that stands free, and is not in a drawn room, gets a room of five by five where there is space. */
    private void surround(Layout layout, BitSet fixed, int cell, Variant variant) {
        int open = surroundingsOf(layout, cell, variant);
        List<Integer> dug = new ArrayList<>();
        for (int place = 0; place < layout.ringSize(); place++) {
            int other = layout.around(cell, place);
            if (other != Grid.OUTSIDE && !fixed.get(other)) {
                boolean mustBeOpen = (open >> place & 1) != 0;
                layout.set(other, mustBeOpen || layout.isOpen(other) && !isWall(variant, place));
                fixed.set(other, mustBeOpen || isWall(variant, place));
                dug.add(other);
            }
        }
        if (open == Layout.OPEN_ALL_ROUND && dug.size() == layout.ringSize()) {
            dug.stream()
                    .flatMapToInt(
                            inner -> IntStream.range(0, layout.ringSize()).map(place -> layout.around(inner, place)))
                    .filter(outer -> outer != Grid.OUTSIDE && !fixed.get(outer))
                    .forEach(outer -> layout.set(outer, true));
        }
    }
}
