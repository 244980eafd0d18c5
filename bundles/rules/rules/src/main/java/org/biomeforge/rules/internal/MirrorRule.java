package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code mirror east-west|north-south|both}: one half of the map is the other's mirror image. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class MirrorRule implements Rule {
    private static final Map<String, List<Flip>> FLIPS = new TreeMap<>(Map.of(
            "east-west",
            List.of(Flip.EAST_WEST),
            "north-south",
            List.of(Flip.NORTH_SOUTH),
            "both",
            List.of(Flip.EAST_WEST, Flip.NORTH_SOUTH)));

    @Override
    public String id() {
        return "mirror";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("flip");
        List<Flip> flips = FLIPS.get(clause.text("flip"));
        if (flips == null) {
            throw clause.wrong(Suggestions.unknown("flip", clause.text("flip"), FLIPS.keySet()));
        }
        TileLayouts layouts = new TileLayouts(biome);
        EquivalentVariants equivalents = new EquivalentVariants(biome, layouts);
        List<MirrorImages> imagesByFlip = flips.stream()
                .map(flip -> new MirrorImages(biome, flip, layouts, equivalents))
                .collect(Collectors.toList());
        return plan -> {
            for (MirrorImages images : imagesByFlip) {
                MirrorConstraint mirror = new MirrorConstraint(biome, plan.grid(), images);
                plan.require(written.toString(), mirror);
                plan.pair(mirror::partnerOf);
            }
        };
    }
}
