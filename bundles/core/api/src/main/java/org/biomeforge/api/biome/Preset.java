package org.biomeforge.api.biome;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.osgi.annotation.versioning.ProviderType;

/** A recipe for one kind of map, which a biome offers by name. What it leaves empty is as the biome has it. */
@ProviderType
public interface Preset {
    /** What commands call it. */
    String id();

    /** Its title, such as "Riverside hamlet". */
    String name();

    /** A sentence for those who choose; it may be empty. */
    String description();

    /** That of its maps, on the biome's grid. */
    Optional<Extent> size();

    /** The id of the generator that makes its maps. */
    Optional<String> generator();

    /** The id of the policy that steers them. */
    Optional<String> policy();

    /** From 0 to 1. */
    OptionalDouble difficulty();

    /** The generator's own settings, by name. */
    Map<String, String> options();

    /** Rules beyond the biome's own. */
    List<Clause> rules();

    /** The goals that its maps must meet, by the name of the measure. */
    Map<String, Range> goals();

    /** All of its zones: the biome's, as it has changed them. */
    List<Zone> zones();
}
