package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.api.solve.Wave;
import org.osgi.service.component.annotations.Component;

/** {@code mirror east-west|north-south|both}: one half of the map is the other's mirror image. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class MirrorRule implements Rule {
    private static final Map<String, List<Side>> FLIPS = new TreeMap<>(Map.of(
            "east-west",
            List.of(Side.EAST),
            "north-south",
            List.of(Side.SOUTH),
            "both",
            List.of(Side.EAST, Side.SOUTH)));

    @Override
    public String id() {
        return "mirror";
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("flip");
        List<Side> flips = FLIPS.get(clause.text("flip"));
        if (flips == null) {
            throw clause.wrong(Suggestions.unknown("flip", clause.text("flip"), FLIPS.keySet()));
        }
        List<int[]> images =
                flips.stream().map(way -> MirrorImages.of(biome, way)).collect(Collectors.toList());
        return plan -> {
            for (int index = 0; index < flips.size(); index++) {
                Mirror mirror = new Mirror(biome, plan.grid(), flips.get(index), images.get(index));
                plan.require(written.toString(), mirror);
                plan.pair(mirror::twinOf);
            }
        };
    }

    /** @param way east or south: from a cell of the first half towards its twin, which takes its image */
    private record Mirror(Biome biome, Grid grid, Side way, int[] images) implements Constraint {
        int twinOf(int cell) {
            return way == Side.EAST
                    ? grid.cell(grid.width() - 1 - grid.x(cell), grid.y(cell))
                    : grid.cell(grid.x(cell), grid.height() - 1 - grid.y(cell));
        }

        @Override
        public void narrowed(Wave wave, int cell) {
            int first = Math.min(cell, twinOf(cell));
            int second = Math.max(cell, twinOf(cell));
            if (grid.isBlank(first) || grid.isBlank(second)) {
                return;
            }
            boolean touching = grid.neighbor(first, way.ordinal()) == second && !wave.isForced(first);
            BitSet reflected = new BitSet();
            VariantSet kept = biome.selectIndices(variant -> {
                int image = images[variant];
                boolean fits = image != MirrorImages.NONE
                        && wave.mayBe(first, variant)
                        && wave.mayBe(second, image)
                        && (first == second ? image == variant : !touching || biome.allows(variant, way, image));
                if (fits) {
                    reflected.set(image);
                }
                return fits;
            });
            wave.restrict(first, kept);
            wave.restrict(second, biome.selectIndices(reflected::get));
            wave.spend(images.length / Byte.SIZE);
        }
    }
}
